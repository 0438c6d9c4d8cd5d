import { type Selectable, sql } from 'kysely';
import { at, indexBy } from '../../domain/basics/lists.js';
import { nameKey } from '../../domain/people/names.js';
import { plainName, taggedName, withoutTag } from '../../domain/people/namesakes.js';
import type { Entrant, EntrantId, EntrantStatus, Member } from '../../domain/tournament/entrant.js';
import type { ByePoints } from '../../domain/tournament/tournament.js';
import { anywhere, batches, flag, fromJson, like } from '../columns.js';
import type { Db } from '../database.js';
import { insertion, statement } from '../statement.js';
import type { NewRow } from '../tables.js';
import type { TournamentTables } from './tables.js';
import { currentVersion, notePruning } from './versions.js';

export type { Member };

/** The captain holds the entrant's tag, with the key of the name that needed it, so that it lapses with that name. */
interface StoredMember extends Member {
  readonly tag?: { readonly text: string; readonly key: string };
}

/** Only a guest's has a name, since a guest is rated by it. */
export type Lineup = Pick<StoredEntrant, 'members' | 'formerMembers'> & { readonly guestName?: string };

type Details = Pick<StoredEntrant, 'bench' | 'history' | 'isDrawn'>;

export interface StoredEntrant extends Entrant {
  /** `users` with their names. */
  readonly members: readonly Member[];
  /** The stand-in names of teammates who have erased themselves, under which the ranking still knows them. */
  readonly formerMembers: readonly string[];
  /** Who a team was before each change of members. A match played then points to its line-up. */
  readonly earlierLineups?: readonly Lineup[];
  /** A team that was made of people who joined alone. */
  readonly isDrawn?: true;
  /** Rises in order of entry. */
  readonly position: number;
  readonly isCheckedIn: boolean;
  /** Kept after its round is paired, so that it still holds if the round is undone. */
  readonly requestedBye: { readonly points: ByePoints; readonly stage: number; readonly round: number } | null;
}

export type StoredRoster = ReadonlyMap<EntrantId, StoredEntrant>;

function fromRow(row: Selectable<TournamentTables['entrants']>): StoredEntrant {
  const everyone = fromJson<(StoredMember | string | Lineup)[]>(row.users);
  const stored = everyone.filter((member) => typeof member !== 'string' && 'id' in member);
  const earlierLineups = everyone.filter((item) => typeof item !== 'string' && 'members' in item);
  const members = stored.map(({ tag: _, ...member }) => member);
  const tag = stored[0]?.tag;
  return {
    id: row.id,
    ...(tag?.key === row.name_key ? { name: taggedName(row.name, tag.text), tag: tag.text } : { name: row.name }),
    users: members.map(({ id }) => id),
    members,
    formerMembers: everyone.filter((member) => typeof member === 'string'),
    ...(earlierLineups.length > 0 && { earlierLineups }),
    ...(row.details !== null && fromJson<Details>(row.details)),
    seed: row.seed,
    status: row.status,
    position: row.position,
    isCheckedIn: row.is_checked_in === 1,
    requestedBye: row.requested_bye === null ? null : fromJson(row.requested_bye),
  };
}

function nameColumns(entrant: StoredEntrant) {
  const plain = plainName(entrant);
  const key = nameKey(plain);
  const members = entrant.members.map(
    ({ id, name, username }, index): StoredMember => ({
      id,
      name,
      username,
      tag: index === 0 && entrant.tag ? { text: entrant.tag, key } : undefined,
    }),
  );
  const users = JSON.stringify([...members, ...entrant.formerMembers, ...(entrant.earlierLineups ?? [])]);
  return { name: plain, name_key: key, users, details: detailsColumn(entrant) };
}

function detailsColumn({ users, bench = [], history = [], isDrawn }: StoredEntrant): string | null {
  const benched = bench.filter((user) => users.includes(user));
  const details = { ...(benched.length > 0 && { bench: benched }), ...(history.length > 0 && { history }), isDrawn };
  const json = JSON.stringify(details);
  return json === '{}' ? null : json;
}

/** Saves the name, the tag, the history and the members' names. Who the members are must not have changed. */
export async function saveNames(db: Db, tournamentId: number, entrant: StoredEntrant): Promise<void> {
  await db
    .updateTable('entrants')
    .set({ ...nameColumns(entrant), version: await currentVersion(db, tournamentId) })
    .where((where) => where.and({ tournament_id: tournamentId, id: entrant.id }))
    .execute();
}

function entrantsOf(db: Db, tournamentId: number) {
  return db.selectFrom('entrants').selectAll('entrants').where('entrants.tournament_id', '=', tournamentId);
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

/** A condition that holds for a guest, whose list has at most earlier line-ups in it. */
export const isGuestRow = sql<boolean>`(entrants.users = '[]' or entrants.users like '[{"members"%')`;
