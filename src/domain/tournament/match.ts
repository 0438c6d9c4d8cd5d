import type { Replay } from '../replays/game.js';
import type { EntrantId } from './entrant.js';
import type { MatchTimes } from './match-times.js';

export const MATCH_STATES = ['waiting', 'open', 'reported', 'disputed', 'complete'] as const;
export type MatchState = (typeof MATCH_STATES)[number];

export const OUTCOMES = ['played', 'forfeit', 'bye', 'half-bye'] as const;
export type Outcome = (typeof OUTCOMES)[number];

/** Every list follows the order of the match's entrants. */
export interface MatchResult {
  readonly outcome: Outcome;
  /**
   * 1 is first, and those who tie share the better place: `[1, 1, 3]`. `null` is no place, as when all forfeit or one
   * of a larger table does. In a forfeit of two, the one who stayed is 1 and the other 2.
   */
  readonly places: readonly (number | null)[];
  /** Games won, where they are known. */
  readonly scores: readonly number[] | null;
  readonly drawnGames: number;
  /** The points of each game, where the score was given game by game. */
  readonly games?: readonly (readonly number[])[];
  /** What a plugin's calculator awarded, kept so that the table outlives the plugin. */
  readonly points?: readonly number[];
}

export const BRACKET_SIDES = ['winners', 'losers', 'final', 'reset', 'third-place'] as const;
export type BracketSide = (typeof BRACKET_SIDES)[number];

/** Where a bracket slot's entrant comes from: a seed of the stage, or a place in an earlier match. */
export type SlotSource = { readonly seed: number } | { readonly match: number; readonly place: number };

export interface BracketPosition {
  readonly side: BracketSide;
  /** In the order of the match's entrants. */
  readonly sources: readonly SlotSource[];
  /** How many finish above the line. No tie may cross it. */
  readonly advance: number;
}

export const PAIRING_REASONS = [
  'floated-down',
  'floated-up',
  'rematch',
  'by-hand',
  'lowest',
  'requested',
  'opponent-left',
] as const;

/** Why one entrant sits where they do, where that is not plain. The last three reasons explain a bye. */
export interface PairingNote {
  readonly entrant: EntrantId;
  readonly reason: (typeof PAIRING_REASONS)[number];
}

export interface Match {
  /** Unique in its tournament. */
  readonly number: number;
  readonly stage: number;
  /** Counts from 1 in each stage, and on each side of a bracket. */
  readonly round: number;
  /** `null` is a bracket slot whose entrant is not known yet or, once the match is past waiting, never comes. */
  readonly entrants: readonly (EntrantId | null)[];
  readonly state: MatchState;
  /** Set exactly when the match is complete. */
  readonly result: MatchResult | null;
  readonly group?: number;
  /** Where it is played, in an event that numbers its tables. */
  readonly table?: number;
  readonly times?: MatchTimes;
  readonly bracket?: BracketPosition;
  readonly notes?: readonly PairingNote[];
  /** Those who have forfeited a table of more than two, which the others still play. */
  readonly forfeits?: readonly EntrantId[];
  /** Who sits where in a bracket, where that is not the order of `entrants`, which follows the bracket's lines. */
  readonly seating?: readonly EntrantId[];
  /** The games that were read from a game site, in the order played. Never empty. */
  readonly replays?: readonly Replay[];
}

export const IN_PLAY_STATES = ['open', 'reported', 'disputed'] as const satisfies readonly MatchState[];

export function isInPlay(match: Match): boolean {
  return match.state !== 'waiting' && match.state !== 'complete';
}

/** A report shows that a match was played, even before it is confirmed. One that is opened again is still to play. */
export function hasBeenPlayed({ state }: Pick<Match, 'state'>): boolean {
  return state !== 'waiting' && state !== 'open';
}

export function isBye(match: Match): boolean {
  return match.result?.outcome === 'bye' || match.result?.outcome === 'half-bye';
}

export function seated(match: Pick<Match, 'entrants'>): EntrantId[] {
  return match.entrants.filter((entrant) => entrant !== null);
}

/** The numbers of the bracket matches whose entrants go on to this one. */
export function feedersOf({ bracket }: Match): number[] {
  return [...new Set(bracket?.sources.flatMap((source) => ('match' in source ? [source.match] : [])))];
}

export function isSeededInto({ bracket, entrants }: Match, entrant: EntrantId): boolean {
  return 'seed' in (bracket?.sources[entrants.indexOf(entrant)] ?? {});
}

/** The match's `seating`, which lapses when anybody else takes a place in it. */
export function seatingOf({ seating, entrants }: Match): readonly EntrantId[] | undefined {
  if (!seating) return undefined;
  return seating.length === entrants.filter((id) => id !== null).length &&
    entrants.every((id) => id === null || seating.includes(id))
    ? seating
    : undefined;
}

/** From the first side, or the first seat, to the last. */
export function inSeatOrder(match: Match): readonly EntrantId[] {
  const { entrants } = match;
  return seatingOf(match) ?? (entrants.every((id) => id !== null) ? entrants : seated(match));
}

export function byeResult(outcome: 'bye' | 'half-bye' = 'bye'): MatchResult {
  return { outcome, places: [1], scores: null, drawnGames: 0 };
}

/** With fewer than two placed, nobody has beaten anybody in play. */
export function resultOfPlaces(places: MatchResult['places']): MatchResult {
  const outcome = places.filter((place) => place !== null).length < 2 ? 'forfeit' : 'played';
  return { outcome, places, scores: null, drawnGames: 0 };
}

export function completed<M extends Match>(match: M, result: MatchResult): M {
  return { ...match, state: 'complete', result };
}

export function reopened<M extends Match>(match: M): M {
  return { ...match, state: 'open', result: null };
}

/** What would make `table` a rematch for one who sits at it. For a table of two, having shared a larger one does not. */
export function earlierMeeting<M extends Match>(
  history: readonly M[],
  entrant: EntrantId,
  table: readonly EntrantId[],
): M | undefined {
  return history.find(
    ({ entrants }) =>
      (table.length > 2 || entrants.length === 2) &&
      entrants.includes(entrant) &&
      table.some((other) => other !== entrant && entrants.includes(other)),
  );
}
