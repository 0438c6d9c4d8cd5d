import { expect, test } from 'vitest';
import { TRANSLATIONS } from '../../src/cli/translations.js';
import { Languages, TRANSLATED } from '../../src/text/languages.js';
import { inPlain } from '../../src/text/render.js';
import { words } from '../../src/text/words.js';
import { useArbiter } from '../support/arbiter.js';
import { pageIn, textAt } from '../support/pages.js';

// A message that throws when it is formatted is logged as an error, and that fails the test, as any fault does.
const arbiter = useArbiter();

const PLACEHOLDER = /[{}]|\bundefined\b|\bNaN\b|\[object /;

/** Four players, two Swiss rounds and a final, with a confirmed report, a dispute and a refusal on the way. */
async function play(server, say) {
  const shown = [];
  const read = (reply) => {
    shown.push([reply.text, ...(reply.buttons ?? [])].join(' | '));
    return reply;
  };
  const use = async (member, line, values) => read(await member.command(line, values));
  const press = async (member, message, label) => read(await member.click(message, say(label)));
  const staff = async (line, values) => {
    const reply = await use(server.mod, line, values);
    return reply.button(say(words.common.confirm)) ? press(server.mod, reply, words.common.confirm) : reply;
  };
  const verdict = (meant) => ({ score: say(words.scoreText.verdict({ verdict: meant })) });

  await staff('ranking settings', { public: true, 'min-matches': 1 });
  const card = await staff('tournament create', { name: 'Cup', rounds: 2, public: true, starts: 'in 2 hours' });
  for (const name of ['Ash', 'Misty', 'Brock', 'Dawn']) await press(server.member(name), card, words.entryButton.join);
  await use(server.member('Ash'), 'help');
  await staff('round create', { minutes: 50 });

  const [[winner, loser], [one, other]] = (await server.matches()).map(({ names }) =>
    names.map((name) => server.member(name)),
  );
  await use(winner, 'match');
  await use(winner, 'report', { score: '???' });
  await press(loser, await use(winner, 'report', verdict('win')), words.common.confirm);
  await use(one, 'report', verdict('draw'));
  await use(other, 'report', { score: '2-1' });
  await staff('help');
  await staff('round create');
  await staff('result set', { match: 2, score: '1-1' });
  await staff('round create');
  for (const match of [3, 4]) await staff('result set', { match, score: '2-1' });
  await staff('tournament cut', { top: 2 });
  await use(winner, 'bracket');
  await staff('result set', { match: 5, score: '2-0' });
  for (const line of ['standings', 'leaderboard', 'profile']) await use(winner, line);
  for (const post of await server.posts()) read(post);
  shown.push(await textAt(`${pageIn(card)}?lang=${server.guild.locale}`));
  return shown;
}

test.each(TRANSLATED)('an event is played to its end in %s, with every argument filled in', async (code) => {
  const language = await new Languages(TRANSLATIONS).nearest([code]);
  const server = arbiter.server();
  server.guild.locale = code;
  const shown = await play(server, (text) => inPlain(text, language));
  expect(shown.filter((text) => PLACEHOLDER.test(text))).toEqual([]);
  expect(shown[0]).toContain(language.figure('0.06'));
  expect((await server.export()).state).toBe('finished');
});

test("every command is registered in all five languages, within Discord's limits", () => {
  // The local Discord refuses a list that passes a limit, and counts each description at its longest.
  const { commands } = arbiter.server().mod;
  const described = commands.flatMap(({ root, options }) => [root, ...(root.options ?? []), ...options]);
  expect(commands.length).toBeGreaterThan(50);
  for (const { name, description_localizations: translated } of described)
    expect([name, ...Object.keys(translated ?? {}).sort()]).toEqual([
      name,
      'de',
      'es-419',
      'es-ES',
      'fr',
      'ja',
      'pt-BR',
    ]);
});
