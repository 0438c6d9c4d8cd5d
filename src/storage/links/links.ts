import type { Selectable } from 'kysely';
import type { Link, LinkService } from '../../domain/links/link.js';
import { batches } from '../columns.js';
import type { Db } from '../database.js';
import { statement } from '../statement.js';
import type { LinkTables } from './tables.js';

/** `sealed` is null where no tokens are held. */
export type StoredLink = Link & { readonly sealed: string | null };

function linkFrom(row: Selectable<LinkTables['links']>): StoredLink {
  return {
    userId: row.user_id,
    service: row.service,
    account: { id: row.account_id, name: row.account_name },
    scopes: row.scopes.split(' ').filter(Boolean),
    sealed: row.sealed,
    expiresAt: row.expires_at,
  };
}

const selectingBy = (column: 'user_id' | 'account_id' | 'account_name_key') =>
  statement((db, service: LinkService, values: string[]) =>
    db.selectFrom('links').selectAll().where('service', '=', service).where(column, 'in', values),
  );
const selectByUser = selectingBy('user_id');
const selectByAccount = selectingBy('account_id');
const selectByName = selectingBy('account_name_key');

/** Those of any of these Discord users, account ids or account names. */
export async function findLinks(
  db: Db,
  service: LinkService,
  wanted: { users?: readonly string[]; accounts?: readonly string[]; names?: readonly string[] },
): Promise<StoredLink[]> {
  const lookUps = [
    [selectByUser, wanted.users ?? []],
    [selectByAccount, wanted.accounts ?? []],
    [selectByName, wanted.names?.map((name) => name.toLowerCase()) ?? []],
  ] as const;
  const found = new Map<string, StoredLink>();
  for (const [select, values] of lookUps) {
    for (const batch of batches(values)) {
      for (const row of (await select(db, service, batch)).rows) found.set(row.user_id, linkFrom(row));
    }
  }
  return [...found.values()];
}

export async function findLink(db: Db, service: LinkService, userId: string): Promise<StoredLink | undefined> {
  return (await findLinks(db, service, { users: [userId] }))[0];
}

export async function saveLink(db: Db, link: StoredLink): Promise<void> {
  const columns = {
    account_id: link.account.id,
    account_name: link.account.name,
    account_name_key: link.account.name.toLowerCase(),
    scopes: link.scopes.join(' '),
    sealed: link.sealed,
    expires_at: link.expiresAt,
  };
  await db
    .insertInto('links')
    .values({ user_id: link.userId, service: link.service, ...columns })
    .onConflict((conflict) => conflict.columns(['user_id', 'service']).doUpdateSet(columns))
    .execute();
}

/** Does nothing to a link that was removed or made anew since it was read. */
export async function replaceTokens(db: Db, read: StoredLink, next: Pick<StoredLink, 'sealed' | 'expiresAt'>) {
  await db
    .updateTable('links')
    .set({ sealed: next.sealed, expires_at: next.expiresAt })
    .where('user_id', '=', read.userId)
    .where('service', '=', read.service)
    .where('sealed', '=', read.sealed)
    .execute();
}

export async function deleteLink(db: Db, service: LinkService, userId: string): Promise<StoredLink | undefined> {
  const query = db.deleteFrom('links').where('user_id', '=', userId).where('service', '=', service);
  const row = await query.returningAll().executeTakeFirst();
  return row && linkFrom(row);
}
