#!/usr/bin/env node
import { createRequire } from 'node:module';
import { Command } from 'commander';
import { holdHeapSmall, releaseHeap } from './heap.js';
import { StartFailure } from './start-failure.js';

// Each command's code is loaded when it runs, so that `--help` and a faulty setting answer at once.
async function settings() {
  const { parseSettings } = await import('./settings.js');
  return parseSettings((await import('./env-file.js')).loadEnvironment());
}

async function start(): Promise<void> {
  holdHeapSmall();
  const checked = await settings();
  await (await import('./start.js')).start(checked);
}

async function sandbox(): Promise<void> {
  const checked = await settings();
  await (await import('./rehearsal.js')).sandbox(checked);
}

async function demo(): Promise<void> {
  const checked = await settings();
  await (await import('./rehearsal.js')).demo(checked);
}

async function doctor(): Promise<void> {
  const checked = await settings();
  if (!(await (await import('./doctor/doctor.js')).doctor(checked))) process.exitCode = 1;
}

async function forgetTokens(): Promise<void> {
  const checked = await settings();
  await (await import('./encryption-key.js')).forgetTokens(checked);
}

function transfer(name: 'backup' | 'restore' | 'copy') {
  return async (place: string) => {
    const checked = await settings();
    await (await import('./transfers.js'))[name](checked, place);
  };
}

async function whicheverFits(): Promise<void> {
  holdHeapSmall();
  if ((await settings()).DISCORD_TOKEN) {
    console.log('DISCORD_TOKEN is set, so Arbiter is starting the bot.');
    return start();
  }
  console.log('DISCORD_TOKEN is not set, so Arbiter is starting the sandbox: the same bot, against a local Discord.');
  releaseHeap();
  return sandbox();
}

const program = new Command('arbiter')
  .description(
    'A tournament bot for Discord. By itself it runs `start` where DISCORD_TOKEN is set, and otherwise `sandbox`.',
  )
  .version(createRequire(import.meta.url)('../../package.json').version)
  .showHelpAfterError()
  .action(whicheverFits);
program.command('start').description('connect to Discord and serve the web pages').action(start);
program.command('sandbox').description('try the bot in a local chat page, without Discord').action(sandbox);
program.command('demo').description('play a tournament in the terminal, and exit').action(demo);
program.command('doctor').description('check the set-up, and say how to mend each fault').action(doctor);
program
  .command('backup <file>')
  .description('copy the database to a file, even while the bot runs')
  .action(transfer('backup'));
program
  .command('restore <file>')
  .description('go back to a backup, keeping what was there')
  .action(transfer('restore'));
program
  .command('copy <url>')
  .description('copy all data to an empty PostgreSQL database or a new SQLite file')
  .action(transfer('copy'));
program
  .command('forget-tokens')
  .description('after a lost key: give up the stored tokens that no longer open')
  .action(forgetTokens);

// A reader such as `head` may close the pipe early, which is no reason to stop.
process.stdout.on('error', () => {});

try {
  await program.parseAsync();
} catch (error) {
  if (!(error instanceof StartFailure)) throw error;
  console.error(error.message);
  process.exit(1);
}
