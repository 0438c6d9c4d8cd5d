import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, afterEach, beforeAll, expect } from 'vitest';
import { startBot } from '../../src/cli/bot.js';
import { createLog } from '../../src/cli/log.js';
import { parseSettings } from '../../src/cli/settings.js';
import { LocalDiscord } from '../../src/sandbox/discord/local-discord.js';
import { WorkerPool } from '../../src/workers/pool.js';
import { freshDatabase, isOnPostgres } from './database.js';
import { checkAgainstOpenApi } from './openapi.js';
import { Server } from './server.js';

/** A new thread takes half a second to load its code, so all the bots of a process send their work to the same ones. */
const workers = new WorkerPool();

/** The whole bot in this process, on a database of its own, connected over a socket to a local Discord. */
export class Arbiter {
  /** What the bot has logged, parsed. */
  logged = [];
  /** Of new servers and their members. */
  locale = 'en-US';
  #skipped = 0;
  #database;

  /** `settings` may be a function, for those that are known only once a stand-in has started. */
  async start({ settings = {}, discord = {}, translations = undefined } = {}) {
    this.translations = translations;
    this.folder = mkdtempSync(join(tmpdir(), 'arbiter-test-'));
    // A busy test machine must not fail the three-second rule, which has tests of its own.
    this.discord = await LocalDiscord.start({ acknowledgeMs: 60_000, ...discord });
    checkAgainstOpenApi(this.discord);
    this.#database = isOnPostgres ? await freshDatabase() : undefined;
    this.environment = {
      DATABASE_URL: join(this.folder, 'arbiter.db'),
      ...this.#database?.settings,
      PLUGIN_DIR: join(this.folder, 'plugins'),
      PORT: '0',
      ...this.discord.settings,
    };
    Object.assign(this.environment, typeof settings === 'function' ? await settings(this) : settings);
    await this.#connect();
    return this;
  }

  async #connect() {
    const settings = parseSettings(this.environment);
    const log = createLog(settings, { write: (line) => this.logged.push(JSON.parse(line)) });
    this.bot = await startBot({ settings, log, now: () => this.now(), isLocal: true, translations: this.translations });
    this.bot.services.workers.run = (...order) => workers.run(...order);
    if (settings.DISCORD_INTERACTIONS === 'gateway') await this.discord.ready();
  }

  now() {
    return Date.now() + this.#skipped;
  }

  /** Waits until every reply is sent and every job that is due has run. */
  settle() {
    return this.bot.idle();
  }

  /** Moves the bot's clock on, and runs what has come due. */
  async advance(ms) {
    await this.settle();
    this.#skipped += ms;
    await this.settle();
  }

  /** `downFor` passes while the bot is stopped. It keeps its port, so links to it still work. */
  async restart({ settings = {}, downFor = 0 } = {}) {
    Object.assign(this.environment, { PORT: new URL(this.bot.url).port }, settings);
    await this.bot.stop();
    this.#skipped += downFor;
    await this.#connect();
    // The local Discord is ready a moment before the bot has heard so, and only then is lost time given back.
    if (downFor > 0) await expect.poll(() => this.bot.services.isReachable('1'), { timeout: 20_000 }).toBe(true);
  }

  /** A new Discord server with a moderator in it, so that tests which share a bot share nothing else. */
  server() {
    return new Server(this);
  }

  /** Hands over the errors logged so far, for a test that expects some. */
  takeErrors() {
    const errors = this.logged.filter(({ level }) => level >= 50);
    this.logged = this.logged.filter(({ level }) => level < 50);
    return errors;
  }

  async stop() {
    await this.bot?.stop();
    await this.discord?.close();
    await this.#database?.drop();
    rmSync(this.folder, { recursive: true, force: true });
  }
}

/** One bot for a test file. Each test also fails if the bot logged an error or did anything that Discord would refuse. */
export function useArbiter(options) {
  const arbiter = new Arbiter();
  beforeAll(() => arbiter.start(options));
  afterEach(async () => {
    await arbiter.settle();
    expect({ faults: arbiter.discord.faults.splice(0), errors: arbiter.takeErrors() }).toEqual({
      faults: [],
      errors: [],
    });
  });
  afterAll(() => arbiter.stop());
  return arbiter;
}
