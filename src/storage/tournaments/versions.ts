import { at } from '../../domain/basics/lists.js';
import type { Db } from '../database.js';
import { statement } from '../statement.js';

const selectVersion = statement((db, id: number) =>
  db.selectFrom('tournaments').select('version').where('id', '=', id),
);

/** Entrants and matches carry the tournament's version as of their last change, so that a reader can ask what is new. */
export async function currentVersion(db: Db, tournamentId: number): Promise<number> {
  return at((await selectVersion(db, tournamentId)).rows, 0).version;
}

/** A deleted row carries no version, so its tournament does. */
export async function notePruning(db: Db, tournamentId: number): Promise<void> {
  await db
    .updateTable('tournaments')
    .set(({ ref }) => ({ pruned_version: ref('version') }))
    .where('id', '=', tournamentId)
    .execute();
}

const selectPruned = statement((db, id: number, since: number) =>
  db.selectFrom('tournaments').select('id').where('id', '=', id).where('pruned_version', '>', since),
);

export async function isPrunedSince(db: Db, tournamentId: number, version: number): Promise<boolean> {
  return (await selectPruned(db, tournamentId, version)).rows.length > 0;
}

const counting = (table: 'entrants' | 'matches') =>
  statement((db, tournamentId: number) =>
    db.selectFrom(table).select(db.fn.countAll<number>().as('total')).where('tournament_id', '=', tournamentId),
  );
const selectCount = { entrants: counting('entrants'), matches: counting('matches') };

export async function countRows(db: Db, table: 'entrants' | 'matches', tournamentId: number): Promise<number> {
  return at((await selectCount[table](db, tournamentId)).rows, 0).total;
}
