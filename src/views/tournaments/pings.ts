import { markingLast } from '../../domain/basics/lists.js';
import type { Entrant } from '../../domain/tournament/entrant.js';
import { ENGLISH } from '../../text/language.js';
import { inChat } from '../../text/render.js';
import { joined, type Text } from '../../text/text.js';
import { CONTENT_LIMIT, fitting, fittingLazily, type Line, type Message, type Row } from '../message.js';
import { callName } from './names.js';

/** An escaped name never holds a bare `<`, so this finds only the mentions that a view wrote. */
const MENTION = /(?<!\\)(?:\\\\)*<@(\d+)>/g;
/** Leaves room for the commas, even if every name is one letter long. */
const NAMES_LINE_LENGTH = 1300;

/** Lines that call these entrants, as many as it takes. */
export function callLines(entrants: readonly Entrant[]): Text[] {
  return fitting(entrants.map(callName), NAMES_LINE_LENGTH).map((names) => joined(names, ', '));
}

/** As many messages as it takes to ping everyone mentioned. Mentions must be in content: in an embed they ping nobody. */
export function pinging(lines: readonly Line[], rows: readonly Row[] = []): Message[] {
  return [...pingingLazily(lines, rows)];
}

/** The same, each made only when it is asked for: wording a round of thousands at once would keep commands waiting. */
export function* pingingLazily(lines: Iterable<Line>, rows: readonly Row[]): Generator<Message> {
  for (const { item: part, isLast } of markingLast(fittingLazily(lines, CONTENT_LIMIT))) {
    const content = joined(part, '\n');
    const users = [...inChat(content, ENGLISH).matchAll(MENTION)].flatMap(([, id]) => id ?? []);
    yield { content, pings: { users }, rows: isLast ? rows : [] };
  }
}
