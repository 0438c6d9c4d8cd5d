import { seededRandom } from '../bench/harness/build.mjs';

const TICK = /✅/;

/** One tournament, in a channel of its own. Its next step is read from the database, as a member reads the screen. */
export class Event {
  #reports = new Map();

  constructor(server, { name, seed, plan }) {
    Object.assign(this, { server, name, seed, plan, channel: server.guild.addChannel(name) });
  }

  /** The result that a match is given, however often it has to be sent. */
  placesOf({ number, entrants }) {
    const random = seededRandom(this.seed + number);
    const luck = entrants.map(() => random());
    return luck.map((own) => 1 + luck.filter((other) => other > own).length);
  }

  keyOf(step) {
    return `${this.name}: ${step}`;
  }

  /** A step for the ledger, or `waiting` while it is the bot's turn, or `finished`. */
  async nextStep(select) {
    const { options, settings } = this.plan;
    const [stored] = await select('select * from tournaments where name = $1', this.name);
    if (!stored) return this.#staff('creation', 'tournament create', { name: this.name, ...options });
    if (stored.state === 'finished') return 'finished';
    if (settings && !stored.has_threads && !stored.has_auto_rounds)
      return this.#staff('settings', 'tournament settings', settings);

    const rows = (table) => select(`select * from ${table} where tournament_id = $1`, stored.id);
    const users = await rows('entrant_users');
    const absent = this.server.players.find(({ id }) => !users.some(({ user_id }) => user_id === id));
    if (absent) return this.#step(`entry of ${absent.name}`, TICK, () => this.#command(absent, 'join'));

    const matches = await rows('matches');
    const inPlay = matches.find(({ state }) => state === 'open' || state === 'reported');
    if (inPlay) return this.#play(this.#seated(inPlay, users));
    const round = Math.max(0, ...matches.map((match) => match.round));
    if (round > 0 && stored.has_auto_rounds) return 'waiting';
    if (round === this.plan.rounds) return this.#staff('finish', 'tournament finish');
    return this.#staff(`round ${round + 1}`, 'round create', {}, /is paired|is laid out/);
  }

  #seated({ number, state, entrants }, users) {
    const memberOf = (id) => this.server.guild.members.get(users.find(({ entrant_id }) => entrant_id === id).user_id);
    return { number, state, entrants: JSON.parse(entrants).map(memberOf) };
  }

  #play(match) {
    const { number, state, entrants } = match;
    const { reporting } = this.plan.options;
    const result = `result ${number}`;
    if (reporting === 'staff') return this.#staff(result, 'result set', this.#claim(match, 0), TICK);
    const report = (seat) => this.#command(entrants[seat], 'report', this.#claim(match, seat));
    if (reporting === 'trust') return this.#step(result, TICK, () => report(0));
    if (state === 'open') {
      return this.#step(`report ${number}`, /is that right/, async () => {
        this.#reports.set(number, await report(0));
        return this.#reports.get(number);
      });
    }
    // Where the report's reply never came, or its button has been tried, the opponent reports the same.
    const asking = this.#reports.get(number);
    this.#reports.delete(number);
    const canClick = asking?.buttons.includes('Confirm');
    return this.#step(result, TICK, () => (canClick ? entrants[1].click(asking, 'Confirm') : report(1)));
  }

  #claim(match, seat) {
    const places = this.placesOf(match);
    if (places.length === 2) return { match: match.number, score: places[seat] === 1 ? '2-1' : '1-2' };
    const order = places.map((_, index) => match.entrants[places.indexOf(index + 1)].mention);
    return { match: match.number, order: order.join(', ') };
  }

  #staff(step, line, values, success = new RegExp(`^(?!⚠️)[^]*${this.name}`)) {
    return this.#step(step, success, () => this.#command(this.server.mod, line, values));
  }

  #step(step, success, send) {
    return { key: this.keyOf(step), success, send };
  }

  #command(member, line, values) {
    const tournament = line === 'tournament create' ? undefined : this.name;
    return member.command(line, { ...values, tournament }, { channel: this.channel });
  }
}
