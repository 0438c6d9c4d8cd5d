import type { Choice } from '../../domain/question.js';
import type { Language } from '../../text/language.js';
import { BLANK, clipped } from '../../text/text.js';
import { words } from '../../text/words.js';
import { button } from '../control.js';
import { rowsOf } from '../message.js';
import { allCommandsPage, type CommandHelp, commandPage } from './commands.js';
import { helpControl } from './controls.js';
import { ALL_COMMANDS, GUIDES } from './guides.js';
import type { HelpPage } from './page.js';
import { answerTo, type Fit, questionsFitting } from './questions.js';

export interface Reader {
  readonly isStaff: boolean;
  readonly language: Language;
}

const MOST_NEAR = 3;

export const tidied = (typed: string): string => typed.trim().replace(/^\//, '').replace(/\s+/g, ' ').toLowerCase();

const buttonsTo = (fits: readonly Fit[]) =>
  rowsOf(
    fits.slice(0, MOST_NEAR).map(({ question: topic }) => button(words.helpTitle[topic], helpControl.id({ topic }))),
  );

/** A guide or a command by its name, else the question that the words fit, else the nearest questions. */
export function topicPage(commands: readonly CommandHelp[], typed: string, { isStaff, language }: Reader): HelpPage {
  const topic = tidied(typed);
  if (topic === ALL_COMMANDS) return allCommandsPage(commands);
  const guide = Object.hasOwn(GUIDES, topic) ? GUIDES[topic] : undefined;
  if (guide) return guide;

  const fits = questionsFitting(topic, language);
  const [best, ...others] = fits.filter(({ kind }) => kind === 'same' || kind === 'holds');
  const command = commandPage(commands, topic);
  if (command) {
    // Words such as "team" and "link" are both a command and a question.
    const answer = best?.kind === 'same' ? [answerTo(best.question, isStaff), BLANK] : [];
    return { ...command, lines: [...answer, ...command.lines] };
  }
  if (best) {
    return {
      title: words.helpTitle[best.question],
      lines: [answerTo(best.question, isStaff)],
      rows: buttonsTo(others),
    };
  }
  const lines = [words.help.nearest({ topic: clipped(typed.trim(), 40) })];
  return { title: words.help.title, lines, rows: buttonsTo(fits) };
}

/** Questions come before commands, unless a slash was typed. A player is offered a staff command only by its start. */
export function helpTopics(commands: readonly CommandHelp[], typed: string, { isStaff, language }: Reader): Choice[] {
  const topic = tidied(typed);
  const fits = questionsFitting(topic, language);
  const asChoice = ({ question }: Fit) => ({ label: words.helpTitle[question], value: question });
  const questions = typed.trim().startsWith('/') ? [] : fits.filter(({ kind }) => kind !== 'like').map(asChoice);
  const guides = [...Object.keys(GUIDES), ALL_COMMANDS].filter((name) => name.includes(topic));
  const paths = commands
    .filter(({ path, isForStaff }) => (isStaff || !isForStaff ? path.includes(topic) : path.startsWith(topic) && topic))
    .map(({ path }) => path);
  const found = [
    ...questions,
    ...guides.map((value) => ({ label: value, value })),
    ...paths
      .filter((path) => !questions.some(({ value }) => value === path))
      .map((value) => ({ label: `/${value}`, value })),
  ];
  return found.length > 0 ? found : fits.slice(0, MOST_NEAR).map(asChoice);
}
