import type Database from 'better-sqlite3';
import type { CompiledQuery, DatabaseConnection, QueryResult } from 'kysely';
import { LRUCache } from 'lru-cache';

/** Bulk inserts are long and seldom the same twice, so keeping them prepared would only hold memory. */
const LONGEST_KEPT_STATEMENT = 2000;
/** After one of these, a kept `select *` would have other columns. */
const ALTERS_SCHEMA = /^\s*(create|alter|drop)\b/i;

type Run = (parameters: readonly unknown[]) => QueryResult<unknown>;

/** The library's own rows are hash tables, which take about twice as long to make and are slower to read. */
function reading(statement: Database.Statement<unknown[], unknown[]>): Run {
  const names = statement.columns().map(({ name }) => name);
  const blank = Object.fromEntries(names.map((name) => [name, null]));
  const rowOf = (values: readonly unknown[]) => {
    const row: Record<string, unknown> = { ...blank };
    let index = 0;
    for (const name of names) row[name] = values[index++];
    return row;
  };
  statement.raw();
  return (parameters) => ({ rows: statement.all(parameters).map(rowOf) });
}

function writing(statement: Database.Statement): Run {
  return (parameters) => {
    const { changes, lastInsertRowid } = statement.run(parameters);
    return { rows: [], numAffectedRows: BigInt(changes), insertId: BigInt(lastInsertRowid) };
  };
}

/** The one connection to a SQLite file. It keeps statements prepared. */
export class SqliteConnection implements DatabaseConnection {
  readonly #kept = new LRUCache<string, Run>({ max: 400 });

  constructor(readonly file: Database.Database) {}

  run<Row>(sql: string, parameters: readonly unknown[] = []): QueryResult<Row> {
    return (this.#kept.get(sql) ?? this.#prepare(sql))(parameters) as QueryResult<Row>;
  }

  async executeQuery<Row>({ sql, parameters }: CompiledQuery): Promise<QueryResult<Row>> {
    return this.run(sql, parameters);
  }

  async *streamQuery<Row>({ sql, parameters }: CompiledQuery): AsyncIterableIterator<QueryResult<Row>> {
    for (const row of this.file.prepare<unknown[], Row>(sql).iterate(parameters)) yield { rows: [row] };
  }

  #prepare(sql: string): Run {
    const statement = this.file.prepare<unknown[], unknown[]>(sql);
    const run = statement.reader ? reading(statement) : writing(statement);
    if (ALTERS_SCHEMA.test(sql)) this.#kept.clear();
    else if (sql.length <= LONGEST_KEPT_STATEMENT) this.#kept.set(sql, run);
    return run;
  }
}
