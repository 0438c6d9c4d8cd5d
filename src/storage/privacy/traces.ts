import { rewordedEntry } from '../../domain/privacy/erasure.js';
import { ERASED_ACTOR, type LogEntry } from '../../domain/tournament/log-entry.js';
import { anywhere, fromJson, like } from '../columns.js';
import type { Db } from '../database.js';
import { isGuestRow } from '../tournaments/entrant-row.js';

/** Every tournament, in any server, that this person has played in, made, acted on, or is mentioned in the log of. */
export async function tournamentsTouchedBy(db: Db, userId: string): Promise<number[]> {
  const rows = await db
    .selectFrom('entrant_users')
    .select('tournament_id as id')
    .where('user_id', '=', userId)
    .union(
      db
        .selectFrom('entrants')
        .select('tournament_id as id')
        .where(({ or }) => or([like('users', anywhere(userId)), like('details', anywhere(userId))])),
    )
    .union(db.selectFrom('answers').select('tournament_id as id').where('author_id', '=', userId))
    .union(db.selectFrom('tournaments').select('id').where('organiser_id', '=', userId))
    .union(
      db
        .selectFrom('audit')
        .select('tournament_id as id')
        .where(({ or, eb }) => or([eb('actor_id', '=', userId), like('entry', anywhere(userId))])),
    )
    .execute();
  return rows.map(({ id }) => id).sort((a, b) => a - b);
}

export async function rankingsHolding(db: Db, userId: string): Promise<number[]> {
  const rows = await db
    .selectFrom('ranking_players')
    .select('ranking_id')
    .distinct()
    .where('user_id', '=', userId)
    .execute();
  return rows.map((row) => row.ranking_id).sort((a, b) => a - b);
}

/** The tournaments of a ranking that have a guest under one of these name keys. */
export async function tournamentsWithGuests(db: Db, rankingId: number, nameKeys: readonly string[]): Promise<number[]> {
  const rows = await db
    .selectFrom('tournaments')
    .innerJoin('entrants', 'entrants.tournament_id', 'tournaments.id')
    .select('tournaments.id')
    .distinct()
    .where('ranking_id', '=', rankingId)
    .where('entrants.name_key', 'in', nameKeys)
    .where(isGuestRow)
    .execute();
  return rows.map(({ id }) => id);
}

export async function actionsBy(db: Db, tournamentId: number, userId: string) {
  const rows = await db
    .selectFrom('audit')
    .select(['at', 'entry'])
    .where((where) => where.and({ tournament_id: tournamentId, actor_id: userId }))
    .orderBy('id')
    .execute();
  return rows.map(({ at, entry }) => ({ ...fromJson<LogEntry>(entry), at }));
}

/** Their lines stay in the log, as someone's who has gone. `reword` takes them out of every line. */
export async function anonymiseLog(db: Db, tournamentId: number, userId: string, reword: (text: string) => string) {
  const ofTournament = db.updateTable('audit').where('tournament_id', '=', tournamentId);
  await ofTournament.set({ actor_id: ERASED_ACTOR }).where('actor_id', '=', userId).execute();
  const lines = await db
    .selectFrom('audit')
    .select(['id', 'entry'])
    .where('tournament_id', '=', tournamentId)
    .execute();
  for (const { id, entry } of lines) {
    const anonymous = JSON.stringify(rewordedEntry(fromJson<LogEntry>(entry), reword));
    if (anonymous !== entry) await ofTournament.set({ entry: anonymous }).where('id', '=', id).execute();
  }
}

/** Gives the numbers of the matches that they had reported. */
export async function deleteReportsBy(db: Db, tournamentId: number, userId: string): Promise<number[]> {
  const rows = await db
    .deleteFrom('reports')
    .where((where) => where.and({ tournament_id: tournamentId, user_id: userId }))
    .returning('match_number')
    .execute();
  return rows.map((row) => row.match_number);
}

/** Previews, pending matches and invitations that are theirs, or that hold their id. */
export async function deleteUnfinishedBusiness(db: Db, userId: string): Promise<void> {
  await db
    .deleteFrom('previews')
    .where(({ or, eb }) => or([eb('user_id', '=', userId), like('payload', anywhere(userId))]))
    .execute();
  await db
    .deleteFrom('pending_matches')
    .where(({ or, eb }) => or([eb('reporter_id', '=', userId), eb('opponent_id', '=', userId)]))
    .execute();
  await db
    .deleteFrom('team_invitations')
    .where(like('members', anywhere(userId)))
    .execute();
}

/** With the keys. The JSON itself will not do for a search, since it escapes quotes and line breaks. */
function stringsIn(value: unknown): string[] {
  if (typeof value === 'string') return [value];
  if (Array.isArray(value)) return value.flatMap(stringsIn);
  return typeof value === 'object' && value !== null ? Object.entries(value).flatMap(stringsIn) : [];
}

/** Others' waiting commands and uploads in a server that hold `marks`, which Confirm would bring back. */
export async function deletePreviewsNaming(db: Db, guildId: string, marks: RegExp): Promise<void> {
  // One at a time, since each may hold a file of 10 MiB.
  for (const { id } of await db.selectFrom('previews').select('id').where('guild_id', '=', guildId).execute()) {
    const preview = await db.selectFrom('previews').select(['payload', 'file']).where('id', '=', id).executeTakeFirst();
    if (
      preview &&
      [...stringsIn(fromJson(preview.payload)), String(preview.file ?? '')].some((text) => text.search(marks) >= 0)
    )
      await db.deleteFrom('previews').where('id', '=', id).execute();
  }
}
