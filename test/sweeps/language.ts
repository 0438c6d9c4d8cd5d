import { beforeAll } from 'vitest';
import { TIEBREAKS } from '../../src/domain/standings/tiebreaks.js';
import { GAME_NAMES } from '../../src/domain/templates/built-in.js';
import { BUILT_IN_CALCULATORS, BUILT_IN_STRATEGIES } from '../../src/index.js';
import { Language } from '../../src/text/language.js';
import { inPlain } from '../../src/text/render.js';
import { useScene } from '../links/scene.js';
import { KEPT_LABELS, pseudoMessages } from '../support/pseudo-language.js';
import { NAMES } from '../support/server.js';
import { ALL_COMMANDS } from './catalogue.js';

const anyOf = (names) => [...new Set(names)].toSorted((a, b) => b.length - a.length).join('|');
const lines = anyOf(ALL_COMMANDS.flatMap(({ line }) => [line, line.split(' ')[0]]));
const options = anyOf(ALL_COMMANDS.flatMap((command) => command.options.map(({ name }) => name)));

/** A command with its options, which is typed in English in every language. */
const COMMAND = new RegExp(`/(?:${lines})(?![\\w-])(?: (?:${options})(?![\\w-])(?:: ?[\\w@-]*)?)*`);
const MESSAGES = pseudoMessages(COMMAND);
const PSEUDO = new Language('de', MESSAGES);

export const inPseudo = (text) => inPlain(text, PSEUDO);

/** A bot whose servers and members all speak the pseudo-language. The local Discord holds it to Discord's limits. */
export function usePseudoWorld(setUp = {}) {
  const world = useScene({ ...setUp, translations: { de: async () => MESSAGES } });
  beforeAll(() => {
    world.arbiter.locale = 'de';
  });
  return world;
}

/** What the sweeps type themselves, up to its markup or to where it was cut short. */
const TYPED = [
  ...NAMES,
  'Mod',
  'Cup',
  'Ladder',
  'Rocks',
  'Sparks',
  'Slip',
  'Late',
  'Host',
  'Away',
  'Red',
  'Green',
  'Blue',
  'Mistie',
  'Newcomer',
  'Typed',
  'Role',
  'sheet',
];
const MADE_UP = [
  'Player',
  'Guest',
  'Team',
  'Filler',
  'Stand-in',
  'Renamed',
  'Squad',
  'Deck',
  'friday',
  'Member',
  'Name',
  'Opponent',
  'Score',
  'A copy',
  'A button',
  'A menu',
  'A choice',
  'new',
  'nonsense',
];
/** What members type in English in any language, names of sites, stored names, and the German that joins a list. */
const UNTRANSLATED = [
  ...ALL_COMMANDS.flatMap((command) =>
    command.options.flatMap(({ name, choices = [] }) => [name, ...choices.map(({ value }) => value)]),
  ),
  ...[...BUILT_IN_STRATEGIES, ...BUILT_IN_CALCULATORS].map(({ name }) => name),
  ...Object.keys(TIEBREAKS),
  ...GAME_NAMES,
  ...['Challonge', 'Showdown', 'Lichess', 'UTC', 'round robin', 'Server ranking', 'Ranking', 'und', 'oder'],
];
const NOT_ENGLISH = [
  new RegExp(COMMAND, 'g'),
  /https?:\/\/\S+|<[@#t][^>]*>|§\S*|New [\w-]+|\w*…|\w+\.csv|\w+=\d/g,
  new RegExp(`\\b(${anyOf([...TYPED, ...MADE_UP, ...UNTRANSLATED, ...KEPT_LABELS])})\\b`, 'g'),
];

/** The lines with a word that did not come from the catalogue, each after those words. */
export function englishIn(shown) {
  return shown.split('\n').flatMap((line) => {
    const found = NOT_ENGLISH.reduce((rest, pattern) => rest.replace(pattern, ' '), line).match(
      /[A-Za-z][A-Za-z-]*[A-Za-z]/g,
    );
    return found ? [`${found.join(' ')} ← ${line}`] : [];
  });
}
