import { describe, expect, test } from 'vitest';
import { ENGLISH, Language } from '../../src/text/language.js';
import { inEnglish } from '../../src/text/render.js';
import { words } from '../../src/text/words.js';
import { answerTo, QUESTIONS, questionsFitting } from '../../src/views/help/questions.js';
import { useArbiter } from '../support/arbiter.js';
import { adviceIn } from '../sweeps/advice.js';
import { isRefusal } from '../sweeps/catalogue.js';

const arbiter = useArbiter();

const staffCommandsIn = (text) =>
  adviceIn(text).flatMap(({ command, fault }) => fault ?? (command.access === 'everyone' ? [] : command.line));

/** A player's /help, which must always be short and free of staff's commands. */
async function helpOf(server, name) {
  const reply = await server.member(name).command('help');
  expect(staffCommandsIn(reply.text)).toEqual([]);
  expect(reply.text.length).toBeLessThan(700);
  return reply;
}

describe('/help', () => {
  test('follows a player from before the event to after it', async () => {
    const server = arbiter.server();
    const says = async (name) => (await helpOf(server, name)).text;
    const press = async (name, label) => server.member(name).click(await helpOf(server, name), label);
    expect(await says('Ash')).toMatch(/No tournament is on/);
    await server.tournament(['Misty', 'Brock', 'Dawn'], { format: 'knockout', capacity: 4, 'best-of': 3 });
    await press('Ash', 'Join');
    expect(await says('Ash')).toMatch(/You are in/);
    await press('Iris', 'Join');
    expect(await says('Iris')).toMatch(/on the waitlist/);
    await server.staff('tournament checkin');
    for (const name of ['Ash', 'Misty', 'Brock', 'Dawn', 'Iris']) await press(name, 'Check in');
    expect(await says('Ash')).toMatch(/You are checked in/);
    await server.confirmed('round create');
    expect(await says('Iris')).toMatch(/while you were on the waitlist/);
    expect(await says('Gary')).toMatch(/begun without you/);

    const [{ number, names }] = await server.matches({ state: 'open' });
    const [winner, loser] = names;
    expect(await says(winner)).toMatch(new RegExp(`match ${number}: .*${loser}.*best of 3.*/report`, 's'));
    await server.member(winner).command('report', { score: '2-0' });
    expect(await says(winner)).toMatch(/waiting to be confirmed/);
    expect(await says(loser)).toMatch(/2-0.*Press \W*Confirm/s);
    await server.member(loser).command('report', { score: '2-1' });
    expect(await says(loser)).toMatch(/Staff have been told/);
    await server.member(loser).command('report', { score: '0-2' });
    expect(await says(winner)).toMatch(/nothing to play now/);
    expect(await says(loser)).toMatch(/You are out/);
    while (await server.playOpenMatches());
    await server.confirmed('tournament finish');
    expect(await says(winner)).toMatch(/It is finished/);
  });

  test.each([
    ['Confirm', 'complete'],
    ['Dispute', 'disputed'],
  ])('has the %s button that it names, and the channel sees the answer', async (label, state) => {
    const server = arbiter.server();
    await server.started(['Ash', 'Misty']);
    await server.member('Ash').command('report', { score: '2-0' });
    expect((await helpOf(server, 'Ash')).buttons).not.toContain(label);
    const reply = await server.member('Misty').click(await helpOf(server, 'Misty'), label);
    expect(reply.isEphemeral).toBe(false);
    expect(await server.matches()).toMatchObject([{ state }]);
  });

  test('puts the most pressing of several events first, and names the event on each button', async () => {
    const server = arbiter.server();
    await server.started(['Ash', 'Misty']);
    await server.tournament([], { name: 'Spring Cup', 'team-size': 2 });
    const reply = await helpOf(server, 'Ash');
    expect(reply.text).toMatch(/Winter Cup.*Misty.*Spring Cup.*not entered/s);
    await server.member('Ash').click(reply, 'My match · Winter Cup');
    await server.member('Ash').command('join', { teammates: server.member('Gary').mention });
    await server.member('Iris').command('join');
    expect((await helpOf(server, 'Ash')).text).toMatch(/once everyone has pressed/);
    expect((await helpOf(server, 'Gary')).text).toMatch(/invited to a team/);
    expect((await helpOf(server, 'Iris')).text).toMatch(/waiting for a team/);
  });

  test('tells those who missed a cut that they are out', async () => {
    const server = arbiter.server();
    await server.started(4, { rounds: 1 });
    await server.playOpenMatches();
    const table = await server.table();
    expect((await helpOf(server, table[3].name)).text).toMatch(/nothing to play now/);
    await server.confirmed('tournament cut', { top: 2 });
    expect((await helpOf(server, table[3].name)).text).toMatch(/You are out/);
  });

  test('gives staff their next step as a button that works, and their own match', async () => {
    const server = arbiter.server();
    expect((await server.staff('help')).text).toContain('/tournament create');
    await server.tournament(['Ash']);
    await server.staff('join');
    await server.mod.click(await server.staff('help'), 'Pair round 1');
    const reply = await server.staff('help');
    expect(reply.text).toMatch(/Enter a result.*Your match 1: .*Ash/s);
    expect(reply.buttons).toEqual(expect.arrayContaining(['Manage', 'Report']));
  });
});

describe('/help topic', () => {
  test.each([
    ['DQ', 'dq'],
    ['how do I dq someone?', 'dq'],
    ['how do I dq a team', 'dq'],
    ['late', 'late'],
    ['can I still join late', 'late'],
    ['No-Show', 'no-show'],
    ["my opponent didn't show up", 'no-show'],
    ['my opponent is late', 'no-show'],
    ['wrong score', 'wrong-score'],
    ['I reported the wrong score', 'wrong-score'],
    ['can I change my score', 'wrong-score'],
    ['league', 'league'],
    ['subs', 'sub'],
    ['kick a player', 'drop'],
    ['tie', 'draw'],
    ['tie breakers', 'tiebreaks'],
    ['top cut', 'cut'],
    ['repair round', 're-pair'],
    ['what is my elo', 'rating'],
    ['disqualfy', 'dq'],
    ['leage', 'league'],
  ])('"%s" is about %s', (typed, question) => {
    expect(questionsFitting(typed, ENGLISH)[0].question).toBe(question);
  });

  test('every search word leads to its own question', () => {
    const strays = QUESTIONS.flatMap((question) =>
      [question, inEnglish(words.helpTitle[question]), ...inEnglish(words.helpSearch[question]).split(', ')].filter(
        (word) => questionsFitting(word, ENGLISH)[0].question !== question,
      ),
    );
    expect(strays).toEqual([]);
  });

  test('a language has its own words, and the English ones too', () => {
    const language = new Language('ja', new Map([['helpSearch.dq', '失格、désqualifié']]));
    for (const typed of ['選手を失格にしたい', 'DESQUALIFIE', 'ｄｑしたい'])
      expect(questionsFitting(typed, language)[0]).toMatchObject({
        question: 'dq',
        kind: expect.stringMatching(/same|holds/),
      });
  });

  test("no answer sends a player to staff's commands", () => {
    expect(QUESTIONS.flatMap((question) => staffCommandsIn(inEnglish(answerTo(question, false))))).toEqual([]);
  });

  test('fits who asks, is suggested, and has a way on when nothing fits', async () => {
    const server = arbiter.server();
    const ash = server.member('Ash');
    const [{ value: topic }] = await ash.autocomplete('help', 'topic', 'how do I disq');
    expect((await ash.command('help', { topic })).text).toMatch(/Only staff can disqualify/);
    expect((await server.staff('help', { topic })).text).toContain('/entrant drop disqualify:true');
    expect((await ash.command('help', { topic: 'team' })).text).toMatch(/mention your teammates.*\/team lineup/s);
    const nearest = await ash.command('help', { topic: 'leage' });
    expect((await ash.click(nearest, nearest.buttons[0])).text).toContain('/schedule');
    expect((await ash.select(await ash.command('help'), ['late'])).text).toMatch(/ask staff/);
    expect(await ash.autocomplete('help', 'topic', 'zzzz')).toHaveLength(3);
  });

  test("staff's advice for a league, a latecomer, a disqualification and a cut can be followed as written", async () => {
    const server = arbiter.server();
    const follow = async (topic, index, more) => {
      const { command, values } = adviceIn((await server.staff('help', { topic })).text)[index];
      const reply = await server.confirmed(command.line, { ...values, ...more });
      expect(isRefusal(reply), reply.text).toBe(false);
    };
    await follow('league', 0, { name: 'League' });
    for (const name of ['Ash', 'Misty', 'Brock', 'Dawn']) await server.member(name).command('join');
    await follow('league', 1, { days: 7 });
    expect(await server.matches({ state: 'open' })).toHaveLength(6);
    await follow('finish', 1);
    await server.started(10, { rounds: 1 });
    await follow('timer', 0);
    await follow('dq', 0, { entrant: 'Ash' });
    await follow('late', 0, { name: 'Guest' });
    expect(await server.statuses()).toMatchObject({ Ash: 'disqualified', Guest: 'active' });
    await server.playOpenMatches();
    await follow('top cut', 0);
    expect(await server.matches({ state: 'open' })).toHaveLength(4);
  });
});
