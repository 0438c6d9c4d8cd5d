import { setTimeout as sleep } from 'node:timers/promises';
import { FAULTS } from './faults.mjs';
import { killAsRequestArrives, POST } from './kills.mjs';
import { Trial } from './trial.mjs';

const PROCESSES = 3;
const MOST_STEPS_ON_TWO = 5;
const CUTS = 10;
const THE_BOTS = `pg_stat_activity where application_name like 'arbiter-%'`;
const SCHEMA = `select relname as name from pg_class where relnamespace = 'public'::regnamespace`;
const columnsOf = (
  table,
  numbers,
) => `(select string_agg(quote_ident(attname), ',' order by array_position(${numbers}, attnum))
  from pg_attribute where attrelid = ${table} and attnum = any(${numbers}))`;
const FOREIGN_KEYS = `select conrelid::regclass::text as child, confrelid::regclass::text as parent,
  ${columnsOf('conrelid', 'conkey')} as own, ${columnsOf('confrelid', 'confkey')} as theirs
  from pg_constraint where contype = 'f'`;

function restarting(mode) {
  return async (trial) => {
    const { cluster } = trial.rig;
    await trial.nextSending();
    await cluster.stop(mode);
    await sleep(trial.upTo(1500));
    await cluster.start();
  };
}

/** Only those in a transaction, and those that are committing first of all, since they cannot tell what became of it. */
async function cutting(trial) {
  const cut = `select pg_terminate_backend(pid) from ${THE_BOTS} and backend_xid is not null
    order by query = 'commit' desc limit 1`;
  for (let count = 0; count < CUTS; count++)
    await trial.rig.until(async () => (await trial.rig.rows(cut)).length > 0, 'a transaction to cut');
}

function locking(trial) {
  return trial.rig.transaction(async (rows) => {
    await rows('lock table tournaments in exclusive mode');
    await sleep(200 + trial.upTo(1000));
  });
}

/** With one victim of three, the request at which it is killed is often another's. Here it never is. */
async function killingAll(trial) {
  const bots = trial.running;
  await killAsRequestArrives(trial, POST, bots);
  trial.isOpen = false;
  await Promise.all(bots.map((bot) => bot.end('SIGKILL')));
  for (const _ of bots) trial.count('kill -9 of all three at once');
  await trial.restart();
}

/** Three processes on one PostgreSQL. They take interactions over HTTP in turn, so each works on every tournament. */
export class PostgresTrial extends Trial {
  name = 'PostgreSQL';
  setting = `PostgreSQL with ${PROCESSES} processes`;
  /** The errors that the database's faults cause. */
  provoked = /\b(57P0[123]|ECONNRE(FUSED|SET)|EPIPE)\b|Connection terminated|encountered a connection error/;
  faults = {
    ...FAULTS,
    'database locked briefly': locking,
    'database stopped and started': restarting('fast'),
    'database crashed and started': restarting('immediate'),
    'connections cut in mid-transaction': cutting,
    'every process lost': killingAll,
  };

  launch() {
    return this.rig.launch({ settings: { DISCORD_INTERACTIONS: 'http', DISCORD_PUBLIC_KEY: this.discord.publicKey } });
  }

  /** Those that are left play on for a while first. */
  async start() {
    if (this.running.length > 0) {
      await this.#regroup();
      this.isOpen = true;
      await this.progress(1 + this.upTo(MOST_STEPS_ON_TWO));
      this.isOpen = false;
    }
    const fresh = Array.from({ length: PROCESSES - this.running.length }, () => this.launch());
    for (const bot of fresh) await this.rig.started(bot);
    await this.#regroup();
  }

  /** Any of them may be the next to be killed. */
  #regroup() {
    const { running } = this;
    this.rig.bot = running[this.upTo(running.length - 1)];
    return this.discord.useEndpoints(running.map(({ url }) => `${url}/interactions`));
  }

  read(work) {
    return this.rig.transaction(work);
  }

  isOutOfReach({ code, message }) {
    return this.provoked.test(`${code} ${message}`);
  }

  tamper(work) {
    return this.rig.transaction(async (rows) => {
      await rows('set local session_replication_role = replica');
      await work(rows);
    });
  }

  /** Starts on an empty database, and is killed once it has begun to write. */
  async killOnEmptyDatabase() {
    const { rig } = this;
    const isAny = async (which) => (await rig.rows(`select 1 from ${THE_BOTS} and ${which}`)).length > 0;
    await rig.rows('drop schema public cascade; create schema public');
    const bot = this.launch();
    await rig.until(async () => bot.isUp || bot.hasEnded || isAny('backend_xid is not null'), 'a migration');
    await sleep(this.upTo(100));
    await bot.end('SIGKILL');
    await rig.until(async () => !(await isAny('true')), 'its connections to end');
  }

  schema() {
    return this.rig.rows(SCHEMA);
  }

  async unsoundness() {
    const lines = [];
    for (const { child, parent, own, theirs } of await this.rig.rows(FOREIGN_KEYS)) {
      const orphans = `select ${own} from ${child} where (${own}) is not null except select ${theirs} from ${parent}`;
      if ((await this.rig.rows(orphans)).length > 0) lines.push(`a row of ${child} has none in ${parent}`);
    }
    return lines;
  }
}
