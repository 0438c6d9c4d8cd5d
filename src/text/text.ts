/**
 * What a member reads, before its language is known. It is plain JSON, so it can be stored or sent to a worker.
 * `render.ts` turns it into a string.
 */
export type Text = Phrase | Markup | Sequence | List | Clipped | Figure | CalendarDate | NotForTemplates;

/** Never made. A symbol in the union is what makes the compiler refuse a text in a template string. */
type NotForTemplates = symbol & Phrase;

/** A string here is somebody's own words, such as a name. It is never translated, and always shows as typed. */
export type Value = Text | string | number;

/** A message of the catalogue, with its arguments. */
export interface Phrase {
  readonly id: string;
  readonly args?: Readonly<Record<string, Value | boolean>>;
}

export interface Markup {
  readonly markup: string;
  /** What stands for it where markup is not read, as in a button's label. */
  readonly plain: string;
}

export interface Sequence {
  readonly parts: readonly Value[];
  readonly between: string;
}

export interface List {
  readonly items: readonly Value[];
  readonly list: 'conjunction' | 'disjunction';
}

export interface Clipped {
  readonly whole: Value;
  readonly length: number;
}

export interface Figure {
  readonly figure: string;
}

export interface CalendarDate {
  readonly date: string;
}

/** What is `null`, `undefined` or `false` is left out, so that `isLate && words.entry.late` needs no branch. */
export type Maybe<Part> = Part | null | undefined | false;

export function present<Part>(parts: readonly Maybe<Part>[]): Part[] {
  return parts.filter((part): part is Part => part !== null && part !== undefined && part !== false);
}

/** Lays out whole things side by side. It is not for building a sentence, whose order differs by language. */
export function joined(parts: readonly Maybe<Value>[], between: string): Text {
  return { parts: present(parts), between };
}

export const sentences = (...parts: Maybe<Value>[]): Text => joined(parts, ' ');

export const stacked = (...lines: Maybe<Value>[]): Text => joined(lines, '\n');

/** Separate facts on one line: "Swiss · 12 entrants". */
export const facts = (...parts: Maybe<Value>[]): Text => joined(parts, ' · ');

/** Somebody's own words, or a figure, where a whole text is wanted. */
export const verbatim = (value: Value): Text => joined([value], '');

export const BLANK = verbatim('');

export const allOf = (items: readonly Value[]): Text => ({ items, list: 'conjunction' });

/** "A, B or C". */
export const oneOf = (items: readonly Value[]): Text => ({ items, list: 'disjunction' });

/** Ends in "…" where its words pass `length`. Markup is not counted, and stays whole. */
export const clipped = (whole: Value, length: number): Text => ({ whole, length });
