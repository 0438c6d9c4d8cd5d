import { ENGLISH, Language } from './language.js';

/** Each has a file of messages and a glossary in `translations/`. */
export const TRANSLATED = ['es', 'pt-BR', 'fr', 'de', 'ja'] as const;

/** How to load each language's messages, by the language's code. */
export type Translations = Readonly<Record<string, () => Promise<ReadonlyMap<string, string>>>>;

const withoutRegion = (tag: string) => tag.split('-')[0]?.toLowerCase();

/** The languages that the bot speaks. Each is loaded when somebody first needs it. */
export class Languages {
  readonly #loaded = new Map<string, Promise<Language>>();

  constructor(private readonly translations: Translations = {}) {}

  /** The first of these tags that the bot speaks, whatever its region: `es-419` gives `es`. Failing all, English. */
  async nearest(tags: readonly string[]): Promise<Language> {
    const code = tags.map((tag) => this.codeFor(tag)).find((found) => found !== undefined);
    if (code === undefined || code === ENGLISH.code) return ENGLISH;
    const language = this.#loaded.get(code) ?? this.#load(code);
    this.#loaded.set(code, language);
    // A machine that is out of files can still answer in English, and the next call tries again.
    return language.catch(() => {
      this.#loaded.delete(code);
      return ENGLISH;
    });
  }

  codeFor(tag: string): string | undefined {
    return [ENGLISH.code, ...Object.keys(this.translations)].find((code) => withoutRegion(code) === withoutRegion(tag));
  }

  /** Every translation, for a single use: they are not kept. */
  all(): Promise<Language[]> {
    return Promise.all(Object.keys(this.translations).map((code) => this.#load(code)));
  }

  async #load(code: string): Promise<Language> {
    return new Language(code, (await this.translations[code]?.()) ?? new Map());
  }
}
