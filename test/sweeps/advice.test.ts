import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { isInPlay } from '../../src/domain/tournament/match.js';
import { searchTournaments } from '../../src/storage/tournaments/tournaments.js';
import { stretched } from '../support/pseudo-language.js';
import { RandomEvent } from '../tournaments/random/random-event.js';
import { adviceIn, unknownIn } from './advice.js';
import { ALL_COMMANDS, isRefusal } from './catalogue.js';
import { englishIn, usePseudoWorld } from './language.js';
import { garbledIn, marked, rendered, shownBy } from './markup.js';
import { Scene } from './scene.js';
import { goThrough, valuesFor } from './using.js';

const world = usePseudoWorld();

/** `RANDOM_PLAY_SEEDS=50` searches further than a usual run has time for. */
const SEEDS = Number(process.env.RANDOM_PLAY_SEEDS ?? 1);
const STEPS = 40;

const IN_PLAY = ALL_COMMANDS.filter(
  ({ line, options }) => options.some(({ name }) => name === 'tournament') && !/^(challonge|bracket)/.test(line),
);

/** Advice may rightly meet these refusals, which ask for something that has to come first anyway. */
const STEP_ON_THE_WAY = new RegExp(['needs at least two', 'needs a linked'].map((words) => stretched(words)).join('|'));

const reasonOf = (refusal) => rendered(refusal.text).split('\n')[0];

/** A random event in which every command of the catalogue has its turn, and people do as a refusal tells them. */
class AdvisedEvent extends RandomEvent {
  faults = [];
  #endings = new Set();

  /** What the options of a command are drawn from. */
  async #scene() {
    const { play } = await this.state();
    const match = this.pick(play.matches.filter(isInPlay)) ?? this.pick(play.matches);
    const seated = play.entrants.filter(({ id }) => match?.entrants.includes(id)).map(({ name }) => name);
    this.scene ??= new Scene(world, this.server);
    return Object.assign(this.scene, { match: match?.number ?? 1, seated });
  }

  async useAnyCommand() {
    const command = this.pick(IN_PLAY);
    const extras = command.options.filter(() => this.chance(1 / command.options.length));
    const member = command.access === 'everyone' ? this.pick(this.people) : this.server.mod;
    const scene = await this.#scene();
    const values = await valuesFor(scene, command, extras);
    this.history.push(`${member.name} /${command.line} ${Object.keys(values)}`);
    const reply = await goThrough(scene, member, await member.command(command.line, values));
    await this.#heed(member, { line: command.line, values }, reply);
  }

  async run(member, line, values = {}) {
    return this.#heed(member, { line, values }, await super.run(member, line, values));
  }

  async click(member, message, label) {
    return this.#heed(member, { values: {} }, await super.click(member, message, label));
  }

  /**
   * Runs a recommended command about the same match and person. Advice may leave an option to the reader, so a few
   * are tried. Gives the reasons for which it was refused, or none if it was accepted.
   */
  async #follow(member, { command, named, values }, about) {
    const user = command.access === 'everyone' ? member : this.server.mod;
    const kept = Object.entries(about).filter(([name]) =>
      command.options.some((one) => one.required && one.name === name),
    );
    const spare = command.options.filter(({ name, required }) => !required && name !== 'tournament').slice(0, 2);
    const reasons = new Set();
    for (const extras of [named, ...spare.map((option) => [...named, option])]) {
      const scene = await this.#scene();
      const given = { ...(await valuesFor(scene, command, extras)), ...Object.fromEntries(kept), ...values };
      this.history.push(`${user.name}, as advised, /${command.line} ${Object.keys(given)}`);
      const reply = await goThrough(scene, user, await user.command(command.line, given));
      if (!isRefusal(reply)) return [];
      reasons.add(reasonOf(reply));
    }
    return [...reasons];
  }

  async #heed(member, refused, refusal) {
    if (!isRefusal(refusal) || this.isEnding) return refusal;
    const [reason, ...lines] = rendered(refusal.text).split('\n');
    const nextStep = lines.join('\n');
    const { entrants } = (await this.state()).play;
    const entrant = entrants.find(({ name }) => reason.includes(`${name} `))?.name ?? refused.values.entrant;
    const about = JSON.parse(JSON.stringify({ entrant, match: refused.values.match }));
    // The command that was refused is named in order to say what to type differently, which only a reader can do.
    const advice = adviceIn(nextStep).filter(({ fault }) => !fault);
    const others = advice.filter(
      ({ command, values }) => command.line !== refused.line || Object.keys(values).length > 0,
    );
    const outcomes = [];
    for (const one of others) outcomes.push(await this.#follow(member, one, about));

    const isGuessed = ({ command }) => command.options.some(({ name, required }) => required && !(name in about));
    // Where the reason varies with the options, better ones might have been accepted.
    const isFinal = (reasons) => reasons.length === 1 && !STEP_ON_THE_WAY.test(reasons[0]);
    const isDeadEnd =
      advice.length > 0 && advice.length === others.length && !advice.some(isGuessed) && outcomes.every(isFinal);
    if (outcomes.flat().includes(reason) || isDeadEnd)
      this.faults.push(`${reason} ${nextStep} That led to: ${outcomes}`);
    return refusal;
  }

  /** Ends a copy of the event, unless one was ended from a state of the same shape. */
  async endCopy() {
    const { tournament, play } = await this.state();
    const kinds = (rows, key) => [...new Set(rows.map((row) => row[key]))].toSorted();
    const shape = [tournament.state, play.stages.length, kinds(play.matches, 'state'), kinds(play.entrants, 'status')];
    if (this.#endings.has(String(shape))) return;
    this.#endings.add(String(shape));
    const { arbiter, history } = this;
    const server = arbiter.server();
    const imported = await server.staff('tournament import', {
      file: { name: 'copy.json', content: JSON.stringify(await this.server.export()) },
    });
    if (isRefusal(imported)) throw new Error(`The export cannot be imported: ${imported.text}`);
    const [{ id }] = await searchTournaments(arbiter.bot.services.store.db, { guildId: server.guild.id, most: 1 });
    const copy = Object.assign(new RandomEvent(), {
      arbiter,
      server,
      id,
      history,
      random: this.random,
      teamSize: this.teamSize,
    });
    await copy.playToEnd();
  }
}

test('every command and option that the source names exists', () => {
  const files = readdirSync('src', { recursive: true }).filter(
    (file) => /\.tsx?$/.test(file) && !/^sandbox/.test(file),
  );
  const faults = files.flatMap((file) => {
    const literals = readFileSync(`src/${file}`, 'utf8').match(/'[^'\n]*'|"[^"\n]*"|`[^`\n]*`/g) ?? [];
    const sentences = literals
      .map((literal) => literal.slice(1, -1).replace(/\.?\}+/g, '.'))
      .filter((text) => /[a-z] [a-z]/.test(text));
    return sentences.flatMap(unknownIn).map((fault) => `${file}: ${fault}`);
  });
  expect(faults).toEqual([]);
});

const VARIANTS = [{}, { 'match-size': 3 }, { 'team-size': 2, 'best-of': 3 }];
const runs = VARIANTS.flatMap((variant, index) =>
  Array.from({ length: SEEDS }, (_, run) => [variant, run * 100 + index * 10]),
);

test.each(runs)(
  'in every format with %o, advice can be followed and the event can always be ended (seed %i)',
  async (variant, seed) => {
    const { arbiter } = world;
    const formats = await arbiter.server().mod.autocomplete('tournament create', 'format');
    const faults = new Set();
    for (const [index, { value: format }] of formats.entries()) {
      const options = { format, name: marked('Cup'), ...variant };
      if (isRefusal(await arbiter.server().staff('tournament create', options))) continue;
      const stop = arbiter.discord.watch((message) => {
        const shown = message ? shownBy(message) : '';
        for (const fault of [...unknownIn(shown), ...garbledIn(shown), ...englishIn(shown)]) faults.add(fault);
      });
      const event = await AdvisedEvent.open(arbiter, options, seed + index, marked);
      try {
        for (let step = 0; step < STEPS; step++) {
          await (event.chance(0.3) ? event.useAnyCommand() : event.act(await event.state()));
          await event.endCopy();
        }
        event.isEnding = true;
        await event.playToEnd();
      } catch (error) {
        error.message += `\nIn ${format}, after:\n${event.history.slice(-12).join('\n')}`;
        throw error;
      } finally {
        stop();
      }
      for (const fault of event.faults) faults.add(fault);
    }
    expect([...faults]).toEqual([]);
  },
  180_000,
);
