// Compiles src/ into dist/. Given a folder, it builds a runnable copy there instead. With --check it only checks types.
import { spawnSync } from 'node:child_process';
import { chmodSync, cpSync, existsSync, readdirSync, rmSync, symlinkSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';

const root = dirname(dirname(fileURLToPath(import.meta.url)));
const source = join(root, 'src');
const files = readdirSync(source, { recursive: true });
// TypeScript 7 compiles, being several times faster. Version 6 is installed only as dependency-cruiser's parser.
const tsc = join(dirname(createRequire(import.meta.url).resolve('typescript7/package.json')), 'bin', 'tsc');

/** Code for the browser has a tsconfig.json of its own, because it has other globals. */
function compileAll(flagsFor) {
  const folders = files.filter((file) => file.endsWith('tsconfig.json')).map(dirname);
  for (const [project, folder] of [[root, '.'], ...folders.map((folder) => [join(source, folder), folder])]) {
    const { status } = spawnSync(process.execPath, [tsc, '-p', project, ...flagsFor(folder)], { stdio: 'inherit' });
    if (status !== 0) process.exitCode = 1;
  }
}

function build(target) {
  const dist = join(target, 'dist');
  rmSync(dist, { recursive: true, force: true });
  compileAll((folder) => ['--outDir', join(dist, folder)]);
  for (const file of files.filter((name) => /\.(css|html|svg)$|translations.[\w-]+\.json$/.test(name)))
    cpSync(join(source, file), join(dist, file));
  chmodSync(join(dist, 'cli', 'main.js'), 0o755);
  if (target === root) return;
  cpSync(join(root, 'package.json'), join(target, 'package.json'));
  if (!existsSync(join(target, 'node_modules'))) symlinkSync(join(root, 'node_modules'), join(target, 'node_modules'));
}

const [argument = root] = process.argv.slice(2);
if (argument === '--check') compileAll(() => ['--noEmit']);
else build(resolve(argument));
