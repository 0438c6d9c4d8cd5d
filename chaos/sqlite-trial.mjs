import { existsSync, rmSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { Sqlite } from '../dist/storage/sqlite-driver.js';
import { fillDisk, isOnOwnDisk } from './disk.mjs';
import { FAULTS, GATEWAY_FAULTS } from './faults.mjs';
import { Trial } from './trial.mjs';

const LONGER_THAN_THE_BOT_WAITS_MS = 12_000;
const FAILURES_ON_A_FULL_DISK = 10;
const SCHEMA = 'select name from sqlite_master';

function locking(hold) {
  return async (trial) => {
    const file = new Sqlite(trial.rig.database, { timeout: 30_000 });
    file.exec('begin immediate');
    await hold(trial).finally(() => file.close());
  };
}

async function fullDisk(trial) {
  const makeRoom = fillDisk(trial.rig, trial.upTo(200_000));
  await trial.apologies(FAILURES_ON_A_FULL_DISK).finally(makeRoom);
}

/** Takes `$1` as PostgreSQL does. */
function runnerOn(file) {
  return (query, ...values) => {
    const statement = file.prepare(query);
    const numbered = Object.fromEntries(values.map((value, index) => [index + 1, value]));
    return statement.reader ? statement.all(numbered) : statement.run(numbered);
  };
}

/** One process on a SQLite file, with a gateway. */
export class SqliteTrial extends Trial {
  name = 'SQLite';
  setting = `SQLite, whose full disk is ${isOnOwnDisk ? 'a tmpfs that is filled' : 'a limit on the size of the bot’s files'}`;
  /** The errors that the database's faults cause. */
  provoked = /SQLITE_(BUSY|FULL|IOERR)/;
  faults = {
    ...FAULTS,
    ...GATEWAY_FAULTS,
    'database locked briefly': locking((trial) => trial.nextSending().then(() => sleep(200 + trial.upTo(1000)))),
    'database locked for 12 s': locking(() => sleep(LONGER_THAN_THE_BOT_WAITS_MS)),
    'disk full': fullDisk,
  };

  launch() {
    return this.rig.launch();
  }

  start() {
    return this.rig.started(this.launch());
  }

  async read(work) {
    const file = new Sqlite(this.rig.database, { readonly: true });
    try {
      return await work(runnerOn(file.exec('begin')));
    } finally {
      file.close();
    }
  }

  isOutOfReach({ code }) {
    return /^SQLITE_(BUSY|IOERR|FULL|CANTOPEN)/.test(code);
  }

  async tamper(work) {
    const file = new Sqlite(this.rig.database);
    file.pragma('foreign_keys = OFF');
    await work(runnerOn(file)).finally(() => file.close());
  }

  /** Starts on no database, and is killed once the file is open. */
  async killOnEmptyDatabase() {
    const { rig } = this;
    for (const suffix of ['', '-wal', '-shm']) rmSync(rig.database + suffix, { force: true });
    const bot = this.launch();
    await rig.until(() => existsSync(`${rig.database}-shm`) || bot.hasEnded, 'the database to be opened');
    await sleep(this.upTo(15));
    await bot.end('SIGKILL');
  }

  schema() {
    return this.read((rows) => rows(SCHEMA));
  }

  unsoundness() {
    return this.rig.read((file) => [
      ...file.pragma('integrity_check').flatMap(({ integrity_check: line }) => (line === 'ok' ? [] : [line])),
      ...file.pragma('foreign_key_check').map(({ table, parent }) => `a row of ${table} has none in ${parent}`),
    ]);
  }
}
