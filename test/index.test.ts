import { execFileSync } from 'node:child_process';
import { cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { expect, onTestFinished, test } from 'vitest';
import * as library from '../src/index.js';

const guide = readFileSync(new URL('../docs/developers/plugins.md', import.meta.url), 'utf8').split(
  '## The engine as a library',
)[1];

test('the package exports what the guide lists, and nothing else', () => {
  const rows = guide.split('\n').filter((line) => line.startsWith('| `'));
  const listed = rows.flatMap((row) => row.split('|')[1].match(/\w+/g));
  expect(Object.keys(library).sort()).toEqual(listed.sort());
});

test('the guide’s program runs, prints only its table, and ends by itself', () => {
  const [, program] = guide.match(/```js\n(.*?)```/s);
  const source = program.replace('arbiter-bot', new URL('../src/index.ts', import.meta.url).href);
  const output = execFileSync(process.execPath, ['--import', 'tsx', '--input-type=module'], {
    input: source,
    env: { NO_COLOR: '1' },
    timeout: 50_000,
  });
  expect(output.toString()).toMatch(/^\[\s+{\s+entrant: 'Ash',\s+rank: 1,\s+points: 1,.*\]\n$/s);
});

test('importing the package loads no dependency, and its rules still refuse in English', () => {
  const folder = mkdtempSync(join(tmpdir(), 'arbiter-library-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  // No dependency can be found from this copy until the program links them in.
  cpSync(new URL('../dist', import.meta.url), join(folder, 'dist'), { recursive: true });
  writeFileSync(join(folder, 'package.json'), '{ "type": "module" }');
  const program = `
    import { symlinkSync } from 'node:fs';
    import { BUILT_IN_STRATEGIES, DEFAULT_RULES, Refusal } from './dist/index.js';
    symlinkSync(process.argv[1], 'node_modules', 'junction');
    try {
      BUILT_IN_STRATEGIES.find(({ name }) => name === 'swiss').check({ ...DEFAULT_RULES, thirdPlace: true });
    } catch (error) {
      console.log(JSON.stringify([error instanceof Refusal, error.message, error.nextStep]));
    }`;
  const dependencies = fileURLToPath(new URL('../node_modules', import.meta.url));
  const output = execFileSync(process.execPath, ['--input-type=module', '--eval', program, dependencies], {
    cwd: folder,
    env: {},
  });
  expect(JSON.parse(output.toString())).toEqual([
    true,
    expect.stringMatching(/third-place.* \w+.*\.$/),
    expect.stringMatching(/^[A-Z]\w+ .+\.$/),
  ]);
});
