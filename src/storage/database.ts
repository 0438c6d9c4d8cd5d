import { randomUUID } from 'node:crypto';
import { Kysely } from 'kysely';
import type { DialectName } from './migrations/column-types.js';
import { againIfRaced } from './races.js';
import type { Tables } from './tables.js';

/** The database or a transaction on it. Repositories are functions that take one. */
export type Db = Kysely<Tables>;

export interface Store {
  /** For reading. Inside a transaction use the transaction's own handle: on SQLite this one would wait for ever. */
  readonly db: Db;
  readonly dialect: DialectName;
  /** `work` may be run again after a lost race, so it must change nothing but the database. */
  transaction<T>(work: (db: Db) => Promise<T>): Promise<T>;
  /** For several reads that must see one moment. */
  snapshot<T>(work: (db: Db) => Promise<T>): Promise<T>;
  close(): Promise<void>;
}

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
