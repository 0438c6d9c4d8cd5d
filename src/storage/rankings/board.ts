import { type RawBuilder, sql } from 'kysely';
import type { Career } from '../../domain/rating/career.js';
import type { TablePart } from '../../domain/rating/ladder.js';
import type { Ranking } from '../../domain/rating/ranking.js';
import { activeSince, type TableSort } from '../../domain/rating/table.js';
import { type Flag, fromJson } from '../columns.js';
import type { Db } from '../database.js';
import { statement } from '../statement.js';

const PAGE = 1000;

const ORDERS: Record<Exclude<TableSort, 'rating'>, RawBuilder<unknown>> = {
  wins: sql`wins desc`,
  'win-rate': sql`wins * 1.0 / (case when matches = 0 then 1 else matches end) desc`,
  matches: sql`matches desc`,
  name: sql`(select name_key from ranking_players where id = player_id)`,
};

function hiddenIn(db: Db, rankingId: number) {
  return db.selectFrom('ranking_players').select('id').where('ranking_id', '=', rankingId).where('is_hidden', '=', 1);
}

const selectHidden = statement(hiddenIn);

export async function hiddenPlayers(db: Db, rankingId: number): Promise<number[]> {
  return (await selectHidden(db, rankingId)).rows.map(({ id }) => id).sort((first, second) => first - second);
}

/** Part of the table in an order other than by rating, which a ladder knows. */
export async function sortedSlice(
  db: Db,
  ranking: Ranking,
  slice: { part: TablePart; sort: keyof typeof ORDERS; offset: number; limit: number },
): Promise<number[]> {
  const since = activeSince(ranking);
  const rows = await db
    .selectFrom('ranking_careers')
    .select('player_id')
    .where('ranking_id', '=', ranking.id)
    .where('player_id', 'not in', hiddenIn(db, ranking.id))
    .where('matches', slice.part === 'listed' ? '>=' : '<', ranking.minMatches)
    .$if(since !== null, (query) => query.where('last_day', '>=', since))
    .orderBy(ORDERS[slice.sort])
    .orderBy('rating', 'desc')
    .orderBy('player_id')
    .limit(slice.limit)
    .offset(slice.offset)
    .execute();
  return rows.map((row) => row.player_id);
}

function contenders(db: Db) {
  return db
    .selectFrom('ranking_players')
    .innerJoin('ranking_careers', 'player_id', 'ranking_players.id')
    .select(['player_id as player', 'name', 'career', 'is_hidden as hidden']);
}

function contenderFrom({
  player,
  name,
  career,
  hidden,
}: {
  player: number;
  name: string;
  career: string;
  hidden: Flag;
}) {
  return { player, name, career: fromJson<Career>(career), isHidden: hidden === 1 };
}

const selectContenders = statement((db, players: readonly number[]) =>
  contenders(db).where('player_id', 'in', players),
);

/** Those who have a career this season: all, or of these players. */
export async function contendersOf(db: Db, rankingId: number, players?: readonly number[]) {
  if (players?.length === 0) return [];
  if (players) return (await selectContenders(db, players)).rows.map(contenderFrom);
  return (await contenders(db).where('ranking_careers.ranking_id', '=', rankingId).execute()).map(contenderFrom);
}

/** All of them, a page at a time. */
export async function* contenderPages(db: Db, rankingId: number) {
  const all = contenders(db).where('ranking_players.ranking_id', '=', rankingId).orderBy('ranking_players.id');
  for (let after: number | undefined = 0; after !== undefined; ) {
    const next: typeof all = all.where('ranking_players.id', '>', after).limit(PAGE);
    const rows = await next.execute();
    yield rows.map(contenderFrom);
    after = rows[PAGE - 1]?.player;
  }
}
