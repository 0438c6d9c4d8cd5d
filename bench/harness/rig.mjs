import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { Sqlite } from '../../dist/storage/sqlite-driver.js';
import { BotProcess } from './bot-process.mjs';
import { importBuilt } from './build.mjs';

const { LocalDiscord } = await importBuilt('sandbox/discord/local-discord.js');

/** Long enough that a late answer is measured, not refused. */
const PATIENCE_MS = 600_000;
const { PROFILE_DIR } = process.env;

// An interrupted run still removes its folders, and its bots end with it.
for (const signal of ['SIGINT', 'SIGTERM']) process.once(signal, () => process.exit(1));

/** A local Discord, a folder with a database, and a bot between them. */
export class Rig {
  /** All that were launched, of which `bot` is the last. */
  bots = [];
  folder = mkdtempSync(join(tmpdir(), 'arbiter-rig-'));
  database = join(this.folder, 'arbiter.db');

  constructor(discord, program) {
    this.discord = discord;
    this.program = program;
  }

  launch({ nodeFlags = [], settings = {} } = {}) {
    this.bot = new BotProcess({
      program: this.program,
      nodeFlags: [...nodeFlags, ...(PROFILE_DIR ? ['--cpu-prof', `--cpu-prof-dir=${resolve(PROFILE_DIR)}`] : [])],
      cwd: this.folder,
      settings: { ...this.discord.settings, DATABASE_URL: this.database, ...settings },
    });
    this.bots.push(this.bot);
    return this.bot;
  }

  start() {
    return this.started(this.launch());
  }

  async started(bot) {
    await this.until(() => bot.isUp || bot.hasEnded, 'the bot to start');
    if (bot.hasEnded) throw new Error(`The bot did not start:\n${bot.errors.join('\n')}`);
  }

  until(condition, what) {
    return this.discord.waitFor(condition, what, PATIENCE_MS);
  }

  read(work) {
    const file = new Sqlite(this.database, { readonly: true });
    try {
      return work(file);
    } finally {
      file.close();
    }
  }

  /** Waits for every job that is due within `aheadMs`, or is to be tried again. */
  async settle(aheadMs = 0) {
    const file = new Sqlite(this.database, { readonly: true });
    const owed = file.prepare('select 1 from jobs where run_at <= ? or attempts > 0');
    await this.until(() => !owed.get(Date.now() + aheadMs), 'the outbox to empty').finally(() => file.close());
  }

  /** A figure means nothing if the bot was failing meanwhile. */
  requireFaultless() {
    const faults = [...this.discord.faults, ...this.bots.flatMap(({ errors }) => errors)];
    if (faults.length > 0) throw new Error(`${faults.length} faults, the first being:\n${faults[0]}`);
  }
}

export async function withRig({ program, make = (discord) => new Rig(discord, program), ...discordOptions }, work) {
  const limits = { history: 50, acknowledgeMs: PATIENCE_MS, patienceMs: PATIENCE_MS };
  const rig = make(await LocalDiscord.start({ ...limits, ...discordOptions }));
  const removeFolder = () => rmSync(rig.folder, { recursive: true, force: true });
  process.once('exit', removeFolder);
  try {
    return await work(rig);
  } finally {
    await Promise.all(rig.bots.map((bot) => bot.end('SIGTERM')));
    await rig.discord.close();
    process.off('exit', removeFolder);
    removeFolder();
  }
}
