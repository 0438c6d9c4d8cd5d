import type { Value } from '../../text/text.js';
import { batches, storedText, textStored } from '../columns.js';
import type { Db } from '../database.js';
import { statement } from '../statement.js';

interface AlertKey {
  readonly tournamentId: number;
  readonly key: string;
}

/** False where it was raised before. */
export async function raiseAlert(db: Db, { tournamentId, key }: AlertKey, guildId: string): Promise<boolean> {
  const { numInsertedOrUpdatedRows } = await db
    .insertInto('alerts')
    .values({ tournament_id: tournamentId, key, guild_id: guildId })
    .onConflict((conflict) => conflict.doNothing())
    .executeTakeFirstOrThrow();
  return numInsertedOrUpdatedRows === 1n;
}

const deleteKeyed = statement((db, tournamentId: number, keys: string[]) =>
  db.deleteFrom('alerts').where('tournament_id', '=', tournamentId).where('key', 'in', keys),
);

export async function clearAlerts(db: Db, tournamentId: number, keys: readonly string[]): Promise<void> {
  for (const batch of batches(keys)) await deleteKeyed(db, tournamentId, batch);
}

/** Clears the keys with that prefix, all but `kept`. True where there were some. */
export async function clearOtherAlerts(db: Db, tournamentId: number, prefix: string, kept = ''): Promise<boolean> {
  const { numDeletedRows } = await db
    .deleteFrom('alerts')
    .where('tournament_id', '=', tournamentId)
    .where('key', 'like', `${prefix}%`)
    .where('key', '!=', kept)
    .executeTakeFirstOrThrow();
  return numDeletedRows > 0n;
}

export async function keepUnseen(db: Db, { tournamentId, key }: AlertKey, text: Value): Promise<void> {
  await db
    .updateTable('alerts')
    .set({ unseen_text: storedText(text) })
    .where((where) => where.and({ tournament_id: tournamentId, key }))
    .execute();
}

const selectUnseen = statement((db, guildId: string) =>
  db.selectFrom('alerts').select('unseen_text').where('guild_id', '=', guildId).where('unseen_text', 'is not', null),
);

export async function unseenAlerts(db: Db, guildId: string): Promise<Value[]> {
  return (await selectUnseen(db, guildId)).rows.flatMap((row) => row.unseen_text ?? []).map(textStored);
}

export async function markSeen(db: Db, guildId: string): Promise<void> {
  await db.updateTable('alerts').set({ unseen_text: null }).where('guild_id', '=', guildId).execute();
}

const selectKeyed = statement((db, tournamentId: number, key: string) =>
  db.selectFrom('alerts').select('key').where('tournament_id', '=', tournamentId).where('key', '=', key),
);

export async function isAlertRaised(db: Db, { tournamentId, key }: AlertKey): Promise<boolean> {
  return (await selectKeyed(db, tournamentId, key)).rows.length > 0;
}
