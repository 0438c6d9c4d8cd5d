import { describe, expect, test } from 'vitest';
import { Languages } from '../../src/text/languages.js';
import { useArbiter } from '../support/arbiter.js';
import { isPseudo, pseudoMessages } from '../support/pseudo-language.js';

const translations = { de: async () => pseudoMessages() };
const arbiter = useArbiter({ translations });

/** Whether each kind of message is translated. */
async function translatedIn({ member = 'en-US', server: locale = 'en-US', setting }) {
  const server = arbiter.server();
  server.guild.locale = locale;
  server.mod.user.locale = member;
  if (setting) await server.staff('setup', { language: setting });
  const card = await server.tournament(2);
  await server.staff('round create');
  const [post] = await server.posts();
  const replies = {
    help: await server.staff('help'),
    refusal: await server.staff('result void', { match: 99 }),
    card,
    post,
  };
  return Object.keys(replies).filter((kind) => isPseudo(replies[kind].text));
}

describe.each([
  [{ member: 'de' }, ['help', 'refusal']],
  [{ server: 'de' }, ['card', 'post']],
  [{ setting: 'de' }, ['help', 'refusal', 'card', 'post']],
  [{ member: 'de', server: 'de', setting: 'en' }, []],
  [{ member: 'pl', server: 'pl' }, []],
])('with %o', (choices, translated) => {
  test(`these are translated: ${translated}`, async () => {
    expect(await translatedIn(choices)).toEqual(translated);
  });
});

test('the reply to a change of language is in the new one', async () => {
  const server = arbiter.server();
  const isTranslated = async (language) => isPseudo((await server.staff('setup', { language })).text);
  expect([await isTranslated('de'), await isTranslated('auto')]).toEqual([true, false]);
});

test('descriptions of commands and their options are registered with their translations', () => {
  const { root, options } = arbiter.server().mod.commands.find(({ line }) => line === 'round create');
  for (const described of [root, root.options[0], options[0]])
    expect(isPseudo(described.description_localizations.de)).toBe(true);
});

test('a language is found whatever its region, and loaded only when it is needed', async () => {
  const loaded = [];
  const loader = (code) => async () => new Map(loaded.push(code) && []);
  const languages = new Languages({ es: loader('es'), 'pt-BR': loader('pt-BR'), ja: loader('ja') });
  const codes = [];
  for (const tags of [['es-419'], ['pl', 'pt-PT'], ['en-GB', 'ja'], ['es'], []])
    codes.push((await languages.nearest(tags)).code);
  expect({ codes, loaded }).toEqual({ codes: ['es', 'pt-BR', 'en', 'es', 'en'], loaded: ['es', 'pt-BR'] });
});

test('a language that cannot be read is English for now, and is tried again', async () => {
  let tries = 0;
  const languages = new Languages({
    fr: async () => (tries++ === 0 ? Promise.reject(new Error('EMFILE')) : new Map()),
  });
  expect([(await languages.nearest(['fr'])).code, (await languages.nearest(['fr'])).code]).toEqual(['en', 'fr']);
});
