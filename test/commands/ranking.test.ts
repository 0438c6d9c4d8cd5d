import { describe, expect, it } from 'vitest';
import { useArbiter } from '../support/arbiter.js';

const arbiter = useArbiter();

const add = (server, player1, player2, rest = {}) =>
  server.staff('ranking result-add', { player1, player2, score: '2-0', date: '2026-01-10', ...rest });

async function players(server, values) {
  const exported = await server.export('ranking', values);
  return Object.fromEntries(exported.players.map(({ id, ...player }) => [player.name, player]));
}

async function serverWith(...results) {
  const server = arbiter.server();
  for (const result of results) await add(server, ...result);
  return server;
}

describe('rating periods', () => {
  it("give Glickman's example", async () => {
    const server = arbiter.server();
    await server.staff('ranking create', { name: 'Chess', mode: 'monthly' });
    const ranking = 'chess';
    const starts = { Ash: [1500, 200], Misty: [1400, 30], Brock: [1550, 100], Gary: [1700, 300] };
    for (const [name, [rating, deviation]] of Object.entries(starts)) {
      await server.staff('ranking player', { name, rating, deviation, ranking });
    }
    await add(server, 'Ash', 'Misty', { score: 'win', ranking });
    await add(server, 'Ash', 'Brock', { score: 'loss', ranking });
    await add(server, 'Ash', 'Gary', { score: '0-1', ranking });
    const { text } = await server.staff('profile', { player: 'ash', ranking });
    expect(text).toMatch(/1464 ±152\W+ · fairly sure.*between 1161 and 1767/s);
    expect(text).not.toMatch(/volatility/);
    expect((await server.export('ranking', { ranking })).players.find(({ name }) => name === 'Ash')).toMatchObject({
      rating: expect.closeTo(1464.05, 2),
      deviation: expect.closeTo(151.52, 2),
      volatility: expect.closeTo(0.059996, 6),
    });
    expect(await server.export('ranking')).toMatchObject({ name: 'Server ranking', players: [] });
  });

  it('keep a newcomer who beats a far stronger player five times within reach of the others', async () => {
    const server = arbiter.server();
    await server.staff('ranking settings', { mode: 'weekly' });
    await server.staff('ranking player', { name: 'Red', rating: 2400, deviation: 50 });
    for (let game = 0; game < 5; game++) await add(server, 'Newcomer', 'Red');
    expect((await players(server)).Newcomer.rating).toBe(2200);
  });

  it('may not overlap, and leave out the results that lie in none', async () => {
    const server = await serverWith(['Ash', 'Misty'], ['Ash', 'Misty', { date: '2026-02-01' }]);
    expect((await server.staff('ranking settings', { mode: 'custom' })).text).toContain('2 results lie outside');
    const january = { from: '2026-01-01', to: '31 January 2026' };
    expect((await server.staff('ranking period-add', january)).text).toContain('1 result lies outside');
    for (const clash of [
      { from: '2026-01-05', to: '2026-01-06' },
      { from: '2026-01-31', to: '2026-02-28' },
    ]) {
      expect((await server.staff('ranking period-add', clash)).text).toContain('overlaps');
    }
    expect((await players(server)).Ash.wins).toBe(1);
    const [{ value }] = await server.mod.autocomplete('ranking period-remove', 'period');
    await server.staff('ranking period-remove', { period: value });
    expect((await players(server)).Ash.wins).toBe(0);
  });
});

describe('results', () => {
  it('are removed only after a preview, and can be restored to their place', async () => {
    const server = await serverWith(['Ash', 'Misty'], ['Misty', 'Brock']);
    const before = await players(server);
    const [{ value: result }] = await server.mod.autocomplete('ranking result-remove', 'result', 'ash');
    const preview = await server.staff('ranking result-remove', { result });
    expect(preview.text).toContain('Ash beat Misty 2–0');
    expect(await players(server)).toEqual(before);
    await server.mod.click(preview, 'Confirm');
    expect((await players(server)).Misty).toEqual((await players(await serverWith(['Misty', 'Brock']))).Misty);
    await server.staff('ranking result-restore', { result });
    expect(await players(server)).toEqual(before);
  });

  it('of one server cannot be removed from another, nor by a member who is not staff', async () => {
    const [server, other] = [await serverWith(['Ash', 'Misty']), arbiter.server()];
    const [{ value: result }] = await server.mod.autocomplete('ranking result-remove', 'result');
    expect((await other.confirmed('ranking result-remove', { result })).text).toContain('no such result');
    expect((await server.member('Fan').command('ranking result-remove', { result })).buttons).toEqual([]);
    expect((await players(server)).Ash.wins).toBe(1);
  });

  it.each([
    [['Ash', 'ASH'], 'Both players are Ash'],
    [['Ash', 'Misty', { date: '2999-01-01' }], 'has not come yet'],
    [['Ash', 'Misty', { ranking: 'Nope' }], 'no ranking named'],
  ])('are refused whole: %j', async (result, reason) => {
    const server = arbiter.server();
    expect((await add(server, ...result)).text).toContain(reason);
    expect(await players(server)).toEqual({});
  });

  it('export as a table and a list that no spreadsheet runs as formulas', async () => {
    const server = await serverWith(['=1+1', 'Misty']);
    const { files } = await server.staff('ranking export', { as: 'csv' });
    const [table, results] = files.map(({ bytes }) => Buffer.from(bytes).toString());
    expect(table).toContain(",'=1+1,1662.21,290.23,");
    expect(results).toContain("2026-01-10,,'=1+1,Misty,2,0,win,");
  });
});

describe('identity', () => {
  it('merges two histories into the one they would have been, and parts them again', async () => {
    const server = await serverWith(['Ash', 'Misty'], ['Satoshi', 'Misty']);
    const before = await players(server);
    await server.confirmed('ranking merge', { player: 'satoshi', into: 'Ash' });
    const asOne = await players(await serverWith(['Ash', 'Misty'], ['Ash', 'Misty']));
    expect(await players(server)).toEqual({ ...asOne, Ash: { ...asOne.Ash, aliases: ['Satoshi'] } });
    await server.staff('ranking unalias', { player: 'Ash', alias: 'Satoshi' });
    expect(await players(server)).toEqual(before);
  });

  it("gives a guest's history to the member whom staff attach, and not to a namesake", async () => {
    const server = await serverWith(['Ash', 'Gary']);
    const ash = server.member('Ash');
    const misty = server.member('Misty');
    await misty.click(await ash.command('played', { opponent: misty, score: 'win' }), 'Confirm');
    expect((await server.staff('profile', { player: 'Ash' })).text).toContain('Several players have that name');
    await server.staff('ranking player', { name: 'Ash', user: ash });
    expect((await players(server)).Ash).toMatchObject({ user: ash.id, wins: 2 });
    expect((await ash.command('profile')).text).toContain('2W 0D 0L');
  });

  it('keeps a hidden player off the list and in the ratings of others', async () => {
    const server = await serverWith(['Ash', 'Misty']);
    await server.staff('ranking settings', { 'min-matches': 1 });
    const { Misty } = await players(server);
    await server.staff('ranking player', { name: 'Ash', hidden: true });
    expect(await players(server)).toMatchObject({ Ash: { rank: null }, Misty: { ...Misty, rank: 1 } });
    expect((await server.staff('leaderboard')).text).not.toContain('Ash');
  });
});

describe('final ratings', () => {
  it('survive a change of settings, and refuse what else would move them', async () => {
    const server = await serverWith(['Ash', 'Misty'], ['Brock', 'Ash']);
    await server.confirmed('ranking finalize', { until: '2026-01-31' });
    const final = await players(server);
    await server.staff('ranking settings', { 'start-rating': 1000 });
    expect((await add(server, 'Misty', 'Ash')).text).toContain('moves no rating');
    expect((await server.confirmed('ranking merge', { player: 'Brock', into: 'Misty' })).text).toContain('are final');
    expect((await server.staff('ranking player', { name: 'Ash', rating: 2000 })).text).toContain('are final');
    expect(await players(server)).toEqual(final);

    await server.confirmed('ranking finalize', { until: '2026-01-09' });
    expect((await players(server)).Misty).toMatchObject({ wins: 1, rating: expect.closeTo(1000, -3) });
  });

  it('change the tournament but no rating when its result is corrected, and the reply says so', async () => {
    const server = arbiter.server();
    await server.started(['Ash', 'Misty']);
    await server.playOpenMatches();
    await server.confirmed('ranking finalize');
    const final = await players(server);
    const reply = await server.confirmed('result set', { match: 1, order: 'Misty, Ash' });
    expect(reply.text).toMatch(/final|frozen/i);
    expect((await server.table())[0].name).toBe('Misty');
    expect(await players(server)).toEqual(final);
  });
});

it('keeps a past season to look at, and starts the next afresh', async () => {
  const server = await serverWith(['Ash', 'Misty']);
  await server.confirmed('ranking season', { name: 'Winter' });
  await add(server, 'Misty', 'Brock');
  expect((await players(server)).Misty).toMatchObject({ wins: 1, losses: 0, rating: expect.closeTo(1662.21, 2) });
  expect((await server.staff('leaderboard')).text).not.toContain('Ash');
  expect((await server.staff('leaderboard', { season: 'winter' })).text).toMatch(/Ash\*\*\s+1662/);
  await server.confirmed('ranking season-undo');
  expect(await players(server)).toEqual(await players(await serverWith(['Ash', 'Misty'], ['Misty', 'Brock'])));
});
