import { execFile } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { promisify } from 'node:util';
import { expect, onTestFinished, test, vi } from 'vitest';
import { WorkerPool } from '../../src/workers/pool.js';
import { folderForTest } from '../support/database.js';

const SCRIPT = `
  import { closeSync, openSync } from 'node:fs';
  import { WorkerPool } from '${pathToFileURL('dist/workers/pool.js')}';
  const logged = [];
  const pool = new WorkerPool({ error: ({ err }) => logged.push(err.code) });
  const run = (file) => pool
    .run({ module: new URL(file, import.meta.url).href, label: 'Doubling', timeLimitMs: 50_000 }, 21)
    .catch((error) => error.name + ': ' + error.message);
  async function withoutDescriptors(work) {
    const held = [];
    try { for (;;) held.push(openSync('/dev/null')); } catch {}
    return work().finally(() => held.forEach((one) => closeSync(one)));
  }
  const answers = [
    ...(await withoutDescriptors(() => Promise.all([1, 2, 3].map(() => run('./first.mjs'))))),
    await run('./first.mjs'),
    await withoutDescriptors(() => run('./second.mjs')),
    await run('./second.mjs'),
  ];
  console.log(JSON.stringify({ answers, logged }));
  await pool.close();
`;

test.skipIf(process.platform === 'win32')(
  'with no file descriptors left, tasks are refused and logged, and they work again afterwards',
  async () => {
    const cwd = folderForTest();
    writeFileSync(join(cwd, 'main.mjs'), SCRIPT);
    for (const file of ['first.mjs', 'second.mjs']) writeFileSync(join(cwd, file), 'export default (n) => 2 * n;');
    const limited = ['-c', 'ulimit -n 200 && exec "$0" main.mjs', process.execPath];
    const { answers, logged } = JSON.parse((await promisify(execFile)('sh', limited, { cwd })).stdout);
    const refused = expect.stringMatching(/^Refusal: .*could not start/);
    expect(answers).toEqual([refused, refused, refused, 42, refused, 42]);
    expect(logged).toEqual(expect.arrayContaining(['ERR_WORKER_INIT_FAILED', 'TASK_NOT_LOADED']));
  },
);

test('tasks that run one at a time share one thread, and a failure holds up none of them', async () => {
  const file = join(folderForTest(), 'where.mjs');
  writeFileSync(
    file,
    `import { threadId } from 'node:worker_threads';
     export default (fails) => { if (fails) throw new Error('No'); return threadId; };`,
  );
  const task = { module: pathToFileURL(file).href, label: 'Looking', timeLimitMs: 50_000, isOneAtATime: true };
  const pool = new WorkerPool();
  const onThread = vi.fn();
  process.on('worker', onThread);
  const [first, ...rest] = await Promise.all(
    [false, true, false, false].map((fails) => pool.run(task, fails).catch(({ message }) => message)),
  );
  await pool.close();
  process.off('worker', onThread);
  expect(rest).toEqual(['No', first, first]);
  expect(onThread).toHaveBeenCalledOnce();
});

/** A pool, and a task that holds its thread until its gate is opened. */
function gatedPool() {
  const file = join(folderForTest(), 'gate.mjs');
  writeFileSync(file, 'export default (gate) => { if (gate) Atomics.wait(gate, 0, 0); return "Done"; };');
  const pool = new WorkerPool();
  const gates = [0, 1, 2].map(() => new Int32Array(new SharedArrayBuffer(4)));
  const open = (gate) => Atomics.store(gate, 0, 1) && Atomics.notify(gate, 0);
  onTestFinished(() => pool.close());
  const task = { module: pathToFileURL(file).href, label: 'Waiting', timeLimitMs: 50_000 };
  const run = (more, gate) => pool.run({ ...task, ...more }, gate).catch(({ name }) => name);
  return { run, gates, open };
}

test('the wait in line uses up none of the time for the work, and has a limit of its own', async () => {
  const { run, gates, open } = gatedPool();
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout', 'performance'] });
  onTestFinished(() => void vi.useRealTimers());
  const answers = gates.map((gate) => run({ isOneAtATime: true }, gate));
  for (const [index, gate] of gates.entries()) {
    await vi.advanceTimersByTimeAsync(30_000);
    open(gate);
    await answers[index];
  }
  expect(await Promise.all(answers)).toEqual(['Done', 'Done', 'Refusal']);
});

test('dispensable work gives up its thread to work that would wait, and only then', async () => {
  const { run, gates, open } = gatedPool();
  const kept = run({ isDispensable: true }, gates[0]);
  await run({});
  open(gates[0]);
  expect(await kept).toBe('Done');

  const stopped = run({ isDispensable: true }, gates[1]);
  const others = [1, 2, 3, 4].map(() => run({}, gates[2]));
  expect(await stopped).toBe('AbortError');
  open(gates[2]);
  expect(await Promise.all(others)).toEqual(['Done', 'Done', 'Done', 'Done']);
});
