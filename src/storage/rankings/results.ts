import { type Selectable, type SelectQueryBuilder, sql } from 'kysely';
import type { HistoryEntry } from '../../domain/rating/history.js';
import type { Ranking } from '../../domain/rating/ranking.js';
import { type Seat, Seating } from '../../domain/rating/seating.js';
import { batches, fromJson } from '../columns.js';
import type { Db } from '../database.js';
import { insertion, statement } from '../statement.js';
import type { NewRow, Tables } from '../tables.js';
import type { RankingTables } from './tables.js';
import { isInSight } from './unfinished-imports.js';

const PAGE = 1000;

/** The JSON of an entry's `outcomeThatCounts`. */
export const AS_RATED = sql<string>`coalesce(frozen_as, case when state = 'present' then outcome else 'null' end)`;

export interface NewEntry extends Omit<HistoryEntry, 'id'> {
  readonly match?: { readonly tournamentId: number; readonly number: number };
}

export function entryFrom(row: Selectable<RankingTables['ranking_results']>): HistoryEntry {
  return {
    id: row.id,
    season: row.season,
    day: row.day,
    at: row.at,
    event: row.event,
    eventKey: row.event_key,
    externalKey: row.external_key,
    importNumber: row.import_number,
    state: row.state,
    outcome: fromJson(row.outcome),
    frozenAs: row.frozen_as === null ? undefined : fromJson(row.frozen_as),
  };
}

function changeableColumns(entry: Omit<HistoryEntry, 'id'>) {
  return {
    season: entry.season,
    event: entry.event,
    import_number: entry.importNumber,
    state: entry.state,
    outcome: JSON.stringify(entry.outcome),
    frozen_as: entry.frozenAs === undefined ? null : JSON.stringify(entry.frozenAs),
  };
}

function resultsIn(db: Db, rankingId: number) {
  return db.selectFrom('ranking_results').where('ranking_id', '=', rankingId).where(isInSight(rankingId));
}

const insertRows = insertion((db, rows: NewRow<'ranking_results'>[]) =>
  db.insertInto('ranking_results').values(rows).returning('id'),
);
const insertSeatRows = insertion((db, rows: NewRow<'ranking_seats'>[]) =>
  db
    .insertInto('ranking_seats')
    .values(rows)
    .onConflict((conflict) => conflict.doNothing()),
);

export async function insertSeats(db: Db, seats: readonly Seat[]): Promise<void> {
  await insertSeatRows(
    db,
    seats.map(({ player, entry }) => ({ player_id: player, result_id: entry })),
  );
}

function seatEntries(db: Db, entries: readonly HistoryEntry[]): Promise<void> {
  const seating = new Seating();
  for (const entry of entries) seating.add(entry.id, entry);
  return insertSeats(db, [...seating]);
}

/** Gives their ids, in order. No player's history has them until their seats are inserted. */
export async function insertUnseated(db: Db, rankingId: number, entries: readonly NewEntry[]): Promise<number[]> {
  const values = entries.map((entry) => ({
    ranking_id: rankingId,
    day: entry.day,
    at: entry.at,
    event_key: entry.eventKey,
    external_key: entry.externalKey,
    tournament_id: entry.match?.tournamentId ?? null,
    match_number: entry.match?.number ?? null,
    ...changeableColumns(entry),
  }));
  return (await insertRows(db, values)).map(({ id }) => id).sort((first, second) => first - second);
}

export async function insertEntries(db: Db, rankingId: number, entries: readonly NewEntry[]): Promise<HistoryEntry[]> {
  const ids = await insertUnseated(db, rankingId, entries);
  const inserted = entries.map((entry, index) => ({ id: ids[index] ?? 0, ...entry }));
  await seatEntries(db, inserted);
  return inserted;
}

/** An entry's place in history never changes. */
export async function saveEntry(db: Db, entry: HistoryEntry): Promise<void> {
  await db.updateTable('ranking_results').set(changeableColumns(entry)).where('id', '=', entry.id).execute();
  await seatEntries(db, [entry]);
}

export async function findEntries(db: Db, rankingId: number, ids: readonly number[]): Promise<HistoryEntry[]> {
  const found: HistoryEntry[] = [];
  for (const batch of batches(ids)) {
    found.push(...(await resultsIn(db, rankingId).selectAll().where('id', 'in', batch).execute()).map(entryFrom));
  }
  return found;
}

/** Whatever was entered under this name, in any season. */
export async function entriesOfPlayer(db: Db, playerId: number): Promise<HistoryEntry[]> {
  const seats = db.selectFrom('ranking_seats').select('result_id').where('player_id', '=', playerId);
  return (await db.selectFrom('ranking_results').selectAll().where('id', 'in', seats).execute()).map(entryFrom);
}

/** Gives one player's seat in these entries to another. The caller replays the ratings. */
export async function reseatResults(
  db: Db,
  entries: readonly HistoryEntry[],
  { from, to }: Record<'from' | 'to', number>,
) {
  for (const entry of entries) {
    const sides = entry.outcome.sides.map((side) => side.map((player) => (player === from ? to : player)));
    await db.deleteFrom('ranking_seats').where('result_id', '=', entry.id).where('player_id', '=', from).execute();
    await saveEntry(db, { ...entry, outcome: { ...entry.outcome, sides } });
  }
}

const selectOfMatches = statement((db, tournamentId: number, numbers: number[]) =>
  db
    .selectFrom('ranking_results')
    .selectAll()
    .where('tournament_id', '=', tournamentId)
    .where('match_number', 'in', numbers),
);

/** In every ranking that the tournament has counted in. */
export async function entriesOfMatches(db: Db, tournamentId: number, numbers: readonly number[]) {
  const found: { rankingId: number; number: number | null; entry: HistoryEntry }[] = [];
  for (const batch of batches(numbers)) {
    const { rows } = await selectOfMatches(db, tournamentId, batch);
    found.push(...rows.map((row) => ({ rankingId: row.ranking_id, number: row.match_number, entry: entryFrom(row) })));
  }
  return found;
}

/** Frees the entry's match number for another match. */
export async function detachFromMatch(db: Db, id: number): Promise<void> {
  await db
    .updateTable('ranking_results')
    .set({ tournament_id: null, match_number: null })
    .where('id', '=', id)
    .execute();
}

type Place = Pick<HistoryEntry, 'day' | 'at' | 'id'>;

/** In order. Each page takes two steps, since SQLite would not seek by the id as well, and an import's share a moment. */
async function* pagesOf<Row extends Place>(rows: SelectQueryBuilder<Tables, 'ranking_results', Row>) {
  const inOrder = rows.orderBy('day').orderBy('at').orderBy('id');
  for (let last: Place | undefined = { day: -2e9, at: 0, id: 0 }; last; ) {
    const { day, at, id }: Place = last;
    const level = await inOrder.where('day', '=', day).where('at', '=', at).where('id', '>', id).limit(PAGE).execute();
    const later = inOrder.where(sql<boolean>`(day, at) >= (${day}, ${at + 1})`).limit(PAGE - level.length);
    const page: Row[] = [...level, ...(await later.execute())];
    if (page.length > 0) yield page;
    last = page[PAGE - 1];
  }
}

/** The whole history in order, a page at a time. */
export async function* entryPages(db: Db, rankingId: number): AsyncGenerator<HistoryEntry[]> {
  for await (const page of pagesOf(resultsIn(db, rankingId).selectAll())) yield page.map(entryFrom);
}

/** A season's entries up to one, in order, with their outcomes left as text for a worker to parse. */
export function pagesToReplay(db: Db, { id, season, replayUntil }: Ranking) {
  // The sum keeps the planner on the index that gives the order.
  const rows = resultsIn(db, id)
    .where('season', '=', season)
    .where(sql<number>`id + 0`, '<=', replayUntil ?? 0);
  return pagesOf(rows.select(['id', 'day', 'at', AS_RATED.as('counted')]));
}

const selectAfter = statement((db, rankingId: number, id: number, most: number) =>
  resultsIn(db, rankingId).selectAll().where('id', '>', id).orderBy('id').limit(most),
);

/** At most so many of those entered after one, in the order of entry. */
export async function entriesAfter(db: Db, rankingId: number, id: number, most: number): Promise<HistoryEntry[]> {
  return (await selectAfter(db, rankingId, id, most)).rows.map(entryFrom);
}

/** It may be that of an unfinished import. */
export async function lastEntryId(db: Db, rankingId: number): Promise<number> {
  const all = db.selectFrom('ranking_results').where('ranking_id', '=', rankingId);
  const row = await all.select('id').orderBy('id', 'desc').limit(1).executeTakeFirst();
  return row?.id ?? 0;
}

export async function moveSeason(db: Db, rankingId: number, { from, to }: { from: number; to: number }): Promise<void> {
  await db
    .updateTable('ranking_results')
    .set({ season: to })
    .where('ranking_id', '=', rankingId)
    .where('season', '=', from)
    .execute();
}

/** Moves into the ranking's season every present result but those of its latest import. */
export async function gatherInSeason(db: Db, { id, season, imports }: Ranking): Promise<void> {
  await db
    .updateTable('ranking_results')
    .set({ season })
    .where((where) => where.and({ ranking_id: id, state: 'present' }))
    .where(sql<number>`coalesce(import_number, 0)`, '!=', imports)
    .execute();
}
