import { setTimeout as sleep } from 'node:timers/promises';
import { seededRandom } from '../bench/harness/build.mjs';
import { foundClubs } from './club.mjs';
import { killWhileMigrating, killWhileStarting, MOMENTS } from './kills.mjs';
import { Ledger } from './ledger.mjs';

const KILLS_A_MIGRATION = 25;
const KILLS_A_START = 6;
const LIVES_A_NOTE = 20;
const MOST_STEPS_A_LIFE = 20;
/** Edits of live messages are put off for a few seconds. Timers that wait for people are further off. */
const PUT_OFF_MS = 60_000;

/** Servers play on while the bot is killed, restarted and failed. A subclass has all that depends on the database. */
export class Trial {
  ledger = new Ledger();
  began = performance.now();
  counts = new Map();
  schemasAfterKills = [];
  /** Whether members send anything. */
  isOpen = false;
  isEnding = false;
  isAbandoned = false;

  constructor(rig, seed) {
    Object.assign(this, { rig, discord: rig.discord, random: seededRandom(seed), clubs: foundClubs(rig, seed) });
  }

  async run(size) {
    try {
      await Promise.all([this.#torment(size), ...this.clubs.map((club) => club.play(this))]);
    } finally {
      this.isAbandoned = true;
    }
    await this.rig.settle(PUT_OFF_MS);
  }

  upTo(most) {
    return Math.floor(this.random() * (most + 1));
  }

  count(what) {
    this.counts.set(what, (this.counts.get(what) ?? 0) + 1);
  }

  get running() {
    return this.rig.bots.filter(({ hasEnded }) => !hasEnded);
  }

  async kill(moment) {
    this.isOpen = false;
    await this.rig.bot.end('SIGKILL');
    this.count(`kill -9 ${moment}`);
  }

  nextSending() {
    const { sent } = this.ledger;
    return this.rig.until(() => this.ledger.sent > sent, 'a member to act');
  }

  apologies(count) {
    const wanted = this.ledger.apologies + count;
    return this.rig.until(() => this.ledger.apologies >= wanted, 'the bot to say that it cannot store a change');
  }

  /** The faults take turns, spread evenly over the bot's lives. */
  async #torment({ kills, timesEachFault }) {
    const [migrations, starts] = [Math.ceil(kills / KILLS_A_MIGRATION), Math.ceil(kills / KILLS_A_START)];
    const lives = Math.max(1, kills - migrations - starts);
    const faults = Array.from({ length: timesEachFault }, () => Object.keys(this.faults)).flat();
    const isDue = (total, life) => (_, index) => Math.floor((index * lives) / total) === life;

    for (let count = 0; count < migrations; count++) await killWhileMigrating(this);
    for (let life = 0; life < lives; life++) {
      if (life > 0 && life % LIVES_A_NOTE === 0)
        console.log(`${this.rig.bots.length - this.running.length} of ${kills} kills on ${this.name}`);
      await this.restart();
      for (const fault of faults.filter(isDue(faults.length, life))) await this.#inflict(fault);
      await this.progress(this.upTo(MOST_STEPS_A_LIFE));
      await this.#killAtSomeMoment(life);
      for (const _ of Array.from({ length: starts }).filter(isDue(starts, life))) await killWhileStarting(this);
    }
    await this.restart();
    this.isEnding = true;
  }

  /** The new process is first sent the interaction that the old one saw last, which only the database can recognise. */
  async restart() {
    await this.start();
    this.startMs = this.rig.bots.at(-1).startMs;
    this.discord.redeliverLast();
    this.isOpen = true;
  }

  async #inflict(fault) {
    await this.faults[fault](this);
    await this.progress(3, `the bot to recover by itself from: ${fault}`);
    this.count(fault);
  }

  progress(steps, what = 'play to go on') {
    const wanted = this.ledger.acknowledgements + steps;
    return this.rig.until(() => this.ledger.acknowledgements >= wanted, what);
  }

  async #killAtSomeMoment(life) {
    const moments = Object.keys(MOMENTS);
    const moment = moments[life % moments.length];
    await this.kill((await MOMENTS[moment](this)) === false ? 'at any moment' : moment);
    // What was already on the wire arrives.
    await sleep(10);
  }
}
