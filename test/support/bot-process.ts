import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { afterEach, beforeEach } from 'vitest';
import { LocalDiscord } from '../../src/sandbox/discord/local-discord.js';

/** `npm test` builds it first. */
const EXECUTABLE = resolve(process.env.ARBITER_BUILD ?? '.', 'dist/cli/main.js');

/** The built executable in a process of its own, with only these settings. */
function runArbiter(args, { cwd, settings = {} }) {
  const child = spawn(process.execPath, [EXECUTABLE, ...args], {
    cwd,
    env: { PATH: process.env.PATH, TMPDIR: tmpdir(), PORT: '0', ...settings },
  });
  const run = { child, output: '', exited: once(child, 'close').then(([code]) => code) };
  for (const stream of [child.stdout, child.stderr]) {
    stream.on('data', (chunk) => {
      run.output += chunk;
    });
  }
  return run;
}

/** A local Discord and a working folder for each test, after which the processes that it started are ended. */
export function useProcesses(discordOptions = {}) {
  const runs = [];
  const host = {
    run(args, settings) {
      runs.push(runArbiter(args, { cwd: host.cwd, settings }));
      return runs.at(-1);
    },

    /** A command that ends by itself. */
    async ran(args, settings) {
      const run = host.run(args, settings);
      return { code: await run.exited, output: run.output };
    },

    async running(settings = host.discord.settings) {
      const bot = host.run([], settings);
      const isUp = () => bot.output.includes('Add it to a server');
      await host.discord.waitFor(() => isUp() || bot.child.exitCode !== null, 'the bot to start', 50_000);
      if (!isUp()) throw new Error(bot.output);
      return Object.assign(bot, { url: /(http:\S+)\/healthz/.exec(bot.output)[1] });
    },
  };
  beforeEach(async () => {
    host.discord = await LocalDiscord.start({ acknowledgeMs: 60_000, ...discordOptions });
    host.cwd = mkdtempSync(join(tmpdir(), 'arbiter-process-'));
  });
  afterEach(async () => {
    for (const { child } of runs) child.kill('SIGKILL');
    await Promise.all(runs.splice(0).map(({ exited }) => exited));
    await host.discord.close();
    rmSync(host.cwd, { recursive: true, force: true });
  });
  return host;
}
