import { sql } from 'kysely';
import type { Db } from '../database.js';

/**
 * An import writes its results in many transactions, and they stay out of sight until its last one clears the ranking's
 * `unfinished_import`. This is the lowest import number that is out of sight, and null where there is none.
 */
const firstUnfinished = (rankingId: number) =>
  sql<number>`(select unfinished_import from rankings where id = ${rankingId})`;

/** Every reading of a ranking's results has this condition. */
export function isInSight(rankingId: number) {
  return sql<boolean>`coalesce(import_number < ${firstUnfinished(rankingId)}, true)`;
}

/** The results of the imports numbered `from` up to, but without, `before`, none of which finished. */
export interface Abandoned {
  readonly rankingId: number;
  readonly from: number;
  readonly before: number;
}

function abandoned(db: Db, { rankingId, from, before }: Abandoned) {
  return db
    .selectFrom('ranking_results')
    .where('ranking_id', '=', rankingId)
    .where('import_number', '>=', from)
    .where('import_number', '<', before);
}

/** The ids that they lie between. Null where there are none. */
export async function spanOfAbandoned(db: Db, which: Abandoned): Promise<{ first: number; last: number } | null> {
  const { first, last } = await abandoned(db, which)
    .select([sql<number | null>`min(id)`.as('first'), sql<number | null>`max(id)`.as('last')])
    .executeTakeFirstOrThrow();
  return first === null || last === null ? null : { first, last };
}

export async function deleteAbandonedSeats(db: Db, which: Abandoned, players: readonly number[]): Promise<void> {
  const itsResult = abandoned(db, which).select('id').where(sql<boolean>`id = ranking_seats.result_id`);
  await db
    .deleteFrom('ranking_seats')
    .where('player_id', 'in', players)
    .where(({ exists }) => exists(itsResult))
    .execute();
}

export async function deleteAbandoned(db: Db, which: Abandoned, ids: { first: number; last: number }): Promise<void> {
  const within = abandoned(db, which).select('id').where('id', '>=', ids.first).where('id', '<=', ids.last);
  await db.deleteFrom('ranking_results').where('id', 'in', within).execute();
}
