import { describe, expect, test } from 'vitest';
import { useMirrors } from '../mirrors/scene.js';
import { isWarning, labelsIn, Organiser } from './panel.js';

const scene = useMirrors();
const { arbiter } = scene;

async function evening(players, options) {
  const server = arbiter.server();
  const card = await server.tournament(players, options);
  return { server, card, mod: server.mod, staff: new Organiser(server.mod, card) };
}

const likeliest = async (staff) => (await staff.panel()).buttons[0];

test('a whole evening is run by buttons, menus and forms', async () => {
  const { server, card, mod, staff } = await evening(6, { rounds: 2 });
  const refused = await server.member('Ash').click(card, 'Manage');
  expect([refused.isEphemeral, refused.text]).toEqual([true, expect.stringMatching(/Only staff.*\/help/s)]);
  const opening = await staff.panel();
  expect(opening.isEphemeral).toBe(true);
  expect(opening.buttons).toEqual(['Pair round 1', 'Refresh', 'Open check-in', 'Entrants', 'Add someone', 'Drop']);

  await staff.press('Open check-in');
  await staff.fill('Check-in timer', { minutes: '10' });
  const [call] = await server.posts(/Check-in for/);
  for (const name of ['Ash', 'Misty', 'Brock', 'Dawn']) await server.member(name).click(call, 'Check in');
  await staff.pick('Check someone in', 'Iris');
  expect((await mod.click(call, 'Manage')).text).toContain('1 has not checked in.');
  const closing = await staff.press('Close check-in');
  expect(closing.text).toMatch(/dropped \(1\):\nCilan/);
  await staff.answer(closing);
  expect((await server.statuses()).Cilan).toBe('dropped');
  await staff.pick('Restore', 'Cilan');

  expect((await staff.press('Pair round 1')).isEphemeral).toBe(false);
  await staff.fill('Round timer', { minutes: '30' });
  await staff.fill('Add someone', { user: server.member('Serena') });
  await staff.fill('Add someone', { name: 'Gary' });
  const [first, second, third] = await server.matches();
  const report = await server.member(first.names[0]).command('report', { score: '2-0' });
  await server.member(first.names[1]).click(report, 'Dispute');
  const [post] = await server.posts(/Round 1/);
  const during = await mod.click(post, 'Manage');
  expect(during.text).toMatch(/Round 1 of 2.*3 matches need a result · 1 disputed/s);
  expect(during.buttons[0]).toBe('Settle disputes');
  const question = await mod.click(await staff.press('Settle disputes'), 'Settle 1');
  expect((await mod.select(question, labelsIn(question)[0])).buttons).toContain('Manage');
  expect((await staff.press('Open matches')).buttons).toEqual(['Settle 2', 'Settle 3', 'Manage']);
  await staff.answer(await staff.pick('No-show', second.names[0]), second.names[0]);
  await staff.answer(await staff.pick('Enter a result'), `${third.names[0]} won`);

  await staff.press('Pair round 2');
  await staff.answer(await staff.press('Undo round 2'));
  await staff.answer(await staff.pick('Drop', 'Gary'));
  await staff.answer(await staff.pick('Disqualify', 'Serena'));
  await staff.press('Pair round 2');
  await staff.answer(await staff.pick('Correct a result', `${third.names[0]} beat`), `${third.names[1]} won`);
  await staff.answer(await staff.pick('Void a result', `${first.names[0]} beat`));
  expect(await server.matches({ round: 1 })).toMatchObject([
    { state: 'open' },
    { outcome: 'forfeit', places: [2, 1] },
    { outcome: 'played', places: [2, 1] },
  ]);
  await staff.enterResults();
  expect(await likeliest(staff)).toBe('Finish');
  expect((await staff.press('Standings')).isEphemeral).toBe(true);
  await staff.press('Finish');
  await staff.press('Reopen');
  await staff.fill('Make a cut', { top: '4' });
  await staff.enterResults();

  const ended = await mod.click((await server.posts(/🏆/)).at(-1), 'Manage');
  expect(ended.text).toContain('The event is over.');
  expect(ended.buttons).toContain('Reopen');
  expect(await server.export()).toMatchObject({ state: 'finished', stages: [{}, { format: 'knockout' }] });
  expect(await server.statuses()).toMatchObject({ Cilan: 'active', Serena: 'disqualified', Gary: 'dropped' });
});

test.each([
  [{ format: 'double-elimination' }, 3, ['Start the bracket']],
  [{ format: 'round-robin' }, 3, ['Pair round 1', 'Pair round 2', 'Pair round 3', 'Finish']],
  [{ format: 'swiss', 'match-size': 3, rounds: 1 }, 6, ['Pair round 1', 'Finish']],
  [{ rounds: 1, cut: 2 }, 4, ['Pair round 1', 'Cut to top 2']],
])('the likeliest step alone takes %o to its end', async ({ cut, ...options }, players, steps) => {
  const { server, staff } = await evening(players, options);
  if (cut) await server.staff('tournament settings', { 'auto-cut': cut });
  for (const step of steps) {
    expect(await likeliest(staff)).toBe(step);
    await staff.press(step);
    await staff.enterResults();
  }
  expect((await server.export()).state).toBe('finished');
});

test('a step gives the reply and the log entry of its command', async () => {
  const [typed, pressed] = [await evening(4), await evening(4)];
  const said = [await typed.server.staff('round create'), await typed.server.staff('entrant drop', { entrant: 'Ash' })];
  const shown = [
    await pressed.staff.press('Pair round 1'),
    await pressed.staff.answer(await pressed.staff.pick('Drop', 'Ash')),
  ];
  expect(shown.map(({ text }) => text)).toEqual(said.map(({ text }) => text));
  const logOf = async ({ server }) => (await server.staff('tournament log')).text.replace(/<[^>]*>/g, '');
  expect(await logOf(pressed)).toBe(await logOf(typed));
});

test('a slip in a list drops, disqualifies and voids nothing until it is confirmed', async () => {
  const { server, mod, staff } = await evening(4);
  await server.staff('round create', { pairings: 'Ash vs Misty' });
  await server.member('Ash').command('report', { score: '2-0' });
  const before = await server.export();
  for (const label of ['Drop', 'Disqualify', 'Void a result']) {
    const question = await staff.pick(label, 'Ash');
    expect(question.text).toMatch(/match 1.*Misty/s);
    await mod.click(question, 'Cancel');
  }
  expect(await server.export()).toEqual(before);
});

test('of two staff who pair at once, the slower is shown how the event stands', async () => {
  const { server, card, mod } = await evening(6);
  const both = [mod, server.guild.addMember('Judge', { staff: true })];
  const panels = await Promise.all(both.map((one) => one.click(card, 'Manage')));
  const replies = await Promise.all(both.map((one, index) => one.click(panels[index], 'Pair round 1')));
  expect(replies.filter(isWarning).map(({ text }) => text)).toEqual([expect.stringMatching(/moved on.*Round 1/s)]);
  expect(await server.matches()).toHaveLength(3);
});

test('the Next round button leads back to the panel', async () => {
  const { server, mod, staff } = await evening(4, { rounds: 2 });
  await staff.press('Pair round 1');
  await server.playOpenMatches();
  const [post] = await server.posts(/every result/);
  expect((await mod.click(post, 'Next round')).buttons).toContain('Manage');
});

test('a team is added with its members', async () => {
  const { server, staff } = await evening(0, { 'team-size': 2 });
  const [user, mate] = [server.member('Ash'), server.member('Misty')];
  await staff.fill('Add someone', { user, teammates: [mate], name: 'Sparks' });
  expect((await server.export()).entrants).toMatchObject([{ name: 'Sparks', users: [user.id, mate.id] }]);
});

test('a long list is paged and searched', async () => {
  const { server, mod, staff } = await evening(0);
  const content = ['Name', ...Array.from({ length: 60 }, (_, index) => `Guest ${100 + index}`)].join('\n');
  await server.confirmed('entrant import', { file: { name: 'guests.csv', content } });
  await staff.press('Pair round 1');
  const turned = await mod.click(await staff.press('Enter a result'), 'Next');
  expect(labelsIn(turned).map((label) => Number.parseInt(label, 10))).toEqual([26, 27, 28, 29, 30]);
  const search = async (list, typed) => mod.submit(await mod.click(list, 'Search'), { typed });
  expect(labelsIn(await search(turned, '#27'))).toEqual([expect.stringMatching(/^27 /)]);
  const none = await search(await staff.press('Drop'), 'nobody');
  expect(none.text).toContain('Nothing fits');
  await staff.answer(await mod.select(await search(none, 'ST 159'), 'Guest 159'));
  expect((await server.statuses())['Guest 159']).toBe('dropped');
});

test('a number that a form cannot take is refused', async () => {
  const { mod, staff } = await evening(2);
  await staff.press('Pair round 1');
  for (const minutes of ['soon', '-5', '1.5', '999999'])
    expect((await mod.submit(await staff.press('Round timer'), { minutes })).text).toContain('not a whole number');
});

test('check-in is closed only while it is open, and not with minutes', async () => {
  const { server } = await evening(2);
  expect((await server.staff('tournament checkin', { close: true })).text).toContain('is not open');
  await server.staff('tournament checkin');
  expect((await server.staff('tournament checkin', { close: true, minutes: 5 })).text).toContain('either');
  expect((await server.export()).state).toBe('checkin');
});

test('an event that follows Challonge is synced, and not paired', async () => {
  const { server, event } = await scene.followed(4, { format: 'swiss', swissRounds: 2 }, () => {});
  const panel = await server.staff('manage');
  expect(panel.buttons).toEqual(['Sync with Challonge', 'Refresh', 'Entrants', 'Add someone', 'Drop']);
  event().start();
  const staff = new Organiser(server.mod, await server.mod.click(panel, 'Sync with Challonge'));
  const { buttons } = await staff.panel();
  expect(buttons[0]).toBe('Enter a result');
  expect(buttons.filter((label) => /Pair|Undo|cut|Add/.test(label))).toEqual([]);
});

describe('a stale panel changes nothing', () => {
  async function expectNothingDone(server, act) {
    const before = await server.export();
    const reply = await act();
    expect([isWarning(reply), reply.buttons[1]]).toEqual([true, 'Refresh']);
    expect(await server.export()).toEqual(before);
  }

  test('once its round has been paired', async () => {
    const { server, mod, staff } = await evening(6, { rounds: 3 });
    await staff.press('Pair round 1');
    await server.playOpenMatches();
    const old = await staff.panel();
    await server.staff('round create');
    await server.playOpenMatches();
    for (const label of ['Pair round 2', 'Undo round 1', 'Finish'])
      await expectNothingDone(server, () => mod.click(old, label));
  });

  test('where pairing would now end the event', async () => {
    const { server, mod, staff } = await evening(2, { rounds: 3, format: 'free-for-all' });
    await staff.press('Pair round 1');
    await server.playOpenMatches();
    const old = await staff.panel();
    await staff.answer(await staff.pick('Drop', 'Ash'));
    await expectNothingDone(server, () => mod.click(old, 'Pair round 2'));
  });

  test('where a listed match has another result, or other players', async () => {
    const { server, mod, staff } = await evening(4);
    await server.staff('round create', { pairings: 'Ash vs Misty' });
    await server.staff('result set', { match: 1, score: '2-0' });
    const list = await staff.press('Void a result');
    const voidFirst = () => mod.select(list, labelsIn(list)[0]);
    await server.staff('result set', { match: 1, score: '0-2' });
    await expectNothingDone(server, voidFirst);
    await server.confirmed('round undo');
    await server.staff('round create', { pairings: 'Ash vs Brock' });
    await server.staff('result set', { match: 1, score: '2-0' });
    await expectNothingDone(server, voidFirst);
  });
});
