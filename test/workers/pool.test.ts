import { execFile } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { promisify } from 'node:util';
import { expect, test, vi } from 'vitest';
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
