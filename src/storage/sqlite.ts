import { chmodSync, existsSync, mkdirSync } from 'node:fs';
import { dirname } from 'node:path';
import type Database from 'better-sqlite3';
import {
  type Dialect,
  type Driver,
  Kysely,
  type LimitNode,
  SqliteAdapter,
  SqliteIntrospector,
  SqliteQueryCompiler,
} from 'kysely';
import { againIfRaced } from './races.js';
import { sharingCommits } from './shared-commits.js';
import { SqliteConnection } from './sqlite-connection.js';
import { Sqlite } from './sqlite-driver.js';
import { withShortcut } from './statement.js';
import type { Db, Store } from './store.js';

/** Lends the one connection to one borrower at a time, in the order in which they asked. */
class LendingDriver implements Driver {
  isLent = false;
  readonly #waiting: (() => void)[] = [];

  constructor(private readonly connection: SqliteConnection) {}

  async init(): Promise<void> {}

  async acquireConnection(): Promise<SqliteConnection> {
    if (this.isLent) await new Promise<void>((resolve) => this.#waiting.push(resolve));
    this.isLent = true;
    return this.connection;
  }

  async releaseConnection(): Promise<void> {
    const next = this.#waiting.shift();
    if (next) next();
    else this.isLent = false;
  }

  /** Takes the write lock at once, or fails at once: `againIfRaced` does the waiting. */
  async beginTransaction(): Promise<void> {
    // Not shown: SQL.
    this.connection.run('begin immediate');
  }

  async commitTransaction(): Promise<void> {
    this.connection.run('commit');
  }

  async rollbackTransaction(): Promise<void> {
    // On a full disk SQLite has rolled back already, and its complaint about that would hide the cause.
    if (this.connection.file.inTransaction) this.connection.run('rollback');
  }

  async destroy(): Promise<void> {}
}

/** SQLite plans a statement afresh on every run where its limit is a bare parameter. */
class PlanKeepingCompiler extends SqliteQueryCompiler {
  protected override visitLimit(node: LimitNode): void {
    super.visitLimit(node);
    this.append(' + 0');
  }
}

export function hasCode(error: unknown, prefix: string): boolean {
  return error instanceof Sqlite.SqliteError && error.code.startsWith(prefix);
}

function openToWrite(path: string): Database.Database {
  mkdirSync(dirname(path), { recursive: true });
  const isNew = !existsSync(path);
  const file = new Sqlite(path);
  // It holds names. SQLite gives its log the same mode.
  if (isNew && !file.memory) chmodSync(path, 0o600);
  file.pragma('journal_mode = WAL');
  file.pragma('synchronous = FULL');
  file.pragma('foreign_keys = ON');
  // An erased name must not linger in a free page.
  file.pragma('secure_delete = ON');
  // Otherwise a savepoint or a large insert first copies each page that it changes to a temporary file.
  file.pragma('temp_store = MEMORY');
  // SQLite's own waiting would hold the event loop.
  file.pragma('busy_timeout = 1');
  return file;
}

function dialectWith(driver: Driver): Dialect {
  return {
    createDriver: () => driver,
    createAdapter: () => new SqliteAdapter(),
    createQueryCompiler: () => new PlanKeepingCompiler(),
    createIntrospector: (db) => new SqliteIntrospector(db),
  };
}

export function sqliteStore(path: string, { toRead }: { toRead: boolean }): Store {
  const file = toRead ? new Sqlite(path, { readonly: true }) : openToWrite(path);
  const connection = new SqliteConnection(file);
  const driver = new LendingDriver(connection);
  const db: Db = withShortcut(new Kysely({ dialect: dialectWith(driver) }), () => (driver.isLent ? null : connection));
  const holding = (held: Db) => withShortcut(held, () => connection);
  const transact = sharingCommits<Db>(
    (work) => db.transaction().execute((held) => work(holding(held))),
    (sql) => connection.run(sql),
  );
  return {
    db,
    dialect: 'sqlite',
    transaction: (work) => againIfRaced(() => transact(work)),
    // There is one connection, so holding it keeps every writer out.
    snapshot: (work) => db.connection().execute((held) => work(holding(held))),
    async close() {
      await db.destroy();
      file.close();
    },
  };
}
