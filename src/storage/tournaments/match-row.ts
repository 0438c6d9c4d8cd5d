import { LRUCache } from 'lru-cache';
import type { EntrantId } from '../../domain/tournament/entrant.js';
import { standingForfeits } from '../../domain/tournament/forfeit.js';
import { hasBeenPlayed, type Match, type MatchResult, seatingOf } from '../../domain/tournament/match.js';
import { flag, fromJson } from '../columns.js';
import type { TournamentTables } from './tables.js';

export interface StoredMatch extends Match {
  readonly isRated: boolean;
  /** When it got its entrants. Not known for one from before version 0.2. */
  readonly openedAt?: number | null;
  /** When it first had a result, which is its place in the ranking's history even after a correction. */
  readonly completedAt: number | null;
  /** Its result came from someone dropping, so restoring them can reopen it. */
  readonly isForfeitedByLeaving: boolean;
  /** For a team that has changed since: which of its earlier line-ups played. It lapses if the match is to be replayed. */
  readonly lineups?: Readonly<Record<EntrantId, number>>;
}

type Details = Pick<
  StoredMatch,
  'group' | 'bracket' | 'notes' | 'forfeits' | 'seating' | 'lineups' | 'replays' | 'table' | 'times'
>;

export const COLUMNS = [
  'number',
  'stage',
  'round',
  'state',
  'entrants',
  'result',
  'details',
  'is_rated',
  'opened_at',
  'completed_at',
  'forfeited_by_leaving',
] as const;

/** Thousands of matches share a handful of results, so each is parsed once and held once. */
const results = new LRUCache<string, MatchResult>({ max: 200, memoMethod: (text) => fromJson(text) });

export function fromRow(row: Pick<TournamentTables['matches'], (typeof COLUMNS)[number]>): StoredMatch {
  const match: StoredMatch = {
    number: row.number,
    stage: row.stage,
    round: row.round,
    entrants: fromJson(row.entrants),
    state: row.state,
    result: row.result === null ? null : results.memo(row.result),
    isRated: row.is_rated === 1,
    openedAt: row.opened_at,
    completedAt: row.completed_at,
    isForfeitedByLeaving: row.forfeited_by_leaving === 1,
  };
  return row.details === null ? match : Object.assign(match, fromJson<Details>(row.details));
}

export function changingColumns(match: StoredMatch) {
  const { group, bracket, notes, replays, table, times } = match;
  const forfeits = standingForfeits(match);
  const seating = seatingOf(match);
  const lineups = hasBeenPlayed(match) ? match.lineups : undefined;
  const hasDetails =
    (group ?? bracket ?? notes ?? forfeits ?? seating ?? lineups ?? replays ?? table ?? times) !== undefined;
  return {
    state: match.state,
    entrants: JSON.stringify(match.entrants),
    result: match.result && JSON.stringify(match.result),
    details: hasDetails
      ? JSON.stringify({ group, bracket, notes, forfeits, seating, lineups, replays, table, times })
      : null,
    is_rated: flag(match.isRated),
    opened_at: match.openedAt ?? null,
    completed_at: match.completedAt,
    forfeited_by_leaving: flag(match.isForfeitedByLeaving),
  };
}
