import { expect, test } from 'vitest';
import { useArbiter } from '../support/arbiter.js';

const arbiter = useArbiter();

/** The text of every page, by pressing Next. */
async function allPages(member, message) {
  const pages = [message.text];
  while (message.button('Next') && !message.button('Next').disabled)
    pages.push((await member.click(message, 'Next')).text);
  return pages.join('\n');
}

const unescaped = (text) => text.replace(/\\(.)/g, '$1');

test('markup and mentions in names show as typed and ping nobody', async () => {
  const server = arbiter.server();
  const victim = server.member('Victim');
  const names = ['@everyone', '**x**', '`code`', '[a](b)', victim.mention, `\\${victim.mention}!`, '# big', '||hid||'];
  await server.tournament([], { name: '@here _Cup_' });
  for (const name of names) await server.staff('entrant add', { name });
  await server.staff('round create');
  for (let match = 1; match <= 4; match++) await server.staff('result set', { match, score: '2-0' });
  await server.staff('entrant add', { name: '**x**' });
  for (const line of ['standings', 'pairings', 'entrant list', 'leaderboard']) {
    const { text } = await server.staff(line);
    for (const name of names) expect(unescaped(text)).toContain(name);
  }
  await server.staff('tournament log');
  await server.confirmed('tournament finish');
  await arbiter.advance(6000);
  for (const { text, pinged } of server.guild.channel.messages) {
    expect({ ...pinged, users: pinged.users.filter((id) => id !== server.mod.id) }).toEqual({
      users: [],
      roles: [],
      everyone: false,
    });
    expect(text.replace(/\\./g, '·')).not.toMatch(
      new RegExp(`@everyone|@here|\\*\\*x\\*\\*|\`code\`|\\[a\\]|\\|\\||_Cup_|${victim.mention}`),
    );
  }
});

test('with 256 names of the greatest length every message fits, and nobody is left out', async () => {
  const server = arbiter.server();
  const names = Array.from({ length: 256 }, (_, index) => `${'_*'.repeat(38)}#${String(index).padStart(3, '0')}`);
  const members = names.map((_, index) => server.member(`Player ${index}`));
  await server.tournament([], { name: '*'.repeat(80) });
  for (const [index, name] of names.entries()) await server.staff('entrant add', { name, user: members[index] });
  await server.staff('round create', { minutes: 1 });
  await arbiter.advance(61_000);
  const round = (await server.posts(/ vs /)).flatMap(({ pinged }) => pinged.users);
  expect(new Set(round).size).toBeGreaterThanOrEqual(256);
  for (const line of ['standings', 'pairings', 'entrant list']) {
    const text = unescaped(await allPages(server.mod, await server.staff(line)));
    expect(names.filter((name) => !text.includes(name))).toEqual([]);
  }
  expect((await allPages(server.mod, await server.staff('result open'))).match(/^`\d+`/gm)).toHaveLength(128);
  expect((await server.staff('round create')).text).toMatch(/128 open matches[\s\S]*result set/);
  const preview = await server.staff('tournament finish');
  expect(preview.files[0].text.split('\n')).toHaveLength(130);
  await members[0].command('report', { score: '2-0' });
  for (const line of ['match', 'tournament log', 'tournaments'])
    expect((await server.staff(line)).text).not.toMatch(/went wrong/);
}, 180_000);

test("turning a page of someone else's table gives a private copy", async () => {
  const server = arbiter.server();
  await server.started(22);
  const table = await server.member('Ash').command('standings');
  const copy = await server.member('Misty').click(table, 'Next');
  expect(copy).toMatchObject({ isEphemeral: true, text: expect.stringContaining('Page 2 of 2') });
  expect(table.text).toContain('Page 1 of 2');
});

test('/help names every command, and explains each', async () => {
  const server = arbiter.server();
  const help = await server.member('Ash').click(await server.member('Ash').command('help'), 'Commands');
  for (const { line } of server.mod.commands) {
    expect(help.text).toContain(`/${line}`);
    expect((await server.staff('help', { topic: `/${line}` })).embeds[0].title).toBe(`/${line}`);
  }
  expect((await server.mod.click(await server.staff('help'), 'Mistakes')).text).toContain('/round undo');
  expect((await server.staff('help', { topic: 'constructor' })).text).toMatch(/no help on/);
});

test("a very large event's table is exact straight after a result", async () => {
  const server = arbiter.server();
  const entrants = Array.from({ length: 1002 }, (_, index) => ({
    id: `g${index}`,
    name: `Guest ${index}`,
    users: [],
    seed: index + 1,
    status: 'active',
  }));
  const document = {
    format: 'arbiter-tournament',
    version: 1,
    name: 'Open',
    state: 'registration',
    stages: [{ format: 'swiss' }],
    entrants,
    matches: [],
  };
  await server.staff('tournament import', { file: { name: 'open.json', content: JSON.stringify(document) } });
  await server.staff('round create');
  await arbiter.advance(6000);
  await server.staff('result set', { match: 1, score: '0-2' });
  expect((await server.staff('standings')).text).toMatch(/Guest 501 · \*\*1\*\*/);
  expect((await server.staff('standings', { player: 'Guest 501' })).text).toContain('1st of 1002');
});
