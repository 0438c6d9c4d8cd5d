// What one command costs with nothing else going on: beside the bare handler, and at ten times the size.
import { atMost, median, numberSetting, rounded, timed } from '../harness/figures.mjs';
import { announced, Server, saying } from '../harness/server.mjs';
import { withArbiter, withBareHandler } from './contenders.mjs';
import { swissBeforeLastRound } from './events.mjs';
import { bareTraffic, clubTraffic, sendAll } from './traffic.mjs';

const ENTRANTS = numberSetting('LOAD_ENTRANTS', 500);
const WARM_UP = numberSetting('LOAD_WARM_UP', 2000);
const ROUNDS = 9;
/** Each sample of a change uses up one of the last round's matches, and four figures need them. */
const SAMPLES = Math.floor(ENTRANTS / 2 / 4);
/** Some of what follows a result is put off for a few seconds, to be done once for many. */
const PUT_OFF_MS = 15_000;

/** The median time to the answer, and the mean CPU time with `before` and all that follows through the outbox. */
async function sample(rig, action, { before, settle = () => rig.settle(PUT_OFF_MS) } = {}) {
  await settle();
  const { cpuMs } = await rig.bot.usage();
  const times = [];
  for (let index = 0; index < SAMPLES; index++) {
    await before?.();
    times.push((await timed(() => action(index))).ms);
  }
  await settle();
  return { ms: median(times), cpuMs: ((await rig.bot.usage()).cpuMs - cpuMs) / SAMPLES };
}

/** A rated Swiss whose last round has just been paired. */
async function lastRound(rig, size) {
  const server = new Server(rig.discord, size);
  await server.import(swissBeforeLastRound(server, ROUNDS));
  await server.staff('tournament edit', { rated: true });
  saying(/is paired/, await server.staff('round create'));
  const playing = new Set(server.players);
  const report = async () => {
    const [player] = playing;
    const reply = await player.command('report', { score: '2-1' });
    for (const member of [player, server.opponentIn(reply)]) playing.delete(member);
    return reply;
  };
  const confirm = async (reply) => saying(/✅/, await server.opponentIn(reply).click(reply, 'Confirm'));
  return { players: server.players, report, confirm };
}

async function measureArbiter(rig, size) {
  const { players, report, confirm } = await lastRound(rig, size);
  await sendAll(await clubTraffic(rig, 4), WARM_UP);
  const look = (line, values) => async (index) =>
    saying(/Player \d/, announced(await players[index].command(line, values)));
  const lookAlone = (line) => async (index) => saying(/Round \d.*Player \d/is, await players[index].command(line));
  const [standings, leaderboard] = [look('standings'), look('leaderboard', { page: 2 })];
  const afterResult = { before: async () => confirm(await report()) };
  const reports = [];
  return {
    '/report': await sample(rig, async () => reports.push(await report())),
    'its Confirm': await sample(rig, (index) => confirm(reports[index])),
    '/standings, unchanged': await sample(rig, standings),
    '/standings, after a result': await sample(rig, standings, afterResult),
    '/standings player, after a result': await sample(rig, look('standings', { player: players[0].name }), afterResult),
    '/match': await sample(rig, lookAlone('match')),
    '/pairings': await sample(rig, lookAlone('pairings')),
    '/leaderboard, unchanged': await sample(rig, leaderboard),
    '/leaderboard, after a result': await sample(rig, leaderboard, afterResult),
  };
}

async function measureBare(rig) {
  const send = bareTraffic(rig, 4);
  await sendAll(send, WARM_UP);
  return sample(rig, send, { settle() {} });
}

export async function cost() {
  const bare = await withBareHandler(measureBare);
  const small = await withArbiter((rig) => measureArbiter(rig, ENTRANTS));
  const large = await withArbiter((rig) => measureArbiter(rig, 10 * ENTRANTS));

  const figures = ({ ms, cpuMs }) => ({ ms: rounded(ms, 2), 'CPU ms': rounded(cpuMs, 2) });
  const overBare = small['/report'].ms / bare.ms;
  console.log(`One at a time, ${SAMPLES} of each: the median time to the answer, and the bot's mean CPU time, which`);
  console.log('includes the jobs that follow and, after a result, that result.');
  console.table({
    'bare handler': figures(bare),
    '/report': { ...figures(small['/report']), '÷ bare': rounded(overBare, 2), ...atMost(overBare, 1.7) },
  });

  const results = ((ROUNDS - 1) * ENTRANTS) / 2;
  console.log(
    `1× is ${ENTRANTS} entrants with ${results} rated results. Each size has a bot and a database of its own.`,
  );
  const growth = (name) => ({
    '1× ms': rounded(small[name].ms, 2),
    '10× ms': rounded(large[name].ms, 2),
    '1× CPU': rounded(small[name].cpuMs, 2),
    '10× CPU': rounded(large[name].cpuMs, 2),
    '1× ÷ bare': rounded(small[name].ms / bare.ms, 2),
    '10× ÷ 1×': rounded(large[name].ms / small[name].ms, 2),
    ...atMost(large[name].ms / small[name].ms, 2),
  });
  console.table(Object.fromEntries(Object.keys(small).map((name) => [name, growth(name)])));
}
