import type { OfFormat } from '../pairing/traits.js';
import type { RatingChange } from '../rating/change.js';
import { type OpenMatch, roundInPlay } from './league.js';
import type { Match } from './match.js';
import type { TournamentState } from './tournament.js';

/** With more matches than this in play, the last round is taken to be unfinished. That spares most results a query. */
const MOST_REPLAYS = 50;

/** Where a tournament stands after a change to its matches. */
export interface Progress {
  /** How many matches still need a result. */
  readonly inPlay: number;
  /** The next round, the cut or the finish is on its way, unasked. */
  readonly isMovingOn: boolean;
  /** The change lies in a span whose ratings are final, so it moved none. */
  readonly isFrozen: boolean;
  /** What the result did to its players' ratings. */
  readonly ratings?: readonly RatingChange[];
}

export interface NewResults {
  readonly state: TournamentState;
  readonly stage: OfFormat & { readonly number: number };
  /** The stage's last so far. */
  readonly round: number;
  /** The matches that were in play until now. */
  readonly ended: readonly Pick<Match, 'stage' | 'round'>[];
  /** How many matches still need a result, in any stage. */
  readonly inPlay: number;
}

/** A bracket ends its tournament with its last result. */
export const isBracketOver = (state: TournamentState, inPlay: number): boolean => state === 'running' && inPlay === 0;

/** What can be told without the open matches. Only a result of the last round, or the last result of all, completes it. */
export function mayCompleteRound({ state, stage, round, ended, inPlay }: NewResults): boolean {
  if (state !== 'running' || ended.length === 0) return false;
  const isOfRound = ended.some((match) => match.stage === stage.number && match.round === round);
  return inPlay === 0 || (isOfRound && inPlay <= MOST_REPLAYS);
}

/** `open` are the stage's matches in play. The replay of an earlier round's match holds nothing up. */
export function isRoundComplete(results: NewResults, open: readonly OpenMatch[]): boolean {
  const { stage, round } = results;
  return (
    mayCompleteRound(results) &&
    open.every((match) => match.round !== round) &&
    roundInPlay(stage, open, round) === round
  );
}
