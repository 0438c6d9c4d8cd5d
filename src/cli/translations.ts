import { readFile } from 'node:fs/promises';
import { z } from 'zod';
import { TRANSLATED, type Translations } from '../text/languages.js';

const messages = z.record(z.string(), z.string());

/** Read as a file, since a module would stay in memory after the commands' descriptions were taken from it. */
async function readTranslation(code: string): Promise<ReadonlyMap<string, string>> {
  const json = await readFile(new URL(`../text/translations/${code}.json`, import.meta.url), 'utf8');
  return new Map(Object.entries(messages.parse(JSON.parse(json))));
}

export const TRANSLATIONS: Translations = Object.fromEntries(
  TRANSLATED.map((code) => [code, () => readTranslation(code)]),
);
