// Steady traffic from many servers, while one pairs a very large round and another has its bracket drawn.
import { setTimeout as sleep } from 'node:timers/promises';
import { seededRandom } from '../harness/build.mjs';
import { median, numberSetting, percentile, rounded, timed, under } from '../harness/figures.mjs';
import { announced, Server, saying } from '../harness/server.mjs';
import { withArbiter, withBareHandler } from './contenders.mjs';
import { swissBeforeLastRound, unplayedEvent } from './events.mjs';
import { bareTraffic, clubTraffic, sendAll } from './traffic.mjs';

const RATE = numberSetting('LOAD_RATE', 200);
const SECONDS = numberSetting('LOAD_SECONDS', 20);
const SERVERS = numberSetting('LOAD_SERVERS', 100);
const FIELD = numberSetting('LOAD_FIELD', 4096);
const BRACKET = 256;
const WARM_UP = 5 * RATE;

/** Arrivals are a Poisson process that waits for no answer, and each wait is counted from when it was due to be sent. */
async function openLoop(rig, send) {
  const random = seededRandom(2);
  const before = await rig.bot.usage();
  const answers = [];
  let due = performance.now();
  while (answers.length < RATE * SECONDS) {
    due += (-Math.log(1 - random()) * 1000) / RATE;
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
export async function measureArbiter(rig) {
  const heavyWork = await prepareHeavyWork(rig);
  const send = await clubTraffic(rig, SERVERS);
  await sendAll(send, WARM_UP);
  await rig.settle();
  const [load, heavy] = await Promise.all([openLoop(rig, send), heavyWork()]);
  return { ...load, heavy };
}

async function measureBare(rig) {
  const send = bareTraffic(rig, SERVERS);
  await sendAll(send, WARM_UP);
  return openLoop(rig, send);
}

export async function rush() {
  const bare = await withBareHandler(measureBare);
  const { heavy, ...ours } = await withArbiter(measureArbiter);
  const times = ({ waits }) => waits.map(({ ms }) => ms);
  const row = (figureOf, judge) => ({
    arbiter: rounded(figureOf(ours)),
    bare: rounded(figureOf(bare)),
    ...judge?.(figureOf(ours)),
  });
  const meanwhile = times({ waits: ours.waits.filter(({ due }) => due >= heavy.from && due <= heavy.until) });
  const slowest = Math.max(heavy.pairing.outcome.ackMs, heavy.drawing.outcome.ackMs);

  console.log(
    `${RATE} interactions a second for ${SECONDS} s over ${SERVERS} servers, in ms. Meanwhile the last round`,
  );
  console.log(`of a Swiss of ${FIELD} is paired, and a double elimination of ${BRACKET} is drawn.`);
  console.table({
    'first answer, median': row((run) => median(times(run))),
    'first answer, p99': row(
      (run) => percentile(times(run), 0.99),
      (ms) => under(ms, 100),
    ),
    'first answer, worst': row(
      (run) => percentile(times(run), 1),
      (ms) => under(ms, 3000),
    ),
    [`p99 of the ${meanwhile.length} sent during those two`]: { arbiter: rounded(percentile(meanwhile, 0.99) ?? NaN) },
    'first answer to those two, worst': { arbiter: rounded(slowest), ...under(slowest, 3000) },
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
}
