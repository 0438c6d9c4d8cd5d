import os from 'node:os';
import { sql } from 'kysely';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { seededRandom } from '../../src/domain/basics/random.js';
import { DAY, HOUR, MINUTE, SECOND } from '../../src/domain/basics/time.js';
import { deadlineAfter, lastReached } from '../../src/domain/tournament/downtime.js';
import { withStore } from '../../src/storage/database.js';
import { useArbiter } from '../support/arbiter.js';

const arbiter = useArbiter();
const TOLD = /could not be reached/;

/** A check-in with 10 minutes left, and a round with 20 in which a report has 5. */
async function underWay() {
  const [entry, play] = [arbiter.server(), arbiter.server()];
  await entry.tournament(3);
  await entry.staff('tournament checkin', { minutes: 20 });
  await entry.member('Ash').command('checkin');
  await play.tournament(4);
  await play.staff('round create', { minutes: 30 });
  await play.member('Ash').command('report', { score: '2-0' });
  await arbiter.advance(10 * MINUTE);
  const runOut = async () => [
    ...((await play.posts(/so it stands/)).length > 0 ? ['report'] : []),
    ...((await entry.posts(/has closed/)).length > 0 ? ['check-in'] : []),
    ...((await play.posts(/time is up/)).length > 0 ? ['round'] : []),
  ];
  return { entry, play, runOut };
}

async function loseGateway(ms) {
  arbiter.discord.gateway.isDown = true;
  arbiter.discord.gateway.drop();
  await vi.waitFor(async () => expect(await arbiter.bot.services.isReachable('1')).toBe(false), { timeout: 20_000 });
  await arbiter.advance(ms);
  arbiter.discord.gateway.isDown = false;
  await vi.waitFor(async () => expect(await arbiter.bot.services.isReachable('1')).toBe(true), { timeout: 40_000 });
}

/** A foreign key holds the version of every tournament in check-in, so that any change to one fails. */
async function freezeCheckIns() {
  const run = (...statements) =>
    arbiter.bot.services.store.transaction(async (db) => {
      for (const statement of statements) await sql.raw(statement).execute(db);
    });
  await run(
    'create unique index frozen_versions on tournaments (id, version)',
    'create table frozen (id integer, version integer, foreign key (id, version) references tournaments (id, version))',
    "insert into frozen select id, version from tournaments where state = 'checkin'",
  );
  return () => run('drop table if exists frozen', 'drop index if exists frozen_versions');
}

async function sleep(ms) {
  const [uptime, now] = [os.uptime, arbiter.now];
  const asleep = vi.spyOn(os, 'uptime').mockImplementation(() => uptime() + ms / SECOND);
  onTestFinished(() => asleep.mockRestore());
  arbiter.now = () => now.call(arbiter) + ms;
}

test.each([
  ['a stop', (ms) => arbiter.restart({ downFor: ms })],
  ['a lost gateway', loseGateway],
  ["the machine's sleep", sleep],
])(
  'after %s of a night, each deadline has the time that it had left',
  async (_, outage) => {
    const { entry, play, runOut } = await underWay();
    await outage(8 * HOUR);
    const pinged = async (server) => (await server.posts(TOLD)).map(({ pinged }) => pinged.users.length);
    expect([await pinged(entry), await pinged(play)]).toEqual([[2], [4, 2]]);
    const seen = [];
    for (const minutes of [4, 2, 3, 2, 8, 2]) seen.push(await arbiter.advance(minutes * MINUTE).then(runOut));
    expect(seen.map((names) => names.length)).toEqual([0, 1, 1, 2, 2, 3]);
  },
  90_000,
);

test('a restart of a few seconds changes nothing, even across a deadline', async () => {
  const { entry, play, runOut } = await underWay();
  await arbiter.advance(5 * MINUTE - 5 * SECOND);
  await arbiter.restart({ downFor: 6 * SECOND });
  await arbiter.advance(3 * SECOND);
  expect(await runOut()).toEqual(['report']);
  expect([...(await entry.posts(TOLD)), ...(await play.posts(TOLD))]).toEqual([]);
});

test('a second outage gives back no more than was left', async () => {
  const { runOut } = await underWay();
  await arbiter.restart({ downFor: HOUR });
  await arbiter.advance(MINUTE);
  await arbiter.restart({ downFor: HOUR });
  expect(await arbiter.advance(3 * MINUTE).then(runOut)).toEqual([]);
  expect(await arbiter.advance(2 * MINUTE).then(runOut)).toEqual(['report']);
});

test('a tournament that fails to get its time back holds up no other, and gets it later', async () => {
  const { entry, runOut } = await underWay();
  const mend = await freezeCheckIns();
  onTestFinished(mend);
  await arbiter.restart({ downFor: HOUR });
  expect(await arbiter.advance(6 * MINUTE).then(runOut)).toEqual(['report']);
  await mend();
  expect(await arbiter.advance(MINUTE).then(runOut)).toEqual(['report']);
  expect(await entry.posts(TOLD)).toHaveLength(1);
  expect(await arbiter.advance(11 * MINUTE).then(runOut)).toEqual(['report', 'check-in']);
});

test('an automatic start drops nobody who could not check in', async () => {
  const server = arbiter.server();
  await server.tournament(4, { starts: 'in 1 hour' });
  await server.staff('tournament settings', { 'auto-rounds': true });
  await server.staff('tournament checkin');
  for (const name of ['Ash', 'Misty']) await server.member(name).command('checkin');
  await arbiter.advance(50 * MINUTE);
  await arbiter.restart({ downFor: HOUR });
  await arbiter.advance(9 * MINUTE);
  for (const name of ['Brock', 'Dawn']) await server.member(name).command('checkin');
  await arbiter.advance(2 * MINUTE);
  expect(await server.matches({ state: 'open' })).toHaveLength(2);
});

test('an automatic start that was missed is made, with the reason', async () => {
  const server = arbiter.server();
  await server.tournament(4, { starts: 'in 1 hour' });
  await server.staff('tournament settings', { 'auto-rounds': true });
  await arbiter.restart({ downFor: 2 * HOUR });
  await arbiter.advance(3 * SECOND);
  expect(await server.posts(TOLD)).toHaveLength(1);
  expect(await server.matches({ state: 'open' })).toHaveLength(2);
});

test('timers from before there was a record of downtime get their time too', async () => {
  const { runOut } = await underWay();
  const { db } = arbiter.bot.services.store;
  for (const { id, payload } of await db.selectFrom('jobs').selectAll().where('kind', '=', 'report-timer').execute()) {
    const { setAt, endsAt, ...released } = JSON.parse(payload);
    await db
      .updateTable('jobs')
      .set({ payload: JSON.stringify(released) })
      .where('id', '=', id)
      .execute();
  }
  await arbiter.bot.stop();
  await withStore(arbiter.environment.DATABASE_URL, (store) => store.db.deleteFrom('reach').execute());
  await arbiter.restart({ downFor: DAY });
  expect(await arbiter.advance(14 * MINUTE).then(runOut)).toEqual([]);
  expect(await arbiter.advance(2 * MINUTE).then(runOut)).toHaveLength(3);
});

describe('the rule', () => {
  test('leaves the end of a long round alone after a short outage', () => {
    expect(deadlineAfter({ from: DAY, until: DAY + HOUR }, { setAt: 0, endsAt: 7 * DAY })).toBeNull();
  });

  test('never shortens, leaves at least what was lost, and moves nothing twice', () => {
    const random = seededRandom(1);
    const minutes = () => (1 + Math.floor(random() * 90)) * MINUTE;
    for (let run = 0; run < 500; run++) {
      const [from, endsAt] = [minutes(), minutes()].sort((a, b) => a - b);
      const outage = { from, until: from + minutes() };
      const moved = deadlineAfter(outage, { setAt: 0, endsAt });
      expect(moved ?? endsAt).toBeGreaterThanOrEqual(
        Math.max(endsAt, outage.until + Math.min(endsAt, outage.until) - from),
      );
      if (moved !== null) expect(deadlineAfter(outage, { setAt: outage.until, endsAt: moved })).toBeNull();
    }
  });

  test("goes by a server's own shard, under any count of shards", () => {
    const records = [
      { shard: 0, count: 1, at: 10 },
      { shard: 0, count: 2, at: 30 },
      { shard: 1, count: 2, at: 20 },
    ];
    expect([2n, 3n].map((id) => lastReached(String(id << 22n), records))).toEqual([30, 20]);
  });
});
