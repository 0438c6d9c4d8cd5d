import { existsSync, readdirSync, readFileSync, statfsSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { defineConfig, type TestUserConfig } from 'vitest/config';
import { builtSource } from './test/support/built-source.js';
import { LongestFirst } from './test/support/longest-first.js';

/** Tests' databases are thrown away, so they need not wait for a disk. A container's memory folder may be too small. */
function memoryFolder(): { TMPDIR?: string } {
  const room = existsSync('/dev/shm') ? statfsSync('/dev/shm') : undefined;
  return room && room.bavail * room.bsize > 2 ** 30 ? { TMPDIR: '/dev/shm' } : {};
}

/** A test's code is seldom hot for long, and on Node 20 a fifth of the time went on optimising it. Later V8s lack the flag. */
const LESS_OPTIMISING = process.versions.node.startsWith('20.') ? ['--interrupt-budget=1500000'] : [];
const execArgv = [...LESS_OPTIMISING, '--max-semi-space-size=64', '--single-threaded-gc', '--no-flush-bytecode'];

function project(test: TestUserConfig) {
  const shared = {
    // No test replaces a module, so files can share what is loaded, which spares each of them seconds.
    isolate: false,
    testTimeout: 60_000,
    hookTimeout: 60_000,
    execArgv,
    env: memoryFolder(),
    server: { deps: { external: [/\/dist\//] } },
  };
  return { plugins: [builtSource], test: { ...shared, ...test } };
}

/** Every test that gets its database from test/support, itself or through a scene. */
function testsWithDatabase(): string[] {
  const files = readdirSync('test', { recursive: true, encoding: 'utf8' }).filter((file) => file.endsWith('.test.ts'));
  const usesDatabase = (file: string) => /\/(arbiter|database|scene)\.js'/.test(readFileSync(file, 'utf8'));
  return files.map((file) => `test/${file.replaceAll('\\', '/')}`).filter(usesDatabase);
}

export default defineConfig({
  test: {
    // Tests also wait, for a time-out or a rate limit, and the extra process uses that time.
    maxWorkers: availableParallelism() + 1,
    sequence: { sequencer: LongestFirst },
    globalSetup: 'test/support/built-source.ts',
    projects: [
      project({ name: 'main', include: ['test/**/*.test.ts'], exclude: ['test/{browser,postgres}/**'] }),
      project({ name: 'browser', include: ['test/browser/**/*.test.ts'], fileParallelism: false, env: {} }),
      project({
        name: 'postgres',
        testTimeout: 240_000,
        include: testsWithDatabase(),
        // These two take minutes, and are about Challonge's faults and the wording of advice, not about the database.
        exclude: ['test/browser/**', 'test/mirrors/faults.test.ts', 'test/sweeps/advice.test.ts'],
      }),
    ],
  },
});
