import { execFileSync } from 'node:child_process';
import { dirname, join, relative, resolve, sep } from 'node:path';
import { fileURLToPath } from 'node:url';

const ROOT = fileURLToPath(new URL('../..', import.meta.url));
const [SOURCE, BUILD] = ['src', 'dist'].map((folder) => join(ROOT, folder, sep));

/**
 * A test that imports from src/ gets the same module of dist/, loaded by Node itself. Through vitest the bot's code runs
 * more slowly, and every worker thread and plugin process would have to compile it again.
 */
export const builtSource = {
  name: 'built-source',
  enforce: 'pre',
  resolveId(id, importer) {
    const file = id.startsWith('.') && importer ? resolve(dirname(importer), id) : '';
    if (file.startsWith(SOURCE)) return join(BUILD, relative(SOURCE, file)).replaceAll(sep, '/');
  },
};

/** Builds whatever has changed before any run, however vitest was started, so that a stale build is never tested. */
export function setup() {
  execFileSync(process.execPath, ['scripts/ready.mjs', '--build-only'], { cwd: ROOT, stdio: 'inherit' });
}
