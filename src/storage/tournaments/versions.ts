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

const counting = (table: 'entrants' | 'matches') =>
  statement((db, tournamentId: number) =>
    db.selectFrom(table).select(db.fn.countAll<number>().as('total')).where('tournament_id', '=', tournamentId),
  );
const selectCount = { entrants: counting('entrants'), matches: counting('matches') };

export async function countRows(db: Db, table: 'entrants' | 'matches', tournamentId: number): Promise<number> {
  return at((await selectCount[table](db, tournamentId)).rows, 0).total;
}
