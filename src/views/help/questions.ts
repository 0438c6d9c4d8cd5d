import { highest } from '../../domain/basics/lists.js';
import { ENGLISH, type Language } from '../../text/language.js';
import { bold } from '../../text/markup.js';
import { inPlain } from '../../text/render.js';
import { likeness, mentions, searchForm } from '../../text/search.js';
import type { Text } from '../../text/text.js';
import { words } from '../../text/words.js';

export type HelpQuestion = keyof typeof words.helpTitle;
export const QUESTIONS = Object.keys(words.helpTitle) as HelpQuestion[];

/** These turn up in questions about anything, so they decide only where no other word does. */
const BROAD: readonly HelpQuestion[] = ['reporting', 'opponent', 'entering', 'team', 'start', 'staff'];

const LABELS = {
  join: bold(words.entryButton.join),
  dispute: bold(words.reported.disputeButton),
  here: bold(words.noShow.hereButton),
  callStaff: bold(words.matchButton.callStaff),
};

const differsForStaff = (question: string): question is keyof typeof words.helpStaffAnswer =>
  Object.hasOwn(words.helpStaffAnswer, question);

export function answerTo(question: HelpQuestion, isStaff: boolean): Text {
  if (isStaff && differsForStaff(question)) return words.helpStaffAnswer[question];
  const answer = words.helpAnswer[question];
  return typeof answer === 'function' ? answer(LABELS) : answer;
}

function phrasesIn(language: Language, question: HelpQuestion): string[] {
  const listed = inPlain(words.helpSearch[question], language).split(/[,、，]/);
  return [inPlain(words.helpTitle[question], language), ...listed].map(searchForm).filter(Boolean);
}

/** English phrases count too, unless the language has its own use for one: "time" is a team in Portuguese. */
function phrasesFor(language: Language): (question: HelpQuestion) => string[] {
  const taken = new Set(QUESTIONS.flatMap((question) => phrasesIn(language, question)));
  return (question) => [
    searchForm(question),
    ...phrasesIn(language, question),
    ...phrasesIn(ENGLISH, question).filter((phrase) => !taken.has(phrase)),
  ];
}

export interface Fit {
  readonly question: HelpQuestion;
  /** What was typed is one of its phrases, holds one, has a word that starts one, or is only like one. */
  readonly kind: (typeof KINDS)[number];
}

const KINDS = ['same', 'holds', 'starts', 'like'] as const;

function fitOf(question: HelpQuestion, typed: string, phrases: readonly string[]): Fit & { score: number } {
  if (phrases.includes(typed)) return { question, kind: 'same', score: Number(typed === searchForm(question)) };
  const held = phrases.filter((phrase) => mentions(typed, phrase));
  if (held.length > 0) {
    const weight = (phrase: string) => phrase.split(' ').length + phrase.length / 100;
    return { question, kind: 'holds', score: highest(held.map(weight)) - (BROAD.includes(question) ? 0.5 : 0) };
  }
  const last = typed.slice(typed.lastIndexOf(' ') + 1);
  const starts = (part: string) => phrases.some((phrase) => phrase.startsWith(part));
  if (starts(typed) || (last.length > 2 && starts(last)))
    return { question, kind: 'starts', score: Number(starts(typed)) };
  const parts = [typed, ...typed.split(' ')];
  return { question, kind: 'like', score: highest(phrases.flatMap((one) => parts.map((part) => likeness(part, one)))) };
}

/** Every question, the best fit first. */
export function questionsFitting(typed: string, language: Language): Fit[] {
  const sought = searchForm(typed.slice(0, 200));
  const phrasesOf = phrasesFor(language);
  return QUESTIONS.map((question) => fitOf(question, sought, phrasesOf(question))).sort(
    (a, b) => KINDS.indexOf(a.kind) - KINDS.indexOf(b.kind) || b.score - a.score,
  );
}
