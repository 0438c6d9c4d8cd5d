import { at, indexBy } from '../../domain/basics/lists.js';
import { nameKey } from '../../domain/people/names.js';
import { plainName, withoutTag } from '../../domain/people/namesakes.js';
import type { EntrantId, EntrantStatus, Member } from '../../domain/tournament/entrant.js';
import { anywhere, batches, like } from '../columns.js';
import type { Db } from '../database.js';
import { statement } from '../statement.js';
import { fromRow, type Lineup, type StoredEntrant } from './entrant-row.js';

export type { Lineup, Member, StoredEntrant };

export type StoredRoster = ReadonlyMap<EntrantId, StoredEntrant>;

function entrantsOf(db: Db, tournamentId: number) {
  return db.selectFrom('entrants').selectAll('entrants').where('entrants.tournament_id', '=', tournamentId);
}

/** In order of entry. */
export async function allEntrants(db: Db, tournamentId: number, status?: EntrantStatus): Promise<StoredEntrant[]> {
  const all = entrantsOf(db, tournamentId).orderBy('position');
  return (await (status ? all.where('status', '=', status) : all).execute()).map(fromRow);
}

export async function entrantsAfter(
  db: Db,
  tournamentId: number,
  position: number,
  most: number,
): Promise<StoredEntrant[]> {
  return (
    await entrantsOf(db, tournamentId).where('position', '>', position).orderBy('position').limit(most).execute()
  ).map(fromRow);
}

const selectChanged = statement((db, tournamentId: number, version: number) =>
  entrantsOf(db, tournamentId).where('version', '>', version),
);

export async function entrantsChangedSince(db: Db, tournamentId: number, version: number): Promise<StoredEntrant[]> {
  return (await selectChanged(db, tournamentId, version)).rows.map(fromRow);
}

const selectByIds = statement((db, tournamentId: number, ids: EntrantId[]) =>
  entrantsOf(db, tournamentId).where('id', 'in', ids),
);

export async function rosterOf(db: Db, tournamentId: number, ids: Iterable<EntrantId | null>): Promise<StoredRoster> {
  const found: StoredEntrant[] = [];
  for (const batch of batches([...new Set(ids)].filter((id) => id !== null))) {
    found.push(...(await selectByIds(db, tournamentId, batch)).rows.map(fromRow));
  }
  return indexBy(found, ({ id }) => id);
}

const selectByUsers = statement((db, tournamentId: number, userIds: string[]) => {
  const users = db
    .selectFrom('entrant_users')
    .where('tournament_id', '=', tournamentId)
    .where('user_id', 'in', userIds);
  return entrantsOf(db, tournamentId).where('id', 'in', users.select('entrant_id'));
});

export async function entrantsOfUsers(
  db: Db,
  tournamentId: number,
  userIds: readonly string[],
): Promise<StoredEntrant[]> {
  const found: StoredEntrant[] = [];
  for (const batch of batches(userIds)) found.push(...(await selectByUsers(db, tournamentId, batch)).rows.map(fromRow));
  return [...indexBy(found, ({ id }) => id).values()];
}

/** The entrants that this person has played for or been and has since left, or left and come back to. */
export async function formerTeamsOf(db: Db, tournamentId: number, userId: string): Promise<StoredEntrant[]> {
  const rows = await entrantsOf(db, tournamentId)
    .where(({ or }) => or([like('users', anywhere(userId)), like('details', anywhere(userId))]))
    .execute();
  const hasThem = ({ members }: Lineup) => members.some(({ id }) => id === userId);
  return rows
    .map(fromRow)
    .filter(
      ({ earlierLineups, history }) =>
        earlierLineups?.some(hasThem) || history?.some(({ users }) => users.includes(userId)),
    );
}

const selectByNames = statement((db, tournamentId: number, keys: string[]) =>
  entrantsOf(db, tournamentId).where('name_key', 'in', keys),
);

/** A name finds all who share it, and with a tag only its bearer. */
export async function entrantsNamed(db: Db, tournamentId: number, names: readonly string[]): Promise<StoredEntrant[]> {
  const found: StoredEntrant[] = [];
  for (const batch of batches([...new Set([...names, ...names.map(withoutTag)].map(nameKey))])) {
    found.push(...(await selectByNames(db, tournamentId, batch)).rows.map(fromRow));
  }
  const keys = new Set(names.map(nameKey));
  return found.filter((entrant) => keys.has(nameKey(entrant.name)) || keys.has(nameKey(plainName(entrant))));
}

const selectLike = statement((db, tournamentId: number, pattern: string, most: number) =>
  entrantsOf(db, tournamentId).where(like('name_key', pattern)).orderBy('name_key').limit(most),
);

export async function searchEntrants(
  db: Db,
  tournamentId: number,
  part: string,
  most: number,
): Promise<StoredEntrant[]> {
  return (await selectLike(db, tournamentId, anywhere(nameKey(part)), most)).rows.map(fromRow);
}

const selectCounts = statement((db, tournamentId: number) =>
  db
    .selectFrom('entrants')
    .select(['status', db.fn.countAll<number>().as('total')])
    .where('tournament_id', '=', tournamentId)
    .groupBy('status'),
);

export async function entrantCounts(db: Db, tournamentId: number): Promise<Record<EntrantStatus, number>> {
  const counts = { active: 0, waitlisted: 0, dropped: 0, disqualified: 0 };
  for (const { status, total } of (await selectCounts(db, tournamentId)).rows) counts[status] = total;
  return counts;
}

const selectLastPosition = statement((db, tournamentId: number) =>
  db
    .selectFrom('entrants')
    .select(db.fn.max<number | null>('position').as('last'))
    .where('tournament_id', '=', tournamentId),
);

/** No entrant's position or seed is higher. */
export async function lastPosition(db: Db, tournamentId: number): Promise<number> {
  return at((await selectLastPosition(db, tournamentId)).rows, 0).last ?? 0;
}
