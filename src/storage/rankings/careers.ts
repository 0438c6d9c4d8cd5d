import { sql } from 'kysely';
import type { Career } from '../../domain/rating/career.js';
import type { PlayerProgress } from '../../domain/rating/replay.js';
import type { RatingStep } from '../../domain/rating/steps.js';
import { batches, fromJson } from '../columns.js';
import type { Db } from '../database.js';
import { insertion, statement } from '../statement.js';
import type { CareerRows } from './career-rows.js';
import { stepsFrom } from './trail-text.js';

const selectCareers = statement((db, players: number[]) =>
  db
    .selectFrom('ranking_careers')
    .select(['player_id as player', 'last_at as lastAt', 'career'])
    .where('player_id', 'in', players),
);

export async function findCareers(
  db: Db,
  players: readonly number[],
): Promise<Map<number, Omit<PlayerProgress, 'steps'>>> {
  const found = new Map<number, Omit<PlayerProgress, 'steps'>>();
  for (const batch of batches(players)) {
    const { rows } = await selectCareers(db, batch);
    for (const row of rows) found.set(row.player, { ...row, career: fromJson<Career>(row.career) });
  }
  return found;
}

const deleting = (table: 'ranking_careers' | 'ranking_trails') =>
  statement((db, players: number[]) => db.deleteFrom(table).where('player_id', 'in', players));
const deleteOfPlayers = { ranking_careers: deleting('ranking_careers'), ranking_trails: deleting('ranking_trails') };

async function deleteFrom(db: Db, table: 'ranking_careers' | 'ranking_trails', players: readonly number[]) {
  for (const batch of batches(players)) await deleteOfPlayers[table](db, batch);
}

const insertCareers = insertion((db, rows: CareerRows['careers']) => db.insertInto('ranking_careers').values(rows));
const extendTrails = insertion((db, rows: CareerRows['trails']) =>
  db
    .insertInto('ranking_trails')
    .values(rows)
    .onConflict((conflict) =>
      conflict.columns(['player_id', 'part']).doUpdateSet({ steps: sql`ranking_trails.steps || excluded.steps` }),
    ),
);

/** Replaces the careers, and adds the steps to their trails. */
export async function extendCareers(db: Db, { careers, trails }: CareerRows): Promise<void> {
  const players = careers.map((row) => row.player_id);
  await deleteFrom(db, 'ranking_careers', players);
  await insertCareers(db, careers);
  await extendTrails(db, trails);
}

/** Afterwards these players have what the rows hold and nothing else. */
export async function replaceCareers(db: Db, players: readonly number[], rows: CareerRows): Promise<void> {
  await deleteFrom(db, 'ranking_careers', players);
  await deleteFrom(db, 'ranking_trails', players);
  await extendCareers(db, rows);
}

/** This season's, oldest first. */
export async function trailOf(db: Db, player: number): Promise<RatingStep[]> {
  const parts = db.selectFrom('ranking_trails').select('steps').where('player_id', '=', player).orderBy('part');
  return (await parts.execute()).flatMap(({ steps }) => stepsFrom(steps));
}

const selectLastParts = statement((db, player: number) =>
  db.selectFrom('ranking_trails').select('steps').where('player_id', '=', player).orderBy('part', 'desc').limit(2),
);

/** The end of a trail, which is read from its last two parts since the very last may have just begun. */
export async function latestSteps(db: Db, player: number, most: number): Promise<RatingStep[]> {
  return (await selectLastParts(db, player)).rows
    .reverse()
    .flatMap(({ steps }) => stepsFrom(steps))
    .slice(-most);
}
