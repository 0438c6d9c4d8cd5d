// Fails on a translation that lacks a message, differs from English in its arguments or commands, or passes one of
// Discord's limits. Given codes of languages, it looks only at those.
import { readdirSync, readFileSync } from 'node:fs';
import { IntlMessageFormat } from 'intl-messageformat';
import { TRANSLATIONS } from '../src/cli/translations.js';
import { COMMANDS } from '../src/commands/index.js';
import { definitionOf } from '../src/discord/registration.js';
import { Language } from '../src/text/language.js';
import { inPlain } from '../src/text/render.js';
import { ENGLISH_SOURCES } from '../src/text/words.js';

const LONGEST = { description: 100, command: 8000, inForm: 45 };
/** Lists are paged on the promise that a message is at most twice as long as in English. A word or two gets more room. */
const roomFor = (english) => Math.max(2 * english, english + 16);
const isForOperators = (id) => id.startsWith('operator.');

const parsed = (source, code) => new IntlMessageFormat(source, code, undefined, { ignoreTag: true }).getAst();
const isWords = (element) => element.type === 0;
const isSelect = (element) => element.options && !element.pluralType;
const branchesOf = (element) => Object.values(element.options ?? {}).map(({ value }) => value);
const everyElement = (elements) =>
  elements.flatMap((element) => [element, ...branchesOf(element).flatMap(everyElement)]);
const argumentsIn = (elements) => everyElement(elements).filter((element) => element.value && !isWords(element));
const distinct = (items) => [...new Set(items)].sort().join(' ');

/** Of its longest branches, with a short value for each argument. */
function lengthOf(elements) {
  const length = (element) =>
    isWords(element) ? element.value.length : Math.max(3, ...branchesOf(element).map(lengthOf));
  return elements.reduce((sum, element) => sum + length(element), 0);
}

const actionsOf = ({ body }) => body.subcommands ?? [body];
const commandNames = COMMANDS.flatMap(({ name, body }) => [
  ...(body.subcommands ?? []).map((action) => `${name} ${action.name}`),
  name,
]);
const COMMAND = new RegExp(`/(?:${commandNames.sort((a, b) => b.length - a.length).join('|')})(?![a-z-])`, 'g');

const SAME_AS_ENGLISH = {
  arguments: (elements) => distinct(argumentsIn(elements).map(({ value }) => value)),
  branches: (elements) =>
    distinct(
      argumentsIn(elements)
        .filter(isSelect)
        .flatMap(({ value, options }) => Object.keys(options).map((key) => `${value}:${key}`)),
    ),
  commands: (elements) =>
    distinct(everyElement(elements).flatMap((element) => (isWords(element) && element.value.match(COMMAND)) || [])),
};

/** The titles and labels of forms, found where the views name them. */
const IN_FORMS = new Set(
  readdirSync('src/views', { recursive: true })
    .filter((file) => file.endsWith('.ts'))
    .map((file) => readFileSync(`src/views/${file}`, 'utf8'))
    .filter((source) => /\bmodal\(/.test(source))
    .flatMap((source) => [...source.matchAll(/(?:\bmodal\([^;]*?|\blabel: [^,;]*?)words\.(\w+\.\w+)/g)])
    .map(([, id]) => id),
);

function messageFaults(id, source, code) {
  const [english, own] = [parsed(ENGLISH_SOURCES.get(id), 'en'), parsed(source, code)];
  const faults = Object.entries(SAME_AS_ENGLISH)
    .filter(([, of]) => of(own) !== of(english))
    .map(([what, of]) => `has the ${what} "${of(own)}" where English has "${of(english)}"`);
  const numbersIn = (elements) =>
    argumentsIn(elements).flatMap((element) => (element.type === 1 || isSelect(element) ? [] : element.value));
  const notNumbers = numbersIn(own).filter((name) => !numbersIn(english).includes(name));
  if (notNumbers.length > 0) faults.push(`treats ${distinct(notNumbers)} as a number, and English does not`);
  const isInForm = IN_FORMS.has(id) && lengthOf(english) <= LONGEST.inForm;
  const room = Math.min(roomFor(lengthOf(english)), isInForm ? LONGEST.inForm : Infinity);
  if (lengthOf(own) > room) faults.push(`has ${lengthOf(own)} characters, and room for ${room}`);
  return faults;
}

function catalogueFaults(sources, code) {
  const missing = [...ENGLISH_SOURCES.keys()].filter((id) => !sources.has(id) && !isForOperators(id));
  const wrong = [...sources].flatMap(([id, source]) => {
    if (!ENGLISH_SOURCES.has(id)) return `${id} is not in the English catalogue`;
    try {
      return messageFaults(id, source, code).map((fault) => `${id} ${fault}`);
    } catch (error) {
      return `${id} is not valid ICU: ${error.message}`;
    }
  });
  return [...missing.map((id) => `${id} is missing. In English: ${ENGLISH_SOURCES.get(id)}`), ...wrong];
}

function descriptionFaults(language) {
  const descriptions = COMMANDS.flatMap((command) => [
    command.description,
    ...actionsOf(command).flatMap(({ description, options }) => [
      description,
      ...Object.values(options).map(({ about }) => about),
    ]),
  ]);
  const tooLong = descriptions.filter((text) => text && inPlain(text, language).length > LONGEST.description);
  return [
    ...new Set(
      tooLong.map((text) => `${text.id} has more than the ${LONGEST.description} characters of a description`),
    ),
  ];
}

/** Discord counts each field at its longest in any language. */
function sizeOf({ name, description = '', description_localizations: translated, value = '', options, choices }) {
  const longest = Math.max(description.length, ...Object.values(translated ?? {}).map(({ length }) => length));
  const inner = [...(options ?? []), ...(choices ?? [])];
  return inner.reduce((sum, part) => sum + sizeOf(part), name.length + longest + String(value).length);
}

const asked = process.argv.slice(2);
const faults = [];
const sound = [];
for (const [code, load] of Object.entries(TRANSLATIONS)) {
  if (asked.length > 0 && !asked.includes(code)) continue;
  const sources = await load();
  const own = catalogueFaults(sources, code);
  const language = new Language(code, sources);
  if (!own.some((fault) => /not valid ICU|has the arguments/.test(fault))) {
    own.push(...descriptionFaults(language));
    sound.push(language);
  }
  faults.push(...own.map((fault) => `${code}: ${fault}`));
}
for (const command of COMMANDS) {
  const size = sizeOf(definitionOf(command, sound));
  if (size > LONGEST.command)
    faults.push(`/${command.name} has ${size} characters, and Discord allows ${LONGEST.command}`);
}
for (const line of faults) console.error(line);
process.exitCode = faults.length > 0 ? 1 : 0;
