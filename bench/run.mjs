// Runs every benchmark, or those named: `npm run bench -- pairing`. Each has a process to itself.
// With `--tiny` they run side by side at sizes that measure nothing, and fail if they throw or print no figure.
import { execFile, spawnSync } from 'node:child_process';
import { mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { availableParallelism, cpus, tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { hasFigure, tinySettings } from './harness/tiny.mjs';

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

/** Gives a line for a fault. */
function tryOut({ label, name, settings }, env) {
  const options = { env: { ...env, ...settings }, timeout: TINY_PATIENCE_MS };
  const began = performance.now();
  return new Promise((resolve) => {
    execFile(process.execPath, argumentsOf(name), options, (error, output, errors) => {
      console.log(`\n== ${label}, ${Math.round((performance.now() - began) / 1000)} s ==\n${output}${errors}`);
      if (error) resolve([`${label} failed.`]);
      else resolve(hasFigure(output) ? [] : [`${label} printed no figure.`]);
    });
  });
}

/** Each part of `load` is tried by itself, so that one's figures cannot stand in for another's. */
async function trialsOf(name) {
  if (name !== 'load') return [{ label: name, name }];
  const parts = process.env.LOAD_PARTS?.split(',') ?? Object.keys((await import('./load/parts.mjs')).PARTS);
  return parts.map((part) => ({ label: `load: ${part}`, name, settings: { LOAD_PARTS: part } }));
}

async function tryAll(names) {
  const folder = mkdtempSync(join(tmpdir(), 'arbiter-tiny-'));
  process.once('exit', () => rmSync(folder, { recursive: true }));
  const env = { ...process.env, ...tinySettings(folder), NO_COLOR: '1' };
  const waiting = (await Promise.all(names.map(trialsOf))).flat();
  const faults = [];
  const takeTurns = async () => {
    while (waiting.length > 0) faults.push(...(await tryOut(waiting.shift(), env)));
  };
  // With more than one a core, worker threads, which give way to all else, could overrun their time limits.
  await Promise.all(Array.from({ length: availableParallelism() }, takeTurns));
  console.log(faults.join('\n') || 'Every benchmark ran. At these sizes the figures mean nothing.');
  if (faults.length > 0) process.exitCode = 1;
}

console.log(`Node ${process.version}, ${availableParallelism()} cores, ${cpus()[0]?.model}`);
await (values.tiny ? tryAll : measure)(asked.length > 0 ? asked : known);
