import { LRUCache } from 'lru-cache';
import { at } from '../../domain/basics/lists.js';
import type { EntrantId } from '../../domain/tournament/entrant.js';
import { standingForfeits } from '../../domain/tournament/forfeit.js';
import {
  hasBeenPlayed,
  IN_PLAY_STATES,
  type Match,
  type MatchResult,
  type MatchState,
  seatingOf,
} from '../../domain/tournament/match.js';
import { batches, flag, fromJson } from '../columns.js';
import type { Db } from '../database.js';
import { insertion, statement } from '../statement.js';
import type { NewRow } from '../tables.js';
import type { TournamentTables } from './tables.js';
import { currentVersion, notePruning } from './versions.js';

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

const COLUMNS = [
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

function fromRow(row: Pick<TournamentTables['matches'], (typeof COLUMNS)[number]>): StoredMatch {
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

function changingColumns(match: StoredMatch) {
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

const insertRows = insertion((db, rows: NewRow<'matches'>[]) => db.insertInto('matches').values(rows));
const insertSlotRows = insertion((db, rows: NewRow<'match_slots'>[]) => db.insertInto('match_slots').values(rows));
const updateRow = statement((db, tournamentId: number, number: number, columns: Partial<NewRow<'matches'>>) =>
  db
    .updateTable('matches')
    .set(columns)
    .set({ version: db.selectFrom('tournaments').select('version').where('id', '=', tournamentId) })
    .where('tournament_id', '=', tournamentId)
    .where('number', '=', number),
);

async function insertSlots(db: Db, tournamentId: number, matches: readonly Match[]): Promise<void> {
  const slots = matches.flatMap(({ number, entrants, bracket }) =>
    entrants.map((entrant, slot) => {
      const source = bracket?.sources[slot];
      const feeder = source && 'match' in source ? source.match : null;
      return { tournament_id: tournamentId, match_number: number, slot, entrant_id: entrant, source_match: feeder };
    }),
  );
  await insertSlotRows(db, slots);
}

export async function insertMatches(db: Db, tournamentId: number, matches: readonly StoredMatch[]): Promise<void> {
  const version = await currentVersion(db, tournamentId);
  const rows = matches.map((match) => {
    const { number, stage, round } = match;
    return { tournament_id: tournamentId, number, stage, round, version, ...changingColumns(match) };
  });
  await insertRows(db, rows);
  await insertSlots(db, tournamentId, matches);
}

export async function updateMatch(db: Db, tournamentId: number, match: StoredMatch, isReseated = false): Promise<void> {
  await updateRow(db, tournamentId, match.number, changingColumns(match));
  if (!isReseated) return;
  await db
    .deleteFrom('match_slots')
    .where('tournament_id', '=', tournamentId)
    .where('match_number', '=', match.number)
    .execute();
  await insertSlots(db, tournamentId, [match]);
}

export async function moveToRound(db: Db, tournamentId: number, { number, round }: Match): Promise<void> {
  await updateRow(db, tournamentId, number, { round });
}

/** Only where the result is still `from`, so that it is safe outside the tournament's lock. */
export async function replaceResult(
  db: Db,
  tournamentId: number,
  { number, from, to }: { number: number; from: MatchResult; to: MatchResult },
): Promise<void> {
  await db
    .updateTable('matches')
    .set({ result: JSON.stringify(to) })
    .where((where) => where.and({ tournament_id: tournamentId, number, result: JSON.stringify(from) }))
    .execute();
}

export async function deleteMatches(db: Db, tournamentId: number, numbers: readonly number[]): Promise<void> {
  if (numbers.length > 0) await notePruning(db, tournamentId);
  for (const batch of batches(numbers)) {
    await db.deleteFrom('matches').where('tournament_id', '=', tournamentId).where('number', 'in', batch).execute();
  }
}

function matchesOf(db: Db, tournamentId: number) {
  return db.selectFrom('matches').select(COLUMNS).where('tournament_id', '=', tournamentId);
}

const byNumber = (a: Match, b: Match) => a.number - b.number;

interface MatchFilter {
  readonly stage?: number;
  readonly round?: number;
  readonly states?: readonly MatchState[];
  /** A version of the tournament. */
  readonly changedSince?: number;
}

const selectFiltered = statement((db, tournamentId: number, filter: MatchFilter) => {
  let query = matchesOf(db, tournamentId);
  if (filter.stage !== undefined) query = query.where('stage', '=', filter.stage);
  if (filter.round !== undefined) query = query.where('round', '=', filter.round);
  if (filter.changedSince !== undefined) query = query.where('version', '>', filter.changedSince);
  return filter.states ? query.where('state', 'in', filter.states) : query;
});

/** By number. They are sorted here, since an `order by` would tempt SQLite away from the index that narrows them. */
export async function findMatches(db: Db, tournamentId: number, filter: MatchFilter = {}): Promise<StoredMatch[]> {
  return (await selectFiltered(db, tournamentId, filter)).rows.map(fromRow).sort(byNumber);
}

export async function matchesAfter(db: Db, tournamentId: number, number: number, most: number): Promise<StoredMatch[]> {
  return (await matchesOf(db, tournamentId).where('number', '>', number).orderBy('number').limit(most).execute()).map(
    fromRow,
  );
}

const selectNumbered = statement((db, tournamentId: number, numbers: number[]) =>
  matchesOf(db, tournamentId).where('number', 'in', numbers),
);

export async function matchesNumbered(
  db: Db,
  tournamentId: number,
  numbers: readonly number[],
): Promise<StoredMatch[]> {
  const found: StoredMatch[] = [];
  for (const batch of batches(numbers)) {
    found.push(...(await selectNumbered(db, tournamentId, batch)).rows.map(fromRow));
  }
  return found.sort(byNumber);
}

export async function findMatch(db: Db, tournamentId: number, number: number): Promise<StoredMatch | undefined> {
  return (await matchesNumbered(db, tournamentId, [number]))[0];
}

function slotsOf(db: Db, tournamentId: number) {
  return db.selectFrom('match_slots').select('match_number').where('tournament_id', '=', tournamentId);
}

const selectOfEntrant = statement((db, tournamentId: number, entrant: EntrantId) =>
  matchesOf(db, tournamentId).where('number', 'in', slotsOf(db, tournamentId).where('entrant_id', '=', entrant)),
);

export async function matchesOfEntrant(db: Db, tournamentId: number, entrant: EntrantId): Promise<StoredMatch[]> {
  return (await selectOfEntrant(db, tournamentId, entrant)).rows.map(fromRow).sort(byNumber);
}

const selectFed = statement((db, tournamentId: number, number: number) =>
  slotsOf(db, tournamentId).where('source_match', '=', number),
);

export async function numbersFedBy(db: Db, tournamentId: number, number: number): Promise<number[]> {
  return (await selectFed(db, tournamentId, number)).rows.map((row) => row.match_number);
}

const selectInPlay = statement((db, tournamentId: number, within: Pick<MatchFilter, 'stage' | 'round'>) =>
  db
    .selectFrom('matches')
    .select(db.fn.countAll<number>().as('total'))
    .where((where) => where.and({ tournament_id: tournamentId, ...within }))
    .where('state', 'in', IN_PLAY_STATES),
);

export async function countInPlay(
  db: Db,
  tournamentId: number,
  within: Pick<MatchFilter, 'stage' | 'round'> = {},
): Promise<number> {
  return at((await selectInPlay(db, tournamentId, within)).rows, 0).total;
}

const selectLastRound = statement((db, tournamentId: number, stage: number) =>
  db
    .selectFrom('matches')
    .select(db.fn.max<number | null>('round').as('last'))
    .where('tournament_id', '=', tournamentId)
    .where('stage', '=', stage),
);

/** 0 before the stage's first round. */
export async function lastRound(db: Db, tournamentId: number, stage: number): Promise<number> {
  return at((await selectLastRound(db, tournamentId, stage)).rows, 0).last ?? 0;
}

export async function lastMatchNumber(db: Db, tournamentId: number): Promise<number> {
  const row = await matchesOf(db, tournamentId).orderBy('number', 'desc').limit(1).executeTakeFirst();
  return row?.number ?? 0;
}

/** A stage's highest-numbered matches. */
export async function closingMatches(db: Db, tournamentId: number, { stage, most }: { stage: number; most: number }) {
  return (
    await matchesOf(db, tournamentId).where('stage', '=', stage).orderBy('number', 'desc').limit(most).execute()
  ).map(fromRow);
}
