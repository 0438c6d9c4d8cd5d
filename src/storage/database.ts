import { randomUUID } from 'node:crypto';
import { Kysely } from 'kysely';
import type { DialectName } from './migrations/column-types.js';
import { againIfRaced } from './races.js';
import type { Db, Store } from './store.js';
import type { Tables } from './tables.js';

export type { Db, Store };

/** Each store's connections to PostgreSQL bear this and an id of their own. */
export const CONNECTION_PREFIX = 'arbiter-';

export function dialectOf(url: string): DialectName {
  return /^postgres(ql)?:\/\//.test(url) ? 'postgres' : 'sqlite';
}

/** Opens a SQLite path or a `postgres://` URL, as it is: see `migrate`. A file opened `toRead` is neither made nor altered. */
export async function openStore(url: string, { toRead = false } = {}): Promise<Store> {
  if (dialectOf(url) === 'sqlite') return (await import('./sqlite.js')).sqliteStore(url, { toRead });
  const db = new Kysely<Tables>((await import('./postgres.js')).postgresConfig(url, CONNECTION_PREFIX + randomUUID()));
  return {
    db,
    dialect: 'postgres',
    transaction: (work) => againIfRaced(() => db.transaction().execute(work)),
    snapshot: (work) => db.transaction().setIsolationLevel('repeatable read').execute(work),
    close: () => db.destroy(),
  };
}

/** Opens a database for one piece of work. */
export async function withStore<T>(url: string, work: (store: Store) => Promise<T>, options?: { toRead: boolean }) {
  const store = await openStore(url, options);
  try {
    return await work(store);
  } finally {
    await store.close();
  }
}
