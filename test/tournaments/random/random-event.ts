import { expect } from 'vitest';
import { seededRandom, shuffled } from '../../../src/domain/basics/random.js';
import { isInPlay } from '../../../src/domain/tournament/match.js';
import { readPlay } from '../../../src/services/tournament-state/read-play.js';
import { loadSnapshot } from '../../../src/services/tournament-state/snapshot.js';
import { searchTournaments } from '../../../src/storage/tournaments/tournaments.js';
import { ACTIONS } from './actions.js';
import { expectKeptTableExact } from './kept-table.js';

/** A tournament whose staff and players do anything at all, by a seed. */
export class RandomEvent {
  /** Archived by the bot, and then reopened by a member who pressed an old button in them. */
  reopenedThreads = new Set();
  history = [];

  static async open(arbiter, { rules, ...options }, seed, named = (name) => name) {
    const event = Object.assign(new this(), { arbiter, server: arbiter.server(), random: seededRandom(seed) });
    const { server } = event;
    event.teamSize = options['team-size'] ?? 1;
    event.people = Array.from({ length: 11 * event.teamSize }, (_, index) =>
      server.member(named(`Player ${index + 1}`)),
    );
    await server.tournament([], options);
    if (rules) expect((await server.staff('tournament rules', rules)).text).not.toContain('⚠️');
    const size = 5 + event.upTo(4);
    for (let index = 0; index < size; index++) {
      const [user, mate] = event.people.slice(index * event.teamSize);
      await server.staff('entrant add', { user, teammates: event.teamSize > 1 ? mate.mention : undefined });
    }
    [{ id: event.id }] = await searchTournaments(arbiter.bot.services.store.db, { guildId: server.guild.id, most: 1 });
    return event;
  }

  upTo(most) {
    return Math.floor(this.random() * (most + 1));
  }

  pick(items) {
    return items[this.upTo(items.length - 1)];
  }

  chance(probability) {
    return this.random() < probability;
  }

  async state() {
    await this.arbiter.settle();
    const { services } = this.arbiter.bot;
    const snapshot = await loadSnapshot(services, this.id);
    // It is brought up to date from the one before, and must equal a fresh reading.
    expect(snapshot.play).toEqual(await readPlay(services.store.db, this.id));
    if (snapshot.tournament.state === 'running') await expectKeptTableExact(services, snapshot);
    return snapshot;
  }

  /** A finishing order of a match, in the words that `order` takes. */
  orderOf({ play }, match) {
    const names = play.entrants.filter(({ id }) => match.entrants.includes(id)).map(({ name }) => name);
    const hasKills = names.length > 2 && play.stages[match.stage - 1]?.scorePoints;
    return shuffled(names, this.random)
      .map((name) => (hasKills ? `${name} (${this.upTo(9)})` : name))
      .join(', ');
  }

  /** Runs a command, and answers whatever it asks. */
  async run(member, line, values = {}) {
    const given = Object.entries(values).map(([name, value]) => `${name}:${value?.name ?? value}`);
    this.history.push(`${member.name} /${line} ${given.join(' ')}`);
    return this.#answered(member, await member.command(line, values));
  }

  async click(member, message, label) {
    this.history.push(`${member.name} presses ${label}`);
    const thread = this.server.guild.threads.find(({ id }) => id === message.channelId);
    if (thread?.isArchived) this.reopenedThreads.add(thread);
    return this.#answered(member, await member.click(message, label));
  }

  async #answered(member, first) {
    let reply = first;
    while (reply.isEphemeral && reply.buttons.includes('Cancel')) {
      const labels = reply.buttons.filter((label) => label !== 'Cancel');
      if (labels.length > 0) reply = await member.click(reply, this.pick(labels));
      else reply = await member.select(reply, this.pick(reply.selects[0].options).value);
      if (reply.kind === 'modal') reply = await member.submit(reply, { answer: this.#placed(reply) });
    }
    this.history.push(`  ${reply.text.split('\n')[0]}`);
    return reply;
  }

  /** A lobby's form, with its names placed as they are listed. */
  #placed({ fields: [{ input }] }) {
    return input.value
      .split('\n')
      .map((line, index) => line.replace(/:[^:]*$/, `: ${index + 1}`))
      .join('\n');
  }

  async act(state) {
    const action = this.pick(ACTIONS.flatMap(({ weight, run }) => Array(weight).fill(run)));
    const reply = await action(this, state);
    const isRefused = Boolean(reply?.isEphemeral && reply.text.startsWith('⚠️'));
    // A refusal gives its cause and then, on a line of its own, what to do next.
    if (isRefused) expect(reply.text).toMatch(/\S\n\S/);
    return { isRefused };
  }

  /** Whatever has happened, plain commands must still bring it to an end. */
  async playToEnd() {
    const { mod } = this.server;
    for (let step = 0; step < 200; step++) {
      // A format with no last round pairs itself for as long as auto-rounds is on.
      if (step === 150) await this.run(mod, 'tournament settings', { 'auto-rounds': false });
      const state = await this.state();
      const open = state.play.matches.find(isInPlay);
      if (state.tournament.state === 'finished') return;
      if (state.tournament.state === 'cancelled') await this.run(mod, 'tournament reopen');
      else if (open) await this.run(mod, 'result set', { match: open.number, order: this.orderOf(state, open) });
      else if (state.tournament.state === 'running') await this.run(mod, 'tournament finish');
      else if ((await this.run(mod, 'round create')).isEphemeral)
        await this.run(mod, 'entrant add', { name: `Filler ${step}` });
    }
    throw new Error('The tournament cannot be brought to an end');
  }
}
