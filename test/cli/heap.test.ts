import { execFile } from 'node:child_process';
import { pathToFileURL } from 'node:url';
import { promisify } from 'node:util';
import { expect, test } from 'vitest';

const SCRIPT = `
  import { getHeapSpaceStatistics } from 'node:v8';
  import { holdHeapSmall, releaseHeap } from '${pathToFileURL('dist/cli/heap.js')}';
  const kept = [];
  function youngAfterKeeping() {
    for (let count = 0; count < 500_000; count++) kept.push({ count, list: [count] });
    return getHeapSpaceStatistics().find(({ space_name }) => space_name === 'new_space').space_size;
  }
  holdHeapSmall();
  const held = youngAfterKeeping();
  releaseHeap();
  console.log(youngAfterKeeping() / held);
`;

test('this version of V8 knows the flags, and its young generation grows only once released', async () => {
  const { stdout, stderr } = await promisify(execFile)(process.execPath, ['--input-type=module', '-e', SCRIPT]);
  expect(stderr).toBe('');
  expect(Number(stdout)).toBeGreaterThanOrEqual(4);
});
