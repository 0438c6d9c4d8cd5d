import { markingLast } from '../../domain/basics/lists.js';
import type { Entrant } from '../../domain/tournament/entrant.js';
import { ENGLISH } from '../../text/language.js';
import { inChat, roomFor } from '../../text/render.js';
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

/**
 * The same, each made only when it is asked for: wording a round of thousands at once would keep commands waiting.
 * Every message that pings somebody ends with `deadline`, since a notification shows only that message.
 */
export function* pingingLazily(lines: Iterable<Line>, rows: readonly Row[], deadline?: Text): Generator<Message> {
  const room = CONTENT_LIMIT - (deadline ? roomFor(deadline) + 1 : 0);
  for (const { item: part, isLast } of markingLast(fittingLazily(lines, room))) {
    const said = inChat(joined(part, '\n'), ENGLISH);
    const users = [...said.matchAll(MENTION)].flatMap(([, id]) => id ?? []);
    const lacksDeadline = deadline && users.length > 0 && !said.includes(inChat(deadline, ENGLISH));
    yield { content: joined([...part, lacksDeadline && deadline], '\n'), pings: { users }, rows: isLast ? rows : [] };
  }
}
