import { sql } from 'kysely';
import { expect, test } from 'vitest';
import { forgetAttemptJob } from '../../src/services/links/attempts.js';
import { withStore } from '../../src/storage/database.js';
import { insertJobs } from '../../src/storage/jobs.js';
import { webApp } from '../../src/web/app.js';
import { useArbiter } from '../support/arbiter.js';
import { pageIn } from '../support/pages.js';

const arbiter = useArbiter();
const MORE_THAN_THE_POOL = 40;
const JOB = { kind: forgetAttemptJob.name, guildId: null, payload: '"none"', key: null, lane: null, runAt: 0 };
const PATIENTLY = { timeout: 20_000 };

/** Whoever reads the table meanwhile is stuck, and keeps their connection. */
function whileLocked(table, work) {
  return withStore(arbiter.environment.DATABASE_URL, (store) =>
    store.transaction(async (db) => {
      await sql`lock table ${sql.table(table)}`.execute(db);
      const stuck = sql`select 1 from pg_locks where relation = ${table}::regclass and not granted`;
      return work(async () => (await stuck.execute(db)).rows.length);
    }),
  );
}

test('commands are answered and jobs run while every kind of page view is stuck in the database', async () => {
  const app = webApp(arbiter.bot.services, () => true);
  const ask = (pathOf) => Array.from({ length: MORE_THAN_THE_POOL }, (_, index) => app.request(pathOf(index)));
  const { store } = arbiter.bot.services;
  const pages = [];
  while (pages.length < 20) pages.push(pageIn(await arbiter.server().tournament(0, { public: true })));
  const server = arbiter.server();
  await server.tournament(2);
  await arbiter.settle();

  const floods = {
    link_attempts: (index) => `/oauth/confirm/secret${index}`,
    series: (index) => `/s/slug${index}${['', '.json', '.ics', '/events'][index % 4]}`,
  };
  for (const [table, pathOf] of Object.entries(floods)) {
    const views = await whileLocked(table, async (countStuck) => {
      const asked = ask(pathOf);
      await expect.poll(countStuck, PATIENTLY).toBeGreaterThan(1);
      expect((await server.staff('entrant list')).text).toContain('2');
      expect(await countStuck()).toBe(2);
      return asked;
    });
    for (const { status } of await Promise.all(views)) expect(status).toBeLessThan(500);
  }

  const views = await whileLocked('stages', async (countStuck) => {
    const asked = ask((index) => pages[index % pages.length] + (index < pages.length ? '' : '.ics'));
    await expect.poll(countStuck, PATIENTLY).toBeGreaterThan(1);
    expect((await server.staff('ranking result-add', { player1: 'Ann', player2: 'Bo', score: '2-0' })).text).toContain(
      'Ann',
    );
    await insertJobs(store.db, [JOB], { now: arbiter.now(), reschedule: false });
    const waiting = store.db.selectFrom('jobs').select('id').where('kind', '=', JOB.kind);
    await expect.poll(() => waiting.execute(), PATIENTLY).toEqual([]);
    return asked;
  });
  for (const { status } of await Promise.all(views)) expect(status).toBeLessThan(500);
});

test('commands are answered while all the jobs that run at once are stuck, and page views too', async () => {
  const app = webApp(arbiter.bot.services, () => true);
  const server = arbiter.server();
  await server.tournament(2);
  await arbiter.settle();
  const { store, wakeJobs } = arbiter.bot.services;

  const views = await whileLocked('link_attempts', async (countStuck) => {
    await insertJobs(store.db, Array(MORE_THAN_THE_POOL).fill(JOB), { now: arbiter.now(), reschedule: false });
    wakeJobs();
    const asked = [1, 2, 3].map((index) => app.request(`/oauth/confirm/secret${index}`));
    await expect.poll(countStuck, PATIENTLY).toBe(8 + 2);
    expect((await server.staff('entrant list')).text).toContain('2');
    return asked;
  });
  await Promise.all(views);
});
