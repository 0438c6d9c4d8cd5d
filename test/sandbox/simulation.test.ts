import { expect, test } from 'vitest';
import { gatherCast } from '../../src/sandbox/simulation/cast.js';
import { run } from '../../src/sandbox/simulation/requests.js';
import { isInPlay, scout } from '../../src/sandbox/simulation/scouting.js';
import { letOthersPlay } from '../../src/sandbox/simulation/turn.js';
import { useArbiter } from '../support/arbiter.js';

const arbiter = useArbiter();

async function visit(options, players = 6) {
  const cast = gatherCast(arbiter.discord, players);
  const { guild } = cast;
  const visitor = guild.addMember('Visitor', { staff: true });
  const command = (line, values?) => run(visitor, guild.channel, line, values);
  await command('tournament create', { name: 'Cup', ...options });
  const turn = async () => {
    await arbiter.settle();
    return letOthersPlay(cast, visitor, guild.channel);
  };
  return { ...cast, visitor, command, turn, state: () => scout(cast.organiser, guild, 'Cup') };
}

test.each([
  [{ format: 'swiss', 'best-of': 5 }],
  [{ format: 'round-robin', reporting: 'trust' }],
  [{ format: 'free-for-all', reporting: 'staff' }],
  [{ format: 'free-for-all' }],
  [{ format: 'swiss', 'match-size': 3, 'team-size': 2 }],
  [{ format: 'swiss', 'best-of': 2 }],
])('the others join and play a round of %o', async (options) => {
  const { command, turn, state } = await visit(options);
  await turn();
  expect((await state()).entrants.flatMap(({ users }) => users)).toHaveLength(6);
  await command('round create');
  expect(await turn()).toMatch(/^Cup: \d match(es)? played\. No match is open/);
  expect(new Set((await state()).matches.map((match) => match.state))).toEqual(new Set(['complete']));
});

test.each([[{ format: 'double-elimination' }], [{ format: 'knockout', 'match-size': 4, advance: 2 }]])(
  'the others, and guests, play %o to its end',
  async (options) => {
    const { command, turn, state } = await visit(options, 3);
    for (const name of ['Smith, Jo', 'A = B']) await command('entrant add', { name });
    await turn();
    await command('round create');
    for (let turns = 0; turns < 8; turns++) if ((await turn()).includes('It is over')) break;
    expect((await state()).state).toBe('finished');
    expect(await turn()).toMatch('No tournament is under way');
  },
);

test("the visitor's match is left to them, and their report is confirmed, in a thread too", async () => {
  const { guild, visitor, command, turn, state } = await visit({}, 3);
  await command('tournament settings', { threads: true });
  await command('join');
  await turn();
  await command('round create');
  expect(await turn()).toBe('Cup: 1 match played. Your match is open: /report it.');
  const channel = guild.threads.find((thread) => visitor.canSee(thread));
  await visitor.command('report', { score: '2-0' }, { channel });
  expect(await turn()).toMatch('1 request confirmed.');
  expect((await state()).matches.filter(isInPlay)).toEqual([]);
});

test('the others confirm their results in a server that speaks another language', async () => {
  const { command, turn } = await visit({}, 4);
  await command('setup', { language: 'pt-BR' });
  await turn();
  await command('round create');
  expect(await turn()).toMatch('2 matches played. No match is open');
});

test("the others check in, and accept a place in the visitor's team", async () => {
  const { players, command, turn, state } = await visit({ 'team-size': 2 }, 5);
  await command('join', { teammates: players[0] });
  await turn();
  await command('tournament checkin', { minutes: 10 });
  expect(await turn()).toMatch('3 checked in.');
  expect((await state()).entrants.map(({ checkedIn }) => checkedIn)).toEqual([true, true, true]);
});

test.each([1, 2])('the others answer sign-up questions, in teams of %i', async (size) => {
  const { command, turn } = await visit({ 'team-size': size }, 2);
  for (const question of [{ label: 'Name' }, { label: 'Side', choices: 'A, B' }, { label: 'List', kind: 'file' }])
    await command('question add', { ...question, required: true });
  await turn();
  const tallies = (await command('question list')).text.match(/Answered by \d of \d/g);
  expect(tallies).toEqual(Array(3).fill(`Answered by ${2 / size} of ${2 / size}`));
});
