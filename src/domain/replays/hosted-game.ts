import { isSameJson } from '../basics/same-json.js';
import type { EntrantId } from '../tournament/entrant.js';
import { inSeatOrder, isInPlay, type Match } from '../tournament/match.js';
import type { Roster } from '../tournament/roster.js';
import type { FinishedGame, Replay, Side } from './game.js';
import { asReplay } from './identify.js';

/** What a game that the bot opens for a match is to be. */
export interface GameOrder {
  readonly entrants: readonly (EntrantId | null)[];
  /** Lichess ids, by the order of the entrants. */
  readonly accounts: readonly [string, string];
  readonly white: Side;
  readonly clock: string;
}

/** A match has at most one: the game that is to be played next. */
export interface HostedGame {
  readonly tournamentId: number;
  readonly match: number;
  readonly order: GameOrder;
  /** `null` where Lichess would not open it. */
  readonly gameId: string | null;
  /** One that is `held` is left to staff: it is neither asked for nor replaced. */
  readonly step: 'offered' | 'started' | 'held';
  readonly openedAt: number;
}

/** A game that waits for the players of a match. */
export interface Playable {
  readonly match: Match;
  readonly order: GameOrder;
  readonly url: string;
}

/** Whoever the pairing puts first has White, and the colours change with each game. */
function whiteOf(match: Match): Side {
  const first = inSeatOrder(match)[0] === match.entrants[0] ? 0 : 1;
  return (first + (match.replays?.length ?? 0)) % 2 === 0 ? 0 : 1;
}

interface Setup {
  readonly roster: Roster;
  /** Lichess ids, by Discord id. */
  readonly accounts: ReadonlyMap<string, string>;
  readonly clock: string | null;
}

/** Only a match of two single players, who have both linked an account, gets a game. */
export function orderFor(match: Match, { roster, accounts, clock }: Setup): GameOrder | undefined {
  const [first, second] = match.entrants.map((id) => {
    const [user = '', teammate] = roster.get(id ?? '')?.users ?? [];
    return teammate ? undefined : accounts.get(user);
  });
  if (clock === null || match.entrants.length !== 2 || !first || !second) return undefined;
  return { entrants: match.entrants, accounts: [first, second], white: whiteOf(match), clock };
}

/** `null` if it was not played by the accounts that it was opened for. */
export function hostedReplay({ order }: HostedGame, game: FinishedGame): Replay | null {
  if (!order.accounts.every((account) => game.players.some(({ id }) => id === account))) return null;
  return asReplay(game, game.players[0].id === order.accounts[0] ? 0 : 1, true);
}

export function isFor({ order }: HostedGame, match: Match | undefined): boolean {
  return match !== undefined && isInPlay(match) && isSameJson(order.entrants, match.entrants);
}

/** A game that has begun is played out, whatever has changed since. */
export function isOutdated({ step, order }: HostedGame, wanted: GameOrder | undefined): boolean {
  const essentials = (one?: GameOrder) => JSON.stringify([one?.accounts, one?.clock]);
  return step !== 'started' && essentials(order) !== essentials(wanted);
}
