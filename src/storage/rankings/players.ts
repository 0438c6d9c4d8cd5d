import { type Selectable, sql } from 'kysely';
import { nameKey } from '../../domain/people/names.js';
import type { NewPlayer, Player } from '../../domain/rating/player.js';
import { anywhere, batches, flag, fromJson, like } from '../columns.js';
import type { Db } from '../database.js';
import { insertion, statement } from '../statement.js';
import type { NewRow } from '../tables.js';
import type { RankingTables } from './tables.js';

function playerFrom(row: Selectable<RankingTables['ranking_players']>): Player {
  return {
    id: row.id,
    name: row.name,
    user: row.user_id,
    account: row.account,
    mergedInto: row.merged_into,
    isHidden: row.is_hidden === 1,
    followsNickname: row.follows_nickname === 1,
    ownStart: row.own_start === null ? null : fromJson(row.own_start),
  };
}

function columnsOf(player: NewPlayer) {
  return {
    name: player.name,
    name_key: nameKey(player.name),
    user_id: player.user,
    account: player.account,
    merged_into: player.mergedInto,
    is_hidden: flag(player.isHidden),
    follows_nickname: flag(player.followsNickname),
    own_start: player.ownStart && JSON.stringify(player.ownStart),
  };
}

const byId = (first: Player, second: Player) => first.id - second.id;

function playersIn(db: Db, rankingId: number) {
  return db.selectFrom('ranking_players').selectAll().where('ranking_id', '=', rankingId);
}

const insertRows = insertion((db, rows: NewRow<'ranking_players'>[]) =>
  db.insertInto('ranking_players').values(rows).returningAll(),
);

/** Gives them back in the same order. */
export async function insertPlayers(db: Db, rankingId: number, players: readonly NewPlayer[]): Promise<Player[]> {
  const rows = players.map((player) => ({ ...columnsOf(player), ranking_id: rankingId }));
  return (await insertRows(db, rows)).map(playerFrom).sort(byId);
}

export async function savePlayer(db: Db, player: Player): Promise<Player> {
  await db.updateTable('ranking_players').set(columnsOf(player)).where('id', '=', player.id).execute();
  return player;
}

export async function saveAccounts(db: Db, players: readonly Player[]): Promise<void> {
  for (const { id, account } of players) {
    await db.updateTable('ranking_players').set({ account }).where('id', '=', id).execute();
  }
}

export async function deletePlayer(db: Db, id: number): Promise<void> {
  await db.deleteFrom('ranking_players').where('id', '=', id).execute();
}

const selectingBy = (column: 'id' | 'user_id' | 'name_key') =>
  statement((db, rankingId: number, values: (string | number)[]) =>
    playersIn(db, rankingId).where(sql.ref(column), 'in', values),
  );
const selectById = selectingBy('id');
const selectByUser = selectingBy('user_id');
const selectByName = selectingBy('name_key');

/** Those with any of these ids, Discord users or names, oldest first. */
export async function findPlayers(
  db: Db,
  rankingId: number,
  wanted: { ids?: readonly number[]; users?: readonly string[]; names?: readonly string[] },
): Promise<Player[]> {
  const found = new Map<number, Player>();
  const lookUps = [
    [selectById, wanted.ids ?? []],
    [selectByUser, wanted.users ?? []],
    [selectByName, wanted.names?.map(nameKey) ?? []],
  ] as const;
  for (const [select, values] of lookUps) {
    for (const batch of batches<string | number>([...new Set<string | number>(values)])) {
      const { rows } = await select(db, rankingId, batch);
      for (const row of rows) found.set(row.id, playerFrom(row));
    }
  }
  return [...found.values()].sort(byId);
}

export async function aliasesOf(db: Db, id: number): Promise<Player[]> {
  const rows = await db.selectFrom('ranking_players').selectAll().where('merged_into', '=', id).execute();
  return rows.map(playerFrom).sort(byId);
}

/** Every player and alias, oldest first, a page at a time. */
export async function* playerPages(db: Db, rankingId: number, size = 1000): AsyncGenerator<Player[]> {
  for (let after: number | undefined = 0; after !== undefined; ) {
    const rows: Player[] = (
      await playersIn(db, rankingId).where('id', '>', after).orderBy('id').limit(size).execute()
    ).map(playerFrom);
    if (rows.length > 0) yield rows;
    after = rows[size - 1]?.id;
  }
}

/** Names that hold the text, shortest first. */
export async function searchPlayers(db: Db, rankingId: number, text: string, most: number): Promise<Player[]> {
  const rows = await playersIn(db, rankingId)
    .where(like('name_key', anywhere(nameKey(text))))
    .$if(text !== '', (query) => query.orderBy(sql`length(name_key)`))
    .orderBy('name_key')
    .limit(most)
    .execute();
  return rows.map(playerFrom);
}
