import { setTimeout as sleep } from 'node:timers/promises';
import { seededRandom } from '../bench/harness/build.mjs';
import { Server } from '../bench/harness/server.mjs';
import { Event } from './event.mjs';

/** A member who has had no answer by then looks again, and repeats what is still undone. */
const PATIENCE_MS = 3000;
const PAUSE_MS = 60;
const SHARE_OF_FRIENDLIES = 0.12;

/** No field gives a bye. The Swiss of 40 takes more than one message to ping. */
const PLANS = [
  { title: 'Swiss', size: 8, rounds: 3, options: { rounds: 3, reporting: 'confirm' }, settings: { threads: true } },
  { title: 'Knockout', size: 8, options: { format: 'knockout', reporting: 'trust' } },
  { title: 'Double', size: 4, options: { format: 'double-elimination', reporting: 'confirm' } },
  { title: 'League', size: 4, rounds: 3, options: { format: 'round-robin', reporting: 'staff' } },
  {
    title: 'Pods',
    size: 8,
    options: { rounds: 2, 'match-size': 4, reporting: 'staff' },
    settings: { 'auto-rounds': true },
  },
  { title: 'Race', size: 6, rounds: 2, options: { format: 'free-for-all', rounds: 2, reporting: 'trust' } },
  { title: 'Open', size: 40, rounds: 2, options: { rounds: 2, reporting: 'trust' } },
];

/** A server that plays one kind of tournament over and over, with friendly matches in between. */
class Club extends Server {
  events = [];
  /** Each has a guest of its own and is sent once, so only a fault of the bot's can make it count twice. */
  friendlies = [];

  constructor(rig, plan, seed) {
    super(rig.discord, plan.size);
    Object.assign(this, { rig, plan, name: plan.title, random: seededRandom(seed) });
  }

  /** Once the trial is ending, it finishes the tournament in hand. */
  async play(trial) {
    do {
      const name = `${this.name} No ${this.events.length + 1}`;
      const event = new Event(this, { name, plan: this.plan, seed: Math.floor(this.random() * 2 ** 30) });
      this.events.push(event);
      await this.#playOut(event, trial);
    } while (!trial.isEnding);
  }

  async #playOut(event, trial) {
    while (!trial.isAbandoned) {
      await sleep(this.random() * PAUSE_MS);
      if (!trial.isOpen) continue;
      const isFriendly = !trial.isEnding && this.random() < SHARE_OF_FRIENDLIES;
      const known = trial.ledger.acknowledgements;
      const step = isFriendly ? this.#friendly() : await this.#look(event, trial);
      if (step === 'finished') return;
      if (step === 'waiting' || !trial.isOpen) continue;
      // An answer that never comes is a fault's doing. One that comes late is still entered in the ledger.
      const answered = trial.ledger.attempt(step, known).catch(() => {});
      await Promise.race([answered, this.rig.bot.ended, sleep(PATIENCE_MS, undefined, { ref: false })]);
    }
  }

  async #look(event, trial) {
    try {
      return await trial.read((rows) => event.nextStep(rows));
    } catch (error) {
      if (!trial.isOutOfReach(error)) throw error;
      return 'waiting';
    }
  }

  /** Half are dated in the past, which has the ratings replayed. */
  #friendly() {
    const guest = `Guest ${this.friendlies.length + 1}`;
    const key = `${this.name}: friendly of ${guest}`;
    this.friendlies.push({ guest, key });
    const date = this.random() < 0.5 ? 'yesterday' : undefined;
    const values = { player1: guest, player2: this.players[0].mention, score: '2-0', date };
    return {
      key,
      success: new RegExp(`^(?!⚠️)[^]*${guest}`),
      send: () => this.mod.command('ranking result-add', values),
    };
  }
}

export function foundClubs(rig, seed) {
  return PLANS.map((plan, index) => new Club(rig, plan, seed * PLANS.length + index));
}
