import { type Selectable, sql } from 'kysely';
import type { HistoryEntry } from '../../domain/rating/history.js';
import { batches, fromJson } from '../columns.js';
import type { Db } from '../database.js';
import { insertion, statement } from '../statement.js';
import type { NewRow } from '../tables.js';
import type { RankingTables } from './tables.js';

const PAGE = 1000;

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
  return db.selectFrom('ranking_results').where('ranking_id', '=', rankingId);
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

async function insertSeats(db: Db, entries: readonly HistoryEntry[]): Promise<void> {
  const seats: RankingTables['ranking_seats'][] = [];
  for (const { id, outcome, frozenAs } of entries) {
    for (const side of [...outcome.sides, ...(frozenAs?.sides ?? [])]) {
      for (const player of side) seats.push({ player_id: player, result_id: id });
    }
  }
  await insertSeatRows(db, seats);
}

export async function insertEntries(db: Db, rankingId: number, entries: readonly NewEntry[]): Promise<HistoryEntry[]> {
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
  const rows = await insertRows(db, values);
  const ids = rows.map(({ id }) => id).sort((first, second) => first - second);
  const inserted = entries.map((entry, index) => ({ id: ids[index] ?? 0, ...entry }));
  await insertSeats(db, inserted);
  return inserted;
}

/** An entry's place in history never changes. */
export async function saveEntry(db: Db, entry: HistoryEntry): Promise<void> {
  await db.updateTable('ranking_results').set(changeableColumns(entry)).where('id', '=', entry.id).execute();
  await insertSeats(db, [entry]);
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

/** In two steps, since SQLite would not seek by the id as well, and one import gives thousands the same moment. */
async function pageAfter(
  db: Db,
  rankingId: number,
  { day, at, id }: Pick<HistoryEntry, 'day' | 'at' | 'id'>,
): Promise<HistoryEntry[]> {
  const inOrder = resultsIn(db, rankingId).selectAll().orderBy('day').orderBy('at').orderBy('id');
  const level = await inOrder.where('day', '=', day).where('at', '=', at).where('id', '>', id).limit(PAGE).execute();
  const later = inOrder.where(sql<boolean>`(day, at) >= (${day}, ${at + 1})`).limit(PAGE - level.length);
  return [...level, ...(await later.execute())].map(entryFrom);
}

/** The whole history in order, a page at a time. */
export async function* entryPages(db: Db, rankingId: number): AsyncGenerator<HistoryEntry[]> {
  let page = await pageAfter(db, rankingId, { day: -2e9, at: 0, id: 0 });
  for (let last = page.at(-1); last; last = page.at(-1)) {
    yield page;
    page = await pageAfter(db, rankingId, last);
  }
}

const selectAfter = statement((db, rankingId: number, id: number, most: number) =>
  resultsIn(db, rankingId).selectAll().where('id', '>', id).orderBy('id').limit(most),
);

/** At most so many of those entered after one, in the order of entry. */
export async function entriesAfter(db: Db, rankingId: number, id: number, most: number): Promise<HistoryEntry[]> {
  return (await selectAfter(db, rankingId, id, most)).rows.map(entryFrom);
}

export async function lastEntryId(db: Db, rankingId: number): Promise<number> {
  const row = await resultsIn(db, rankingId).select('id').orderBy('id', 'desc').limit(1).executeTakeFirst();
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
