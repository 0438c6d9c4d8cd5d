import { standInName } from '../domain/people/namesakes.js';
import { UNFINISHED_STATES } from '../domain/tournament/tournament.js';
import { batches, fromJson, like } from './columns.js';
import type { Db } from './database.js';
import { statement } from './statement.js';
import { isGuestRow } from './tournaments/entrant-row.js';
import type { Member } from './tournaments/entrants.js';

function entriesIn(db: Db, guildId: string) {
  return db
    .selectFrom('entrant_users')
    .innerJoin('tournaments', 'tournaments.id', 'entrant_users.tournament_id')
    .innerJoin('entrants', (join) =>
      join
        .onRef('entrants.tournament_id', '=', 'entrant_users.tournament_id')
        .onRef('entrants.id', '=', 'entrant_users.entrant_id'),
    )
    .select(['tournaments.id', 'entrant_users.user_id', 'entrants.users'])
    .where('tournaments.guild_id', '=', guildId)
    .orderBy('tournaments.id');
}

function memberIn(row: { user_id: string; users: string }): Member | undefined {
  return fromJson<(Member | string)[]>(row.users)
    .filter((member) => typeof member !== 'string')
    .find(({ id }) => id === row.user_id);
}

const selectEntries = statement((db, guildId: string, userId: string, pattern: string) =>
  entriesIn(db, guildId)
    .where('entrant_users.user_id', '=', userId)
    .where(({ or, eb }) => or([eb('tournaments.state', 'in', UNFINISHED_STATES), like('entrants.users', pattern)])),
);

/** A member as each of a server's unfinished tournaments has them, and any other that never learnt their name. */
export async function liveEntriesOf(db: Db, guildId: string, userId: string) {
  const { rows } = await selectEntries(db, guildId, userId, `%"id":"${userId}","name":"${standInName(userId)}"%`);
  return rows.map((row) => ({ tournamentId: row.id, member: memberIn(row) }));
}

const selectOutdated = statement((db, guildId: string, userId: string, name: string) =>
  db
    .selectFrom('ranking_players')
    .innerJoin('rankings', 'rankings.id', 'ranking_players.ranking_id')
    .select('rankings.id')
    .where('user_id', '=', userId)
    .where('rankings.guild_id', '=', guildId)
    .where('follows_nickname', '=', 1)
    .where('ranking_players.name', '!=', name),
);

export async function rankingsWithOldName(db: Db, guildId: string, { id, name }: Member): Promise<number[]> {
  return (await selectOutdated(db, guildId, id, name)).rows.map((row) => row.id);
}

/** As of each one's latest entry. Usernames are kept nowhere else. */
export async function usernamesOf(db: Db, guildId: string, userIds: readonly string[]): Promise<Map<string, string>> {
  const usernames = new Map<string, string>();
  for (const batch of batches(userIds)) {
    for (const row of await entriesIn(db, guildId).where('entrant_users.user_id', 'in', batch).execute()) {
      const username = memberIn(row)?.username;
      if (username) usernames.set(row.user_id, username);
    }
  }
  return usernames;
}

/** Whether a tournament in which this member has no entry of their own has rated a guest of the name as this player. */
export async function hasPlayedAsGuest(db: Db, player: { id: number; user: string }, key: string): Promise<boolean> {
  const row = await db
    .selectFrom('ranking_seats')
    .innerJoin('ranking_results', 'ranking_results.id', 'ranking_seats.result_id')
    .innerJoin('entrants', 'entrants.tournament_id', 'ranking_results.tournament_id')
    .select('entrants.id')
    .where('player_id', '=', player.id)
    .where('entrants.name_key', '=', key)
    .where(isGuestRow)
    .where(
      'entrants.tournament_id',
      'not in',
      db.selectFrom('entrant_users').select('tournament_id').where('user_id', '=', player.user),
    )
    .limit(1)
    .executeTakeFirst();
  return row !== undefined;
}
