import { isUnplayedSlot } from '../bracket/advance.js';
import { requireNotCancelled, requireOwnPairing, requireStarted } from '../tournament/life-cycle.js';
import { isBye, type Match } from '../tournament/match.js';
import type { Stage } from '../tournament/stage.js';
import type { Tournament } from '../tournament/tournament.js';

export type UndoScope = 'round' | 'all' | 'bracket';

export function requireUndoable(tournament: Tournament): void {
  requireOwnPairing(tournament, 'rounds');
  requireStarted(tournament);
  requireNotCancelled(tournament);
}

/** A bracket goes whole, as it was laid out. */
export function undoScope({ kind }: Pick<Stage, 'kind'>, isAllAsked = false): UndoScope {
  return kind === 'bracket' ? 'bracket' : isAllAsked ? 'all' : 'round';
}

/** Of matches that are taken back, those that lose a result and those that lose a report. */
export function undoLosses(matches: readonly Match[]): Record<'played' | 'claimed', Match[]> {
  return {
    played: matches.filter((match) => match.result && !isBye(match) && !isUnplayedSlot(match)),
    claimed: matches.filter(({ state }) => state === 'reported' || state === 'disputed'),
  };
}
