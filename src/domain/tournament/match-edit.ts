import { isSameJson } from '../basics/same-json.js';
import { isUnplayedSlot } from '../bracket/advance.js';
import type { EntrantId } from './entrant.js';
import { isBye, isInPlay, type Match, seated } from './match.js';

export interface MatchEdit<M extends Match = Match> {
  readonly before: M;
  readonly after: M;
}

/** Who takes whose seat. */
export type Substitutions = ReadonlyMap<EntrantId, EntrantId>;

export function isRealChange({ before, after }: MatchEdit): boolean {
  const essentials = ({ entrants, state, result, forfeits, replays }: Match) =>
    JSON.stringify([entrants, state, result, forfeits, replays]);
  return essentials(before) !== essentials(after);
}

export function changesSeats({ before, after }: MatchEdit): boolean {
  return !isSameJson(before.entrants, after.entrants);
}

/** A match with other entrants, or one that was still waiting for them, starts now and has no games. */
export function startedAfresh(edit: MatchEdit, now: number) {
  return changesSeats(edit) || [edit.before, edit.after].some(({ state }) => state === 'waiting')
    ? { openedAt: now, replays: undefined }
    : {};
}

/** Whether anybody had been told to play it. */
export function wasUnderWay({ before }: MatchEdit): boolean {
  return before.state !== 'waiting' && !isUnplayedSlot(before);
}

/** Whether this edit makes the match playable, so that its entrants must be told. */
export function becomesReady(edit: MatchEdit): boolean {
  return !wasUnderWay(edit) && edit.after.state !== 'waiting' && seated(edit.after).length > 1;
}

export function endsPlay({ before, after }: MatchEdit): boolean {
  return isInPlay(before) && !isInPlay(after);
}

/** A match that loses its result is voided where it also loses its entrants, and reopened where it can be played. */
export function fateOf({ before, after }: MatchEdit): 'voided' | 'reopened' | 'changed' {
  if (!before.result || after.result) return 'changed';
  return after.state === 'waiting' ? 'voided' : 'reopened';
}

/** Those who sat in one of these matches, and now sit in none of them. */
export function unseatedBy(edits: readonly MatchEdit[]): EntrantId[] {
  const stillSeated = new Set(edits.flatMap(({ after }) => seated(after)));
  return [...new Set(edits.flatMap(({ before }) => seated(before)))].filter((id) => !stillSeated.has(id));
}

/** With other entrants a match loses its result, but a bye stays a bye. A bracket's match waits to be resolved again. */
export function reseated<M extends Match>(match: M, substitutions: Substitutions): M {
  const entrants = match.entrants.map((id) => (id === null ? id : (substitutions.get(id) ?? id)));
  const fresh = { ...match, entrants, forfeits: undefined };
  if (match.bracket) return { ...fresh, state: 'waiting', result: null };
  const notes = seated(fresh).map((entrant) => ({ entrant, reason: 'by-hand' }));
  return isBye(match) ? { ...fresh, notes } : { ...fresh, notes, state: 'open', result: null };
}
