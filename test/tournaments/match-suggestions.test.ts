import { expect, test } from 'vitest';
import { OPTION } from '../../src/sandbox/discord/rules/command-body.js';
import { useArbiter } from '../support/arbiter.js';

const arbiter = useArbiter();

const valuesOf = (choices) => choices.map(({ value }) => value);

test('every match option is an integer with autocomplete', () => {
  const options = arbiter
    .server()
    .mod.commands.flatMap(({ options }) => options.filter(({ name }) => name === 'match'));
  expect(options.length).toBeGreaterThan(6);
  for (const option of options) expect(option).toMatchObject({ type: OPTION.integer, autocomplete: true });
});

test("the caller's match comes first, then the open ones, and a number or a name narrows them", async () => {
  const server = arbiter.server();
  await server.tournament([]);
  const guests = Array.from({ length: 59 }, (_, index) => `Guest ${index}`);
  await server.confirmed('entrant import', { file: { name: 'names.txt', content: guests.join('\n') } });
  await server.member('Ash').command('join');
  await server.staff('round create');
  const own = (await server.matches()).find(({ names }) => names.includes('Ash'));
  expect(own.number).toBeGreaterThan(25);
  await server.staff('result set', { match: 1, score: '2-0' });
  const staffSees = (typed, line = 'result set') => server.mod.autocomplete(line, 'match', typed);

  const offered = await server.member('Ash').autocomplete('report', 'match');
  expect(offered[0]).toEqual({ name: `#${own.number} ${own.names.join(' vs ')}`, value: own.number });
  expect(valuesOf(await staffSees(''))).toEqual(Array.from({ length: 25 }, (_, index) => index + 2));
  expect(valuesOf(await staffSees('1'))).toEqual([1, 10, 11, 12, 13, 14, 15, 16, 17, 18, 19]);
  expect(valuesOf(await staffSees('ASH'))).toEqual([own.number]);
  expect((await staffSees('', 'result void'))[0].name).toMatch(/^#1 .* beat .* 2-0$/);
  for (const typed of ['%', '99999999999', '-1']) expect(await staffSees(typed)).toEqual([]);

  await server.member('Ash').command('report', { score: '2-0', match: own.number });
  expect((await staffSees(''))[0].name).toMatch(/Ash.*reported/);
});

test("it offers the tournament that the command will choose, and never another server's", async () => {
  const server = arbiter.server();
  await server.started(['Ash', 'Misty']);
  await server.tournament(['Brock', 'Dawn'], { name: 'Spring Cup' });
  await server.staff('round create', { tournament: 'Spring Cup' });
  const names = async (member, ...asked) => (await member.autocomplete(...asked)).map(({ name }) => name);
  expect(await names(server.member('Ash'), 'report', 'match')).toEqual(['#1 Ash vs Misty']);
  expect(await names(server.mod, 'result set', 'match')).toEqual([
    'Spring Cup · #1 Brock vs Dawn',
    'Winter Cup · #1 Ash vs Misty',
  ]);
  const [{ value: tournament }] = await server.mod.autocomplete('result set', 'tournament', 'Spring');
  expect(await names(server.mod, 'result set', 'match', '', { tournament })).toEqual(['#1 Brock vs Dawn']);
  expect(await names(arbiter.server().mod, 'result set', 'match', '', { tournament })).toEqual([]);
});

test('every ping of a long round, a thread and /match say the best-of, the table and the deadline', async () => {
  const server = arbiter.server();
  await server.tournament(40, { 'best-of': 3 });
  await server.staff('tournament settings', { 'first-table': 1, threads: true });
  await server.staff('round create', { minutes: 50 });
  const pings = await server.posts(/<@\d+>/);
  expect(pings.length).toBeGreaterThan(1);
  const [intro] = server.guild.threads[0].messages;
  for (const { text } of [...pings, intro, await server.member('Ash').command('match')]) {
    expect(text).toMatch(/best of 3.*table \d/is);
    expect(text.match(/<t:\d+:R>/g)).toHaveLength(1);
  }
});

test('/challonge import sends a start.gg address to /ranking import', async () => {
  for (const url of ['https://www.start.gg/tournament/genesis/event/melee', 'start.gg/genesis'])
    expect((await arbiter.server().staff('challonge import', { url })).text).toContain('/ranking import');
});
