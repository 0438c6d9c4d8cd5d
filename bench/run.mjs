// Runs every benchmark, or those named: `npm run bench -- pairing`. Each has a process to itself.
// With `--tiny` they run side by side at sizes that measure nothing, and fail if they throw or print no figure.
import { execFile, spawnSync } from 'node:child_process';
import { mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { availableParallelism, cpus, tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { partsWithoutFigures, tinySettings } from './harness/tiny.mjs';

const SUFFIX = '.bench.mjs';
const TINY_PATIENCE_MS = 600_000;

const known = readdirSync(new URL('.', import.meta.url))
  .filter((file) => file.endsWith(SUFFIX))
  .map((file) => file.slice(0, -SUFFIX.length));
const { values, positionals: asked } = parseArgs({ options: { tiny: { type: 'boolean' } }, allowPositionals: true });
const unknown = asked.find((name) => !known.includes(name));
if (unknown) {
  console.error(`There is no benchmark named ${unknown}. Choose from: ${known.join(', ')}.`);
  process.exit(1);
}

const argumentsOf = (name) => ['--expose-gc', fileURLToPath(new URL(name + SUFFIX, import.meta.url))];

function measure(names) {
  for (const name of names) {
    console.log(`\n== ${name} ==`);
    if (spawnSync(process.execPath, argumentsOf(name), { stdio: 'inherit' }).status !== 0) process.exitCode = 1;
  }
}

/** Gives a line for each fault. */
function tryOut(name, env) {
  return new Promise((resolve) => {
    execFile(process.execPath, argumentsOf(name), { env, timeout: TINY_PATIENCE_MS }, (error, output, errors) => {
      console.log(`\n== ${name} ==\n${output}${errors}`);
      resolve(
        error ? [`${name} failed.`] : partsWithoutFigures(name, output).map((part) => `${part} printed no figure.`),
      );
    });
  });
}

async function tryAll(names) {
  const folder = mkdtempSync(join(tmpdir(), 'arbiter-tiny-'));
  process.once('exit', () => rmSync(folder, { recursive: true }));
  const env = { ...process.env, ...tinySettings(folder), NO_COLOR: '1' };
  const faults = (await Promise.all(names.map((name) => tryOut(name, env)))).flat();
  console.log(faults.join('\n') || 'Every benchmark ran. At these sizes the figures mean nothing.');
  if (faults.length > 0) process.exitCode = 1;
}

console.log(`Node ${process.version}, ${availableParallelism()} cores, ${cpus()[0]?.model}`);
await (values.tiny ? tryAll : measure)(asked.length > 0 ? asked : known);
