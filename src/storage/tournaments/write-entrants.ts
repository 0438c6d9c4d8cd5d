import { sql } from 'kysely';
import type { Entrant, EntrantId } from '../../domain/tournament/entrant.js';
import { batches, flag } from '../columns.js';
import type { Db } from '../database.js';
import { insertion } from '../statement.js';
import type { NewRow } from '../tables.js';
import { nameColumns, type StoredEntrant } from './entrant-row.js';
import { currentVersion, notePruning } from './versions.js';

/** Saves the name, the tag, the history and the members' names. Who the members are must not have changed. */
export async function saveNames(db: Db, tournamentId: number, entrant: StoredEntrant): Promise<void> {
  await db
    .updateTable('entrants')
    .set({ ...nameColumns(entrant), version: await currentVersion(db, tournamentId) })
    .where((where) => where.and({ tournament_id: tournamentId, id: entrant.id }))
    .execute();
}

const insertRows = insertion((db, rows: NewRow<'entrants'>[]) => db.insertInto('entrants').values(rows));
const insertUsers = insertion((db, rows: NewRow<'entrant_users'>[]) => db.insertInto('entrant_users').values(rows));

export async function insertEntrants(db: Db, tournamentId: number, entrants: readonly StoredEntrant[]): Promise<void> {
  const version = await currentVersion(db, tournamentId);
  const rows = entrants.map((entrant) => ({
    version,
    tournament_id: tournamentId,
    id: entrant.id,
    position: entrant.position,
    ...nameColumns(entrant),
    seed: entrant.seed,
    status: entrant.status,
    is_checked_in: flag(entrant.isCheckedIn),
    requested_bye: entrant.requestedBye && JSON.stringify(entrant.requestedBye),
  }));
  const users = entrants.flatMap(({ id, users }) =>
    users.map((user) => ({ tournament_id: tournamentId, user_id: user, entrant_id: id })),
  );
  await insertRows(db, rows);
  await insertUsers(db, users);
}

export async function deleteEntrants(db: Db, tournamentId: number, ids: readonly EntrantId[]): Promise<void> {
  if (ids.length > 0) await notePruning(db, tournamentId);
  for (const batch of batches(ids)) {
    await db
      .deleteFrom('entrant_users')
      .where('tournament_id', '=', tournamentId)
      .where('entrant_id', 'in', batch)
      .execute();
    await db.deleteFrom('entrants').where('tournament_id', '=', tournamentId).where('id', 'in', batch).execute();
  }
}

export async function updateEntrants(
  db: Db,
  tournamentId: number,
  ids: readonly EntrantId[],
  { status, isCheckedIn, requestedBye }: Partial<Pick<StoredEntrant, 'status' | 'isCheckedIn' | 'requestedBye'>>,
): Promise<void> {
  const columns = {
    version: await currentVersion(db, tournamentId),
    status,
    is_checked_in: isCheckedIn === undefined ? undefined : flag(isCheckedIn),
    requested_bye: requestedBye && JSON.stringify(requestedBye),
  };
  for (const batch of batches(ids)) {
    await db
      .updateTable('entrants')
      .set(columns)
      .where('tournament_id', '=', tournamentId)
      .where('id', 'in', batch)
      .execute();
  }
}

export async function saveSeeds(db: Db, tournamentId: number, entrants: readonly Entrant[]): Promise<void> {
  const version = await currentVersion(db, tournamentId);
  for (const batch of batches(entrants)) {
    const cases = batch.map(({ id, seed }) => sql`when ${id} then ${sql.lit(seed)}`);
    await db
      .updateTable('entrants')
      .set({ version, seed: sql`case id ${sql.join(cases, sql` `)} end` })
      .where('tournament_id', '=', tournamentId)
      .where(
        'id',
        'in',
        batch.map(({ id }) => id),
      )
      .execute();
  }
}
