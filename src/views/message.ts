import type { APIActionRowComponent, APIButtonComponent, APIComponentInMessageActionRow, APIEmbed } from 'discord.js';
import { chunks } from '../domain/basics/lists.js';
import type { Language } from '../text/language.js';
import { small } from '../text/markup.js';
import { inChat, inPlain, roomFor } from '../text/render.js';
import { shortened } from '../text/shortened.js';
import { clipped, joined, type Maybe, present, type Text, type Value } from '../text/text.js';
import { words } from '../text/words.js';

/** A part of a message in Discord's own shape, once the reader's language is known. */
export type Worded<Part> = (language: Language) => Part;
export type Row = Worded<APIActionRowComponent<APIComponentInMessageActionRow>>;
export type Button = Worded<APIButtonComponent>;

export type MessageFile = {
  readonly name: string;
  /** Alt text. */
  readonly description?: Value;
} & ({ readonly bytes: Uint8Array } | { readonly text: Text });

/** Nobody is pinged but those in `pings`. */
export interface Message {
  readonly content?: Text;
  readonly embeds?: Worded<readonly APIEmbed[]>;
  readonly rows?: readonly Row[];
  readonly files?: readonly MessageFile[];
  /** In an edit, leaves the files that the message has, which otherwise go. */
  readonly keepsFiles?: boolean;
  readonly pings?: { readonly users?: readonly string[]; readonly roles?: readonly string[] };
  /** Overrides the command's own visibility. */
  readonly isPrivate?: boolean;
}

export const COLOURS = { plain: 0x5865f2, good: 0x23a55a, warning: 0xf0b232, bad: 0xda373c, gold: 0xe6b800 } as const;

export const CONTENT_LIMIT = 2000;
const TITLE_LIMIT = 256;
const DESCRIPTION_LIMIT = 4096;
const EMBEDS_LIMIT = 6000;
const ROOM_FOR_REST = 60;

function* runsOf<Item>(
  lines: Iterable<Item>,
  lengthOf: (line: Item) => number,
  length: number,
  most = Infinity,
): Generator<Item[]> {
  let run: Item[] = [];
  let used = 0;
  for (const line of lines) {
    const needed = lengthOf(line);
    if (run.length > 0 && (run.length >= most || used + 1 + needed > length)) {
      yield run;
      run = [];
    }
    used = run.length === 0 ? needed : used + 1 + needed;
    run.push(line);
  }
  if (run.length > 0) yield run;
}

/** Splits lines into runs that each fit in `length` characters in any language, and in `most` lines. */
export function fitting(lines: readonly Text[], length: number, most?: number): Text[][] {
  return [...fittingLazily(lines, length, most)];
}

/** The same, reading no more lines than the runs that are asked for need. */
export function fittingLazily(lines: Iterable<Line>, length: number, most?: number): Iterable<Text[]> {
  function* clippedLines() {
    for (const line of lines) if (line) yield clipped(line, length);
  }
  return runsOf(clippedLines(), roomFor, length, most);
}

export type Line = Maybe<Text>;

export interface Card {
  readonly title: Text;
  readonly lines: readonly Line[];
  readonly footer?: Value;
  readonly colour?: number;
  /** The name of a file of the same message. */
  readonly picture?: string;
}

/** One embed, or two where the lines need it. Page a long list first: lines past Discord's limit are only counted. */
export function card({ title, lines, footer, colour = COLOURS.plain, picture }: Card): Worded<APIEmbed[]> {
  return (language) => {
    const split = (all: readonly string[], length: number) =>
      runsOf(
        all.map((line) => shortened(line, length)),
        (line) => line.length,
        length,
      );
    const all = present(lines).map((line) => inChat(line, language));
    const foot = footer === undefined ? '' : inPlain(footer, language);
    const [shown = []] = split(all, EMBEDS_LIMIT - TITLE_LIMIT - foot.length - ROOM_FOR_REST);
    const count = all.length - shown.length;
    const rest = count > 0 ? [inChat(words.common.moreLines({ count }), language)] : [];
    const [first = [], ...others] = split([...shown, ...rest], DESCRIPTION_LIMIT);
    return [first, ...others].map((part, index) => ({
      color: colour,
      ...(part.join('').trim() !== '' && { description: part.join('\n') }),
      ...(index === 0 && { title: shortened(inChat(title, language), TITLE_LIMIT) }),
      ...(index === others.length && foot !== '' && { footer: { text: foot } }),
      ...(index === others.length && picture !== undefined && { image: { url: `attachment://${picture}` } }),
    }));
  };
}

/** A message of plain content, one line each. */
export function say(...lines: Line[]): Message {
  return { content: joined(present(lines), '\n') };
}

export function rowsOf(buttons: readonly Maybe<Button>[]): Row[] {
  return chunks(present(buttons), 5).map((row) => (language) => ({
    type: 1,
    components: row.map((button) => button(language)),
  }));
}

/** For a server where Discord refuses the message's files. */
export function withoutFiles(message: Message): Message {
  const embeds = (language: Language) =>
    (message.embeds?.(language) ?? [])
      .map(({ image: _image, ...embed }) => embed)
      .filter(({ title, description }) => title || description);
  return { ...message, ...say(message.content, small(words.common.fileRefused)), embeds, files: [] };
}
