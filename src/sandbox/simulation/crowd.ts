import { at, chunks } from '../../domain/basics/lists.js';
import type { Random } from '../../domain/basics/random.js';
import type { Channel } from '../discord/channel.js';
import type { Guild } from '../discord/guild.js';
import type { Member } from '../discord/member.js';
import type { Message } from '../discord/message.js';
import { finishingOrder, gamesOf } from './luck.js';
import { buttonIn, filledIn, messageOf, run } from './requests.js';
import { type Entrant, type Match, sidesOf, type Tournament } from './scouting.js';

/** The buttons by which a member agrees to another's report or invitation. */
const AGREEMENTS = ['report-confirm', 'played-confirm', 'team-accept'];
const QUESTIONS = 'answers-open';

export interface Cast {
  guild: Guild;
  /** Enters results for guests, and where only staff may. */
  organiser: Member;
  players: readonly Member[];
  random: Random;
}

/** Simulated members. They use the same commands and buttons as anyone. */
export class Crowd {
  constructor(
    private readonly cast: Cast,
    private readonly channel: Channel,
  ) {}

  /** Gives the number of entries made. */
  async signUp({ key: tournament, entrants, settings }: Tournament): Promise<number> {
    const free = this.cast.players.filter(({ id }) => !entrants.some(({ users }) => users.includes(id)));
    const teams = chunks(free, settings.teamSize).filter((team) => team.length === settings.teamSize);
    for (const team of teams) {
      const teammates =
        team
          .slice(1)
          .map(({ mention }) => mention)
          .join(' ') || undefined;
      const captain = at(team, 0);
      const reply = await run(captain, this.channel, 'join', { tournament, teammates });
      const questions = buttonIn(reply, QUESTIONS);
      if (questions) await filledIn(captain, await captain.click(reply, questions));
      await this.#agreeTo(reply, team.slice(1));
    }
    return teams.length;
  }

  async checkIn({ key: tournament, entrants }: Tournament): Promise<number> {
    const absent = entrants.filter(({ checkedIn, status }) => !checkedIn && status === 'active');
    const members = absent.flatMap((entrant) => this.#memberOf(entrant) ?? []);
    for (const member of members) await run(member, this.channel, 'checkin', { tournament });
    return members.length;
  }

  /** The winner reports and an opponent confirms. Staff enter whatever that does not settle. */
  async play(match: Match, tournament: Tournament): Promise<void> {
    const sides = sidesOf(match, tournament);
    const order = finishingOrder(sides, this.cast.random);
    const games = gamesOf(tournament.stages[match.stage - 1]?.bestOf ?? 3, this.cast.random);
    const resultFor = (first: Entrant | undefined) => ({
      tournament: tournament.key,
      match: match.number,
      ...(sides.length > 2
        ? { order: order.map(({ name, users }) => (users[0] ? `<@${users[0]}>` : name)).join(', ') }
        : { score: (first === order[0] ? games : games.toReversed()).join('-') }),
    });

    const [reporter, opponent] = order.map((entrant) => this.#memberOf(entrant));
    if (reporter && opponent && match.state === 'open' && tournament.settings.reporting !== 'staff') {
      const report = await run(reporter, this.#roomOf(reporter, opponent), 'report', resultFor(order[0]));
      await this.#agreeTo(report, [opponent]);
      if (!report.isEphemeral) return;
    }
    await run(this.cast.organiser, this.channel, 'result set', resultFor(sides[0]));
  }

  /** Says yes to every report and invitation that waits for one of them. Gives their number. */
  async agreeToAll(): Promise<number> {
    const { guild, players, organiser } = this.cast;
    let agreed = 0;
    for (const message of [...guild.channels, ...guild.activeThreads].flatMap((channel) => channel.messages)) {
      const asked = [...players, organiser].filter(
        ({ id }) => message.pinged.users.includes(id) && id !== message.cause?.user.id,
      );
      if (await this.#agreeTo(message, asked)) agreed++;
    }
    return agreed;
  }

  async #agreeTo(message: Message, members: readonly Member[]): Promise<boolean> {
    let hasAgreed = false;
    for (const member of members) {
      const button = buttonIn(message, ...AGREEMENTS);
      if (!button || message.isEphemeral) break;
      if (!messageOf(await member.click(message, button)).isEphemeral) hasAgreed = true;
    }
    return hasAgreed;
  }

  #memberOf({ users }: Entrant): Member | undefined {
    return [...this.cast.players, this.cast.organiser].find(({ id }) => users.includes(id));
  }

  #roomOf(...members: Member[]): Channel {
    const isTheirs = ({ memberIds }: Channel) => members.every(({ id }) => memberIds.has(id));
    return this.cast.guild.activeThreads.findLast(isTheirs) ?? this.channel;
  }
}
