import {
  AbortedTransactionError,
  type ColumnDefinitionNode,
  CompiledQuery,
  type DatabaseConnection,
  DataTypeNode,
  type Dialect,
  HandleEmptyInListsPlugin,
  type KyselyConfig,
  PostgresDialect,
  type PostgresDialectConfig,
  PostgresDriver,
  PostgresQueryCompiler,
  replaceWithNoncontingentExpression,
  sql,
  type TransactionSettings,
} from 'kysely';
import pg from 'pg';
import { MINUTE, SECOND } from '../domain/basics/time.js';
import { CommitInDoubt } from './races.js';

/** Eight jobs, and four pieces of work for visitors to the web server, can be stuck with some still left for commands. */
const MOST_CONNECTIONS = 16;
/** The classes of error after which the server says nothing more: the link's, the operator's, the machine's, its own. */
const CONNECTION_LOST = /^(08|57|58|XX)/;

// Not shown: SQL.
/** Integers of 64 bits, and text that sorts by code point whatever the cluster's locale, as on SQLite. */
const COLUMN_TYPES: Readonly<Record<string, string>> = { integer: 'bigint', text: 'text collate "C"' };

class SqliteLikeCompiler extends PostgresQueryCompiler {
  protected override visitColumnDefinition(node: ColumnDefinitionNode): void {
    const type = DataTypeNode.is(node.dataType) && COLUMN_TYPES[node.dataType.dataType];
    super.visitColumnDefinition(type ? { ...node, dataType: sql.raw(type).toOperationNode() } : node);
  }
}

/**
 * A machine that freezes or loses its network would hold its tournament for hours, so an idle transaction is ended. The
 * limit is set with each transaction, because a pooler such as PgBouncer refuses it as a setting of the connection.
 */
class TimeLimitedDriver extends PostgresDriver {
  // Not shown: SQL.
  override async beginTransaction(connection: DatabaseConnection, { isolationLevel }: TransactionSettings) {
    const begin = isolationLevel ? `begin isolation level ${isolationLevel}` : 'begin';
    const limit = `set local idle_in_transaction_session_timeout = ${MINUTE}`;
    await connection.executeQuery(CompiledQuery.raw(`${begin}; ${limit}`));
  }

  override async commitTransaction(connection: DatabaseConnection): Promise<void> {
    await super.commitTransaction(connection).catch((cause: unknown) => {
      const isTurnedDown =
        cause instanceof pg.DatabaseError
          ? !CONNECTION_LOST.test(cause.code ?? '')
          : cause instanceof AbortedTransactionError;
      // Not shown: for the log.
      throw isTurnedDown ? cause : new CommitInDoubt('A commit got no answer', { cause });
    });
  }

  override async rollbackTransaction(connection: Parameters<PostgresDriver['rollbackTransaction']>[0]): Promise<void> {
    // It fails only on a lost connection, which rolls back by itself, and its complaint would hide the cause.
    await super.rollbackTransaction(connection).catch(() => {});
  }
}

class SqliteLikeDialect extends PostgresDialect implements Dialect {
  constructor(private readonly config: PostgresDialectConfig) {
    super(config);
  }

  override createDriver() {
    return new TimeLimitedDriver(this.config);
  }

  override createQueryCompiler() {
    return new SqliteLikeCompiler();
  }
}

/** `name` is how the server lists this process's connections. */
export function postgresConfig(url: string, name: string): KyselyConfig {
  // Times and counts are bigints, which pg would give as text. All of ours fit a number; Discord's ids are text columns.
  const types = new pg.TypeOverrides();
  types.setTypeParser(pg.types.builtins.INT8, Number);
  types.setTypeParser(pg.types.builtins.NUMERIC, Number);
  const pool = new pg.Pool({
    connectionString: url,
    types,
    application_name: name,
    keepAlive: true,
    max: MOST_CONNECTIONS,
    // This also limits the wait for a free connection.
    connectionTimeoutMillis: 30 * SECOND,
  });
  // A connection that breaks is dropped from the pool, and the query that meets it fails; unheard, it ends the process.
  pool.on('error', () => {});
  pool.on('connect', (client) => client.on('error', () => {}));
  return {
    dialect: new SqliteLikeDialect({ pool }),
    plugins: [new HandleEmptyInListsPlugin({ strategy: replaceWithNoncontingentExpression })],
  };
}
