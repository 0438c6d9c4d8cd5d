import pg from 'pg';
import { withCluster } from '../../scripts/postgres-cluster.mjs';
import { Rig, withRig } from './rig.mjs';

const KEY = 'the key of a throwaway cluster';

/** A local Discord, a PostgreSQL cluster that commits to the disk, and any number of bots between them. */
class PostgresRig extends Rig {
  #pool;

  constructor(discord, cluster) {
    super(discord);
    this.cluster = cluster;
    const types = new pg.TypeOverrides();
    types.setTypeParser(pg.types.builtins.INT8, Number);
    this.#pool = new pg.Pool({ connectionString: cluster.url, types, allowExitOnIdle: true });
    // The cluster may be stopped under an open connection.
    this.#pool.on('error', () => {}).on('connect', (client) => client.on('error', () => {}));
  }

  launch({ settings, ...options } = {}) {
    return super.launch({ ...options, settings: { DATABASE_URL: this.cluster.url, ENCRYPTION_KEY: KEY, ...settings } });
  }

  async rows(query, ...values) {
    return (await this.#pool.query(query, values)).rows;
  }

  /** `work` is given a way to get a query's rows, all in one transaction. */
  async transaction(work) {
    const client = await this.#pool.connect();
    try {
      await client.query('begin isolation level repeatable read');
      const outcome = await work(async (query, ...values) => (await client.query(query, values)).rows);
      await client.query('commit');
      client.release();
      return outcome;
    } catch (error) {
      client.release(true);
      throw error;
    }
  }

  async settle(aheadMs = 0) {
    const owed = () => this.rows('select 1 from jobs where run_at <= $1 or attempts > 0 limit 1', Date.now() + aheadMs);
    await this.until(async () => (await owed()).length === 0, 'the outbox to empty');
  }
}

export function withPostgresRig(options, work) {
  return withCluster({ isDurable: true }, (cluster) =>
    withRig({ ...options, make: (discord) => new PostgresRig(discord, cluster) }, work),
  );
}
