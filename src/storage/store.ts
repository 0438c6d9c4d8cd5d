import type { Kysely } from 'kysely';
import type { DialectName } from './migrations/column-types.js';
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
