import { sql } from 'kysely';
import { expect, test } from 'vitest';
import { isPassing } from '../../src/discord/obstacle.js';
import { useArbiter } from '../support/arbiter.js';

const arbiter = useArbiter();
const RESULT = { player1: 'Ann', player2: 'Bo', score: '2-0' };
const run = (statement) => sql.raw(statement).execute(arbiter.bot.services.store.db);

/** The server ends the connection that adds a result, at that statement or at its commit. */
async function addedWithCut(when) {
  await run(`create or replace function cut() returns trigger language plpgsql as
    'begin perform pg_terminate_backend(pg_backend_pid()); perform pg_sleep(10); return null; end';
    create constraint trigger cut after insert on ranking_results ${when} for each row execute function cut()`);
  const { text } = await arbiter.server().mod.command('ranking result-add', RESULT);
  await run('drop trigger cut on ranking_results');
  return { text, logged: JSON.stringify(arbiter.takeErrors()) };
}

test('a connection lost before the commit is an error to try again, and the log has its true cause', async () => {
  const { text, logged } = await addedWithCut('initially immediate');
  expect(text).toContain('Try again');
  expect(logged).toContain('57P01');
});

test('nobody is told to repeat a change whose commit got no answer', async () => {
  const { text } = await addedWithCut('initially deferred');
  expect(text).toContain('It may have been done');
  expect(text).not.toContain('Try again');
});

test('a job waits out a lost connection, though the driver gives that error no code', async () => {
  const cutOff = arbiter.bot.services.store.transaction(async (db) => {
    const { rows } = await sql`select pg_backend_pid() as pid`.execute(db);
    await run(`select pg_terminate_backend(${rows[0].pid}, 20000)`);
    await sql`select 1`.execute(db).catch(() => sql`select 1`.execute(db));
  });
  const error = await cutOff.catch((thrown) => thrown);
  expect([error.code, isPassing(error)]).toEqual([undefined, true]);
});
