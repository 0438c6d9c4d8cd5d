// Steady traffic from many servers, while one pairs a very large round and another has its bracket drawn.
import { execFileSync, spawnSync } from 'node:child_process';
import { setTimeout as sleep } from 'node:timers/promises';
import { seededRandom } from '../harness/build.mjs';
import { atLeast, median, numberSetting, percentile, rounded, timed, under } from '../harness/figures.mjs';
import { announced, Server, saying } from '../harness/server.mjs';
import { withArbiter, withBareHandler } from './contenders.mjs';
import { swissBeforeLastRound, unplayedEvent } from './events.mjs';
import { bareTraffic, clubTraffic, sendAll } from './traffic.mjs';

const RATE = numberSetting('LOAD_RATE', 200);
const HIGHEST_RATE = numberSetting('LOAD_HIGHEST_RATE', 1200);
const SECONDS = numberSetting('LOAD_SECONDS', 20);
const SERVERS = numberSetting('LOAD_SERVERS', 100);
const FIELD = numberSetting('LOAD_FIELD', 4096);
const BRACKET = numberSetting('LOAD_BRACKET', 256);
const WARM_UP = 5 * RATE;
const PROMPT_MS = 100;
const DISCORD_ALLOWS_MS = 3000;

/** Arrivals are a Poisson process that waits for no answer, and each wait is counted from when it was due to be sent. */
async function openLoop(rig, send, rate) {
  const random = seededRandom(2);
  const before = await rig.bot.usage();
  const answers = [];
  let due = performance.now();
  while (answers.length < rate * SECONDS) {
    due += (-Math.log(1 - random()) * 1000) / rate;
    while (due > performance.now()) await sleep(due - performance.now());
    const answer = firstAnswer(send, due);
    // Rejections are raised below, once all have been sent.
    answer.catch(() => {});
    answers.push(answer);
  }
  const waits = await Promise.all(answers);
  return { waits, cpuMs: ((await rig.bot.usage()).cpuMs - before.cpuMs) / waits.length };
}

async function firstAnswer(send, due) {
  const lateMs = performance.now() - due;
  const { outcome, ms } = await timed(send);
  return { due, lateMs, ms: lateMs + (outcome.ackMs ?? ms) };
}

async function prepareHeavyWork({ discord }) {
  const [open, major] = [new Server(discord, FIELD), new Server(discord, BRACKET)];
  await open.import(swissBeforeLastRound(open, Math.ceil(Math.log2(FIELD))));
  await major.import(unplayedEvent(major, { format: 'double-elimination' }));
  announced(await major.staff('round create'));
  return async () => {
    await sleep((SECONDS * 1000) / 4);
    const from = performance.now();
    const [pairing, drawing] = await Promise.all([
      timed(() => open.staff('round create')),
      timed(() => major.players[0].command('bracket')),
    ]);
    saying(/is paired/, pairing.outcome);
    if (drawing.outcome.files.length === 0) throw new Error(`No bracket was drawn: ${drawing.outcome.text}`);
    return { from, until: performance.now(), pairing, drawing };
  };
}

/** postgres.mjs runs this too, on a rig of its own. */
export async function measureArbiter(rig, rate = RATE) {
  const heavyWork = await prepareHeavyWork(rig);
  const send = await clubTraffic(rig, SERVERS);
  await sendAll(send, WARM_UP);
  await rig.settle();
  const [load, heavy] = await Promise.all([openLoop(rig, send, rate), heavyWork()]);
  return { ...load, heavy };
}

async function measureBare(rig, rate) {
  const send = bareTraffic(rig, SERVERS);
  await sendAll(send, WARM_UP);
  return openLoop(rig, send, rate);
}

const times = ({ waits }) => waits.map(({ ms }) => ms);
const p99Of = (run) => percentile(times(run), 0.99);

/** Gives Arbiter's 99th percentile, which is judged where it `mustBePrompt`. */
async function compareAt(rate, { mustBePrompt }) {
  const bare = await withBareHandler((rig) => measureBare(rig, rate));
  const { heavy, ...ours } = await withArbiter((rig) => measureArbiter(rig, rate));
  const row = (figureOf, judge) => ({
    arbiter: rounded(figureOf(ours)),
    bare: rounded(figureOf(bare)),
    ...judge?.(figureOf(ours)),
  });
  const meanwhile = times({ waits: ours.waits.filter(({ due }) => due >= heavy.from && due <= heavy.until) });
  const slowest = Math.max(heavy.pairing.outcome.ackMs, heavy.drawing.outcome.ackMs);

  console.log(
    `${rate} interactions a second for ${SECONDS} s over ${SERVERS} servers, in ms. Meanwhile the last round`,
  );
  console.log(`of a Swiss of ${FIELD} is paired, and a double elimination of ${BRACKET} is drawn.`);
  console.table({
    'first answer, median': row((run) => median(times(run))),
    'first answer, p99': row(p99Of, mustBePrompt ? (ms) => under(ms, PROMPT_MS) : undefined),
    'first answer, worst': row(
      (run) => percentile(times(run), 1),
      (ms) => under(ms, DISCORD_ALLOWS_MS),
    ),
    [`p99 of the ${meanwhile.length} sent during those two`]: { arbiter: rounded(percentile(meanwhile, 0.99) ?? NaN) },
    'first answer to those two, worst': { arbiter: rounded(slowest), ...under(slowest, DISCORD_ALLOWS_MS) },
    '/round create, whole': { arbiter: rounded(heavy.pairing.ms) },
    '/bracket, whole': { arbiter: rounded(heavy.drawing.ms) },
    'CPU an interaction': row(({ cpuMs }) => cpuMs),
    'the sender’s own lateness, p99': row(({ waits }) =>
      percentile(
        waits.map(({ lateMs }) => lateMs),
        0.99,
      ),
    ),
  });
  return p99Of(ours);
}

/** Goes up from the rates that were tried while they hold, or else down until one does. Each has a new bot. */
async function findHighestHeld(p99ByRate) {
  const step = RATE / 2;
  const holds = async (rate) => {
    if (!p99ByRate.has(rate)) p99ByRate.set(rate, p99Of(await withArbiter((rig) => measureArbiter(rig, rate))));
    return p99ByRate.get(rate) < PROMPT_MS;
  };
  let rate = 2 * RATE;
  if (await holds(rate)) while (rate + step <= HIGHEST_RATE && (await holds(rate + step))) rate += step;
  else while (rate > 0 && !(await holds(rate))) rate -= step;
  return rate;
}

export async function rush() {
  const p99ByRate = new Map();
  for (const rate of [RATE, 2 * RATE]) p99ByRate.set(rate, await compareAt(rate, { mustBePrompt: true }));
  const highest = await findHighestHeld(p99ByRate);
  const tried = [...p99ByRate].sort(([first], [second]) => first - second);
  console.log(
    `A rate is held if the p99 of all first answers is under ${PROMPT_MS} ms. None over ${HIGHEST_RATE} is sought.`,
  );
  console.table({
    ...Object.fromEntries(tried.map(([rate, ms]) => [`p99 at ${rate} a second`, { arbiter: rounded(ms) }])),
    'highest rate held': { arbiter: highest, ...atLeast(highest, 400) },
  });
}

/** Applies to every thread of this process, and to the bots that it starts afterwards. */
const holdTo = (cores) => execFileSync('taskset', ['--all-tasks', '--pid', '--cpu-list', cores, String(process.pid)]);

export async function rushOnOneCore() {
  const { status, stdout } = spawnSync('taskset', ['--pid', '--cpu-list', String(process.pid)], { encoding: 'utf8' });
  if (status !== 0) return console.log('Skipped, since taskset is missing. On Linux it comes with util-linux.');
  const cores = stdout.trim().split(' ').at(-1);
  holdTo(String(Number.parseInt(cores, 10)));
  console.log('The bot, its workers and the sender share one core.');
  await compareAt(RATE, { mustBePrompt: false }).finally(() => holdTo(cores));
}
