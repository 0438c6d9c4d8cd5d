import { type Copy, FOLLOWED } from '../../domain/mirrors/copy.js';
import { fromJson } from '../columns.js';
import type { Db } from '../database.js';
import { isInSight } from '../rankings/unfinished-imports.js';

/** By stage. */
export async function copiesOf(db: Db, tournamentId: number): Promise<Copy[]> {
  const query = db.selectFrom('challonge_copies').select('copy').where('tournament_id', '=', tournamentId);
  return (await query.orderBy('stage').execute()).map(({ copy }) => fromJson<Copy>(copy));
}

export async function saveCopy(db: Db, tournamentId: number, copy: Copy): Promise<void> {
  const columns = { event_id: copy.held?.id ?? null, copy: JSON.stringify(copy) };
  await db
    .insertInto('challonge_copies')
    .values({ tournament_id: tournamentId, stage: copy.stage, ...columns })
    .onConflict((conflict) => conflict.columns(['tournament_id', 'stage']).doUpdateSet(columns))
    .execute();
}

/** The server's tournaments that mirror or follow this event, or once did. */
export function tournamentsOfEvent(db: Db, guildId: string, eventId: string) {
  return db
    .selectFrom('challonge_copies')
    .innerJoin('tournaments', 'tournaments.id', 'challonge_copies.tournament_id')
    .select(['name', 'ranking_id as rankingId', 'is_rated as isRated', 'challonge_role as role'])
    .where('event_id', '=', eventId)
    .where('guild_id', '=', guildId)
    .execute();
}

/** Whether another server has mirrored this event, or follows it now. */
export async function isAnotherServers(db: Db, guildId: string, eventId: string): Promise<boolean> {
  const row = await db
    .selectFrom('challonge_copies')
    .innerJoin('tournaments', 'tournaments.id', 'challonge_copies.tournament_id')
    .select('tournament_id')
    .where('event_id', '=', eventId)
    .where('guild_id', '!=', guildId)
    .where((where) => where('challonge_copies.stage', '!=', FOLLOWED).or('challonge_role', '=', 'follow'))
    .executeTakeFirst();
  return row !== undefined;
}

/** The keys of those results of an imported event that count in a ranking. */
export async function importedKeys(db: Db, rankingId: number, eventKey: string): Promise<Set<string | null>> {
  const rows = await db
    .selectFrom('ranking_results')
    .select('external_key')
    .where((where) => where.and({ ranking_id: rankingId, event_key: eventKey, state: 'present' }))
    .where(isInSight(rankingId))
    .execute();
  return new Set(rows.map((row) => row.external_key));
}
