import type { Match } from '../../domain/tournament/match.js';
import { fromJson } from '../columns.js';
import type { Db } from '../database.js';
import { statement } from '../statement.js';
import type { TournamentTables } from './tables.js';

export interface MatchThread {
  readonly id: number;
  /** Whom it was made for: a corrected bracket can give the match to others. */
  readonly entrants: Match['entrants'];
  /** `null` from just before Discord is asked for it, which is how a retry knows to look before it asks again. */
  readonly threadId: string | null;
  readonly step: TournamentTables['match_threads']['step'];
}

const selectLive = statement((db, tournamentId: number, match: number) =>
  db
    .selectFrom('match_threads')
    .select(['id', 'entrants', 'thread_id as threadId', 'step'])
    .where((where) => where.and({ tournament_id: tournamentId, match_number: match }))
    .where('step', '!=', 'archived'),
);

export async function liveThreads(db: Db, tournamentId: number, match: number): Promise<MatchThread[]> {
  return (await selectLive(db, tournamentId, match)).rows.map((row) => ({ ...row, entrants: fromJson(row.entrants) }));
}

export async function numbersWithLiveThreads(db: Db, tournamentId: number): Promise<number[]> {
  const rows = await db
    .selectFrom('match_threads')
    .select('match_number')
    .distinct()
    .where('tournament_id', '=', tournamentId)
    .where('step', '!=', 'archived')
    .execute();
  return rows.map((row) => row.match_number);
}

export async function insertThread(db: Db, tournamentId: number, { number, entrants }: Match): Promise<MatchThread> {
  const { id } = await db
    .insertInto('match_threads')
    .values({ tournament_id: tournamentId, match_number: number, entrants: JSON.stringify(entrants), step: 'wanted' })
    .returning('id')
    .executeTakeFirstOrThrow();
  return { id, entrants, threadId: null, step: 'wanted' };
}

export async function saveThread(db: Db, { id, threadId, step }: MatchThread): Promise<void> {
  await db.updateTable('match_threads').set({ thread_id: threadId, step }).where('id', '=', id).execute();
}

const selectOfThread = statement((db, threadId: string) =>
  db
    .selectFrom('match_threads')
    .select(['tournament_id as tournamentId', 'match_number as match'])
    .where('thread_id', '=', threadId),
);

export async function matchOfThread(db: Db, threadId: string) {
  return (await selectOfThread(db, threadId)).rows[0];
}
