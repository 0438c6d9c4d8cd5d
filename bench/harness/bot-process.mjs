import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createInterface } from 'node:readline';
import { builtFile } from './build.mjs';

export const ARBITER = [builtFile('cli/main.js'), 'start'];

const PROBE = new URL('probe.mjs', import.meta.url).href;
const ERROR_LEVEL = /"level":(50|60|"error"|"fatal")/;

/** A bot in a process of its own, with only the given settings. */
export class BotProcess {
  /** What it logged as an error, or wrote to stderr. */
  errors = [];
  isUp = false;
  hasEnded = false;

  constructor({ program = ARBITER, nodeFlags = [], cwd, settings }) {
    const began = performance.now();
    this.child = spawn(process.execPath, ['--expose-gc', '--import', PROBE, ...nodeFlags, ...program], {
      cwd,
      env: { PATH: process.env.PATH, PORT: '0', ...settings },
      stdio: ['ignore', 'pipe', 'pipe', 'ipc'],
    });
    this.ended = once(this.child, 'exit').then(() => {
      this.hasEnded = true;
    });
    createInterface(this.child.stderr).on('line', (line) => this.errors.push(line));
    createInterface(this.child.stdout).on('line', (line) => {
      if (line.includes(' is running.')) {
        const [url] = /http:\/\/[^/]+/.exec(line) ?? [];
        Object.assign(this, { isUp: true, url, startMs: performance.now() - began });
      }
      if (ERROR_LEVEL.test(line)) this.errors.push(line);
    });
  }

  /** CPU time so far and memory now, all threads together. The heap is the main thread's. */
  async usage({ collected = false } = {}) {
    this.child.send({ probe: collected ? 'collected' : 'as it is' });
    const [usage] = await once(this.child, 'message', { signal: AbortSignal.timeout(60_000) });
    return usage;
  }

  async end(signal) {
    this.child.kill(signal);
    const overdue = setTimeout(() => this.child.kill('SIGKILL'), 30_000);
    await this.ended;
    clearTimeout(overdue);
  }
}
