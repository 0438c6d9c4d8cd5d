import { monitorEventLoopDelay } from 'node:perf_hooks';
import { setTimeout as sleep } from 'node:timers/promises';
import { podiumScene } from '../dist/pictures/scenes/podium.js';
import { stageScene } from '../dist/pictures/scenes/stage.js';
import { drawPicture } from '../dist/services/pictures/draw-picture.js';
import { ENGLISH } from '../dist/text/language.js';
import { WorkerPool } from '../dist/workers/pool.js';
import { numberSetting } from './harness/figures.mjs';
import { stageView } from './pictures/events.mjs';

const RUNS = numberSetting('PICTURE_RUNS', 7);
const UP_TO = numberSetting('PICTURE_UP_TO', 10_000);
const MOST_HELD_MS = 50;
const KNOCKOUT = { format: 'knockout' };
const DOUBLE = { format: 'double-elimination' };
const whole = (view) => stageScene({ ...view, isWhole: true });
const PICTURES = [
  { name: 'Knockout of 64', event: { size: 64, rounds: 0, rules: KNOCKOUT }, mostMs: 300 },
  { name: 'Knockout of 64, whole and finished', event: { size: 64, rules: KNOCKOUT }, sceneOf: whole, mostMs: 300 },
  {
    name: 'Double elimination of 64',
    event: { size: 64, rounds: 1, rules: DOUBLE },
    mostMs: 300,
  },
  { name: 'Double elimination of 64, whole and finished', event: { size: 64, rules: DOUBLE }, sceneOf: whole },
  { name: 'Swiss of 64', event: { size: 64, rules: { format: 'swiss' } } },
  { name: 'Round robin of 16', event: { size: 16, rules: { format: 'round-robin' } } },
  { name: 'Knockout of 10,000', event: { size: 10_000, rounds: 8, rules: KNOCKOUT } },
  { name: 'Podium', event: { size: 64, rules: KNOCKOUT }, sceneOf: podiumScene },
];

const services = { workers: new WorkerPool(), log: console };
let drawings = 0;

/** From the stage's data to the PNG's bytes, past the cache. */
async function timed(compose) {
  const delay = monitorEventLoopDelay({ resolution: 1 });
  delay.enable();
  await sleep(5);
  const start = performance.now();
  const { bytes } = await drawPicture(services, { key: [drawings++], language: ENGLISH }, compose);
  const ms = performance.now() - start;
  await sleep(5);
  delay.disable();
  return { ms, heldMs: delay.max / 1e6, bytes: bytes.length };
}

const rows = [];
function report(picture, runs, mostMs) {
  const ms = runs.map((run) => run.ms).sort((a, b) => a - b)[runs.length >> 1];
  const heldMs = Math.max(...runs.map((run) => run.heldMs));
  rows.push({
    picture,
    ms: Math.round(ms),
    'main thread held, ms': Math.round(heldMs),
    kB: Math.round(runs[0].bytes / 1000),
    target: `${mostMs ? `under ${mostMs}, ` : ''}held at most ${MOST_HELD_MS}`,
    met: heldMs <= MOST_HELD_MS && (mostMs === undefined || ms < mostMs),
  });
}

for (const { name, event, sceneOf = stageScene, mostMs } of PICTURES) {
  if (event.size > UP_TO) continue;
  const view = { ...stageView(event), language: ENGLISH };
  const compose = () => sceneOf(view);
  if (rows.length === 0) report(`${name}, starting a thread`, [await timed(compose)]);
  const runs = [];
  while (runs.length < RUNS) runs.push(await timed(compose));
  report(name, runs, mostMs);
}
await services.workers.close();
console.log(`Wall time (median of ${RUNS}) and the longest that the main thread was held in any run`);
console.table(rows);
