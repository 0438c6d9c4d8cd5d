import { type Selectable, sql } from 'kysely';
import { nameKey } from '../../domain/people/names.js';
import { TOURNAMENT_SETTINGS } from '../../domain/settings/tournament.js';
import type { Tournament, TournamentState } from '../../domain/tournament/tournament.js';
import { anywhere, flag, like } from '../columns.js';
import type { Db } from '../database.js';
import { settingsFromRow, settingsToRow } from '../setting-columns.js';
import { statement } from '../statement.js';
import type { NewRow } from '../tables.js';
import type { TournamentTables } from './tables.js';

export interface StoredTournament extends Tournament {
  readonly guildId: string;
  readonly channelId: string;
  readonly organiserId: string | null;
  /** Rises with every change to the tournament, its entrants or its matches. */
  readonly version: number;
  readonly rankingId: number;
  readonly slug: string;
  /** Staff set or imported the seeds, so the ranking no longer decides them. */
  readonly hasFixedSeeds: boolean;
  readonly challongeRole: 'mirror' | 'follow' | null;
  readonly cardMessageId: string | null;
  readonly standingsMessageId: string | null;
  readonly createdAt: number;
}

function fromRow(row: Selectable<TournamentTables['tournaments']>): StoredTournament {
  return {
    id: row.id,
    guildId: row.guild_id,
    channelId: row.channel_id,
    organiserId: row.organiser_id,
    name: row.name,
    state: row.state,
    version: row.version,
    checkinEndsAt: row.checkin_ends_at,
    roundEndsAt: row.round_ends_at,
    roundMinutes: row.round_minutes,
    rankingId: row.ranking_id,
    slug: row.slug,
    hasFixedSeeds: row.has_fixed_seeds === 1,
    challongeRole: row.challonge_role,
    cardMessageId: row.card_message_id,
    standingsMessageId: row.standings_message_id,
    createdAt: row.created_at,
    ...settingsFromRow(TOURNAMENT_SETTINGS, row),
  };
}

function toRow(tournament: Omit<StoredTournament, 'id'>): NewRow<'tournaments'> {
  return {
    ...settingsToRow(TOURNAMENT_SETTINGS, tournament),
    guild_id: tournament.guildId,
    channel_id: tournament.channelId,
    organiser_id: tournament.organiserId,
    name: tournament.name,
    name_key: nameKey(tournament.name),
    state: tournament.state,
    version: tournament.version,
    checkin_ends_at: tournament.checkinEndsAt,
    round_ends_at: tournament.roundEndsAt,
    round_minutes: tournament.roundMinutes,
    ranking_id: tournament.rankingId,
    slug: tournament.slug,
    has_fixed_seeds: flag(tournament.hasFixedSeeds),
    challonge_role: tournament.challongeRole,
    card_message_id: tournament.cardMessageId,
    standings_message_id: tournament.standingsMessageId,
    created_at: tournament.createdAt,
  };
}

export async function insertTournament(db: Db, tournament: Omit<StoredTournament, 'id'>): Promise<StoredTournament> {
  return fromRow(await db.insertInto('tournaments').values(toRow(tournament)).returningAll().executeTakeFirstOrThrow());
}

export async function saveTournament(db: Db, tournament: StoredTournament): Promise<void> {
  await db.updateTable('tournaments').set(toRow(tournament)).where('id', '=', tournament.id).execute();
}

const raiseVersion = statement((db, id: number) =>
  db.updateTable('tournaments').set({ version: sql`version + 1` }).where('id', '=', id).returningAll(),
);

/** Raises the version, which also holds the row until the transaction ends: one writer a tournament. */
export async function lockTournament(db: Db, id: number): Promise<StoredTournament | undefined> {
  const [row] = (await raiseVersion(db, id)).rows;
  return row && fromRow(row);
}

/** Holds the row without raising its version. False where it has changed since it was read. */
export async function holdIfUnchanged(db: Db, { id, version }: StoredTournament): Promise<boolean> {
  const held = db
    .updateTable('tournaments')
    .set({ version })
    .where((where) => where.and({ id, version }));
  return (await held.executeTakeFirstOrThrow()).numUpdatedRows === 1n;
}

/** Not a change to the tournament, so the version stays. */
export async function saveMessageId(db: Db, id: number, message: 'card' | 'standings', messageId: string | null) {
  await db.updateTable('tournaments').set(`${message}_message_id`, messageId).where('id', '=', id).execute();
}

const selectById = statement((db, id: number) => db.selectFrom('tournaments').selectAll().where('id', '=', id));

export async function findTournament(db: Db, id: number): Promise<StoredTournament | undefined> {
  const [row] = (await selectById(db, id)).rows;
  return row && fromRow(row);
}

export interface TournamentSearch {
  readonly guildId: string;
  readonly states?: readonly TournamentState[];
  readonly channelIds?: readonly string[];
  readonly name?: string;
  readonly namePart?: string;
  readonly offset?: number;
  readonly most: number;
}

const selectSought = statement((db, search: Omit<TournamentSearch, 'namePart'>, pattern: string | undefined) => {
  const { guildId, states, channelIds, name, offset = 0, most } = search;
  let query = db.selectFrom('tournaments').selectAll().where('guild_id', '=', guildId);
  if (states) query = query.where('state', 'in', states);
  if (channelIds) query = query.where('channel_id', 'in', channelIds);
  if (name !== undefined) query = query.where('name_key', '=', name);
  if (pattern !== undefined) query = query.where(like('name_key', pattern));
  return query
    .orderBy(sql`case when state in ('finished', 'cancelled') then 1 else 0 end`)
    .orderBy('id', 'desc')
    .limit(most)
    .offset(offset);
});

/** The unfinished first, then the newest. */
export async function searchTournaments(
  db: Db,
  { name, namePart, ...search }: TournamentSearch,
): Promise<StoredTournament[]> {
  const pattern = namePart ? anywhere(nameKey(namePart)) : undefined;
  return (await selectSought(db, { ...search, name: name && nameKey(name) }, pattern)).rows.map(fromRow);
}

export async function countTournaments(db: Db, guildId: string): Promise<number> {
  const { total } = await db
    .selectFrom('tournaments')
    .select(db.fn.countAll<number>().as('total'))
    .where('guild_id', '=', guildId)
    .executeTakeFirstOrThrow();
  return total;
}
