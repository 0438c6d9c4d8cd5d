import { createRequire } from 'node:module';
import type { IntlMessageFormat } from 'intl-messageformat';
import type { Phrase, Value } from './text.js';
import { ENGLISH_SOURCES } from './words.js';

const ICU_SYNTAX = /[{}']/;

let library: typeof import('intl-messageformat') | undefined;

/** The first message calls this, since importing the package must load no dependency. */
export function loadFormatter(): typeof IntlMessageFormat {
  library ??= createRequire(import.meta.url)('intl-messageformat') as typeof import('intl-messageformat');
  return library.IntlMessageFormat;
}

/** The messages of one language. Each is compiled when it is first used. */
export class Language {
  readonly #compiled = new Map<string, IntlMessageFormat>();
  readonly #lists = new Map<Intl.ListFormatType, Intl.ListFormat>();
  #marks?: { readonly decimal: string; readonly percent: string };
  #dates?: Intl.DateTimeFormat;

  constructor(
    readonly code: string,
    private readonly sources: ReadonlyMap<string, string>,
  ) {}

  /** A message that this language lacks is said in English. One that has left the catalogue shows as its id. */
  partsOf(phrase: Phrase): Value[] {
    // Most have nothing to fill in. Compiling the commands' descriptions in five languages would cost every start.
    const source = this.sources.get(phrase.id);
    if (source !== undefined && !ICU_SYNTAX.test(source)) return [source];
    const message = this.#message(phrase.id);
    if (!message) return this === ENGLISH ? [phrase.id] : ENGLISH.partsOf(phrase);
    return message.formatToParts<Value>(phrase.args).map(({ value }) => value);
  }

  listOf(items: readonly Value[], type: Intl.ListFormatType): Value[] {
    // British English puts no comma before "and".
    const format = this.#lists.get(type) ?? new Intl.ListFormat(this.code === 'en' ? 'en-GB' : this.code, { type });
    this.#lists.set(type, format);
    const parts = format.formatToParts(items.map((_, index) => String(index)));
    return parts.map(({ type, value }) => (type === 'element' ? (items[Number(value)] ?? '') : value));
  }

  /** Takes figures as English writes them. Their decimals stay as they are, so every language shows the same value. */
  figure(english: string): string {
    if (this === ENGLISH) return english;
    this.#marks ??= {
      decimal: new Intl.NumberFormat(this.code).format(0.5).replace(/\d/g, ''),
      percent: new Intl.NumberFormat(this.code, { style: 'percent' }).format(0).replace('0', ''),
    };
    return english.replaceAll('.', this.#marks.decimal).replaceAll('%', this.#marks.percent);
  }

  /** English keeps `2026-03-14`, since its readers disagree on whether the day or the month comes first. */
  date(iso: string): string {
    if (this === ENGLISH) return iso;
    this.#dates ??= new Intl.DateTimeFormat(this.code, { dateStyle: 'medium', timeZone: 'UTC' });
    return this.#dates.format(new Date(iso));
  }

  #message(id: string): IntlMessageFormat | undefined {
    const source = this.sources.get(id);
    if (source === undefined || this.#compiled.has(id)) return this.#compiled.get(id);
    const message = new (loadFormatter())(source, this.code, undefined, { ignoreTag: true });
    this.#compiled.set(id, message);
    return message;
  }
}

export const ENGLISH = new Language('en', ENGLISH_SOURCES);
