// `/round create` as a whole, from the gateway to the reply, beside the peer's pairing alone of the same round: the last
// of a real event of 1,045. It needs REFERENCE_DATA. ARBITER_BUILD and PROFILE_DIR are as in load.bench.mjs.
import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { atLeast, median, numberSetting, rounded, timed } from './harness/figures.mjs';
import { PEER, withPeer } from './harness/peer.mjs';
import { withRig } from './harness/rig.mjs';
import { Server, saying } from './harness/server.mjs';

const { REFERENCE_DATA } = process.env;
const LATER_RUNS = numberSetting('ROUND_RUNS', 5);

/** The event as it stood before its last round, with those active who played in that, each of them a member. */
function beforeLastRound({ standings: _, ...event }, members) {
  const round = Math.max(...event.matches.map((match) => match.round));
  const playing = new Set(event.matches.filter((match) => match.round === round).flatMap((match) => match.entrants));
  const entrants = event.entrants.map((entrant, index) => ({
    ...entrant,
    users: [members[index].id],
    status: playing.has(entrant.id) ? 'active' : 'dropped',
  }));
  return { ...event, entrants, matches: event.matches.filter((match) => match.round < round) };
}

/** In a server of its own, so that nothing of the tournament is in the bot's memory. */
async function createRound(rig, event, pairs, meanwhile) {
  const server = new Server(rig.discord, event.entrants.length);
  await server.import(beforeLastRound(event, server.players));
  await rig.settle();
  await meanwhile?.();
  const before = await rig.bot.usage();
  const { outcome, ms } = await timed(() => server.staff('round create'));
  const cpuMs = (await rig.bot.usage()).cpuMs - before.cpuMs;
  saying(new RegExp(`is paired.* ${pairs ?? '\\d+'} matches`), outcome);
  return { ms, cpuMs };
}

/** The import has a thread rehearse the pairing, as the end of a round does. A restart loses that. */
async function restart(rig) {
  rig.requireFaultless();
  await rig.bot.end('SIGTERM');
  await rig.start();
}

async function measureArbiter(rig, file, pairs) {
  const event = JSON.parse(readFileSync(file, 'utf8'));
  await rig.start();
  const runs = [];
  while (runs.length <= LATER_RUNS) runs.push(await createRound(rig, event, pairs));
  const restarted = await createRound(rig, event, pairs, () => restart(rig));
  rig.requireFaultless();
  const [first, ...later] = runs;
  return {
    first,
    restarted,
    later: { ms: median(later.map(({ ms }) => ms)), cpuMs: median(later.map(({ cpuMs }) => cpuMs)) },
  };
}

function measurePeer(file, peerFolder) {
  const trial = fileURLToPath(new URL('pairing/trial.mjs', import.meta.url));
  const output = execFileSync(process.execPath, [trial, JSON.stringify({ file, peerFolder })], { maxBuffer: 2 ** 28 });
  const { milliseconds, tables } = JSON.parse(output).events[0].at(-1);
  return { cpuMs: milliseconds, pairs: tables.filter(({ length }) => length === 2).length };
}

async function compare(file) {
  const peer = await withPeer((folder) => folder && measurePeer(file, folder));
  const { first, restarted, later } = await withRig({}, (rig) => measureArbiter(rig, file, peer?.pairs));
  const row = ({ ms, cpuMs }) => ({
    ms: rounded(ms),
    'CPU ms': rounded(cpuMs),
    ...(peer && { 'peer’s CPU ÷ ms': rounded(peer.cpuMs / ms), ...atLeast(peer.cpuMs / ms, 50) }),
  });
  console.log('The last round of magic-1045. Arbiter’s is the time to the reply; the pings follow it.');
  console.table({
    '/round create, a new process’s first': row(first),
    [`/round create, median of ${LATER_RUNS} more`]: row(later),
    '/round create, the first command after a restart': row(restarted),
    ...(peer && { [`${PEER}, ${peer.pairs} pairs`]: { 'CPU ms': rounded(peer.cpuMs) } }),
  });
}

if (REFERENCE_DATA) await compare(join(REFERENCE_DATA, 'events', 'magic-1045.json'));
else console.log('Skipped, since REFERENCE_DATA is not set.');
