import { type ExpressionBuilder, sql } from 'kysely';
import { sum } from '../../domain/basics/lists.js';
import type { Day } from '../../domain/rating/days.js';
import type { EntryState, HistoryEntry } from '../../domain/rating/history.js';
import { gapsBetween } from '../../domain/rating/periods.js';
import type { Ranking } from '../../domain/rating/ranking.js';
import { batches } from '../columns.js';
import type { Db } from '../database.js';
import type { Tables } from '../tables.js';
import { AS_RATED, entryFrom } from './results.js';
import { isInSight } from './unfinished-imports.js';

/** Among this season's results. */
export interface EntryFilter {
  readonly state?: EntryState;
  readonly id?: number;
  readonly eventKey?: string;
  readonly importNumber?: number;
  readonly isFinal?: boolean;
  /** Changed while it was frozen. */
  readonly isHeld?: true;
  /** Entered under any of these names. */
  readonly players?: readonly number[];
}

function isFinal({ plan: { finalUntil, finalAt } }: Ranking) {
  if (finalUntil === null) return sql<boolean>`(1 = 0)`;
  return sql<boolean>`(day < ${finalUntil} or (day = ${finalUntil} and at <= ${finalAt ?? Number.MAX_SAFE_INTEGER}))`;
}

function fitting(ranking: Ranking, filter: EntryFilter) {
  const { state, id, eventKey, importNumber, players } = filter;
  return (where: ExpressionBuilder<Tables, 'ranking_results'>) => {
    const seats = where.selectFrom('ranking_seats').select('result_id');
    const conditions = [
      where.and({ ranking_id: ranking.id, season: ranking.season, state, id }),
      where.and({ event_key: eventKey, import_number: importNumber }),
      isInSight(ranking.id),
      filter.isFinal !== undefined && (filter.isFinal ? isFinal(ranking) : where.not(isFinal(ranking))),
      filter.isHeld === true && where('frozen_as', 'is not', null),
      players !== undefined && where('id', 'in', seats.where('player_id', 'in', players)),
    ];
    return where.and(conditions.filter((condition) => condition !== false));
  };
}

const matching = (db: Db, ranking: Ranking, filter: EntryFilter) =>
  db.selectFrom('ranking_results').where(fitting(ranking, filter));

const counted = sql<number>`count(*)`.as('count');

/** Last entered first. */
export async function searchEntries(
  db: Db,
  ranking: Ranking,
  filter: EntryFilter,
  most: number,
): Promise<HistoryEntry[]> {
  return (await matching(db, ranking, filter).selectAll().orderBy('id', 'desc').limit(most).execute()).map(entryFrom);
}

export async function countEntries(db: Db, ranking: Ranking, filter: EntryFilter): Promise<number> {
  return (await matching(db, ranking, filter).select(counted).executeTakeFirstOrThrow()).count;
}

/** How many lie in none of the ranking's periods. Only the gaps between them are read. */
export async function countInGaps(db: Db, ranking: Ranking): Promise<number> {
  let total = 0;
  for (const gaps of batches(gapsBetween(ranking.plan.periods))) {
    const spans = gaps.map(({ from, to }) => sql`(${sql.lit(from)}, ${sql.lit(to)})`);
    const inGap = matching(db, ranking, { state: 'present' })
      .select(counted)
      .where(sql<boolean>`day between opens and closes`);
    const query = sql<{
      count: number;
    }>`with gaps (opens, closes) as (values ${sql.join(spans)}) select ${inGap} as count from gaps`;
    total += sum((await query.execute(db)).rows.map(({ count }) => count));
  }
  return total;
}

/** Latest first. */
export function eventsIn(db: Db, ranking: Ranking, filter: EntryFilter) {
  return matching(db, ranking, filter)
    .where('event_key', 'is not', null)
    .select([sql<string>`event_key`.as('key'), sql<string>`max(event)`.as('name'), sql<Day>`max(day)`.as('day')])
    .groupBy('event_key')
    .orderBy(sql`max(day)`, 'desc')
    .orderBy(sql`max(id)`, 'desc')
    .execute();
}

/** The ratings go on seeing a final result as it was. */
export async function setStates(db: Db, ranking: Ranking, filter: EntryFilter, state: EntryState): Promise<void> {
  await db
    .updateTable('ranking_results')
    .set({ state, frozen_as: sql`case when ${isFinal(ranking)} then ${AS_RATED} end` })
    .where(fitting(ranking, filter))
    .execute();
}

/** Brings removed results back as an import's, so that undoing it removes them again. */
export async function restoreForImport(db: Db, ranking: Ranking, ids: readonly number[]): Promise<void> {
  const frozen = sql<string | null>`case when ${isFinal(ranking)} then nullif(${AS_RATED}, outcome) end`;
  for (const batch of batches(ids)) {
    await db
      .updateTable('ranking_results')
      .set({ state: 'present', import_number: ranking.imports, frozen_as: frozen })
      .where('id', 'in', batch)
      .where('state', '=', 'removed')
      .execute();
  }
}

/** Lets every change count that was held and is no longer final. */
export async function releaseHeld(db: Db, ranking: Ranking): Promise<void> {
  const reopened = fitting(ranking, { isHeld: true, isFinal: false });
  await db.updateTable('ranking_results').set({ frozen_as: null }).where(reopened).execute();
}

/** Whether anything was ever entered under this name. */
export async function hasSeat(db: Db, playerId: number): Promise<boolean> {
  const seats = db.selectFrom('ranking_seats').select('result_id').where('player_id', '=', playerId);
  return (await seats.limit(1).executeTakeFirst()) !== undefined;
}

/** Whether they have a result from anywhere but this tournament. */
export async function hasSeatOutside(db: Db, playerId: number, tournamentId: number): Promise<boolean> {
  const seats = db
    .selectFrom('ranking_seats')
    .innerJoin('ranking_results', 'ranking_results.id', 'ranking_seats.result_id')
    .select('result_id')
    .where('player_id', '=', playerId)
    .where(({ or, eb }) =>
      or([eb('ranking_results.tournament_id', 'is', null), eb('ranking_results.tournament_id', '!=', tournamentId)]),
    );
  return (await seats.limit(1).executeTakeFirst()) !== undefined;
}
