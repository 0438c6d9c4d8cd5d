// Runs the tests that touch a database on a temporary PostgreSQL cluster of their own. Arguments go to vitest.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { hasPostgres, NO_POSTGRES, withCluster } from './postgres-cluster.mjs';

if (!hasPostgres) {
  console.error(NO_POSTGRES);
  process.exit(1);
}

let vitest;
for (const signal of ['SIGINT', 'SIGTERM']) process.on(signal, () => vitest?.kill(signal));

process.exitCode = await withCluster({ isDurable: false }, async ({ url }) => {
  const args = ['node_modules/vitest/vitest.mjs', 'run', '--project', 'postgres', ...process.argv.slice(2)];
  vitest = spawn(process.execPath, args, { env: { ...process.env, TEST_POSTGRES_URL: url }, stdio: 'inherit' });
  return (await once(vitest, 'exit'))[0] ?? 1;
});
