import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { z } from 'zod';

/** Noto Sans comes as a hundred small files for each language, and a text needs only a few of them. */
export interface FontSlice {
  readonly family: string;
  readonly file: string;
}

type Variant = 'jp' | 'sc';

/** With the punctuation and the wide and narrow forms that are written among them. */
const CJK = /[\p{sc=Han}\u3000-\u312f\u31f0-\u31ff\uff01-\uff9f]/gu;
const KANA = /[\p{sc=Hiragana}\p{sc=Katakana}]/u;

const indexes = new Map<Variant, Map<number, FontSlice>>();

/** The package lists its slices as `"[7]": "U+4e00,U+4e0a-4e0d"`. */
function readIndex(variant: Variant): Map<number, FontSlice> {
  // Not shown: the name of a package.
  const source = `@fontsource-variable/noto-sans-${variant}`;
  const listing = readFileSync(createRequire(import.meta.url).resolve(`${source}/unicode.json`), 'utf8');
  const index = new Map<number, FontSlice>();
  for (const [key, ranges] of Object.entries(z.record(z.string(), z.string()).parse(JSON.parse(listing)))) {
    const part = key.replace(/[[\]]/g, '');
    // Not shown: names of fonts.
    const slice = {
      family: `Arbiter ${variant}-${part}`,
      file: `${source}/files/noto-sans-${variant}-${part}-wght-normal.woff2`,
    };
    for (const [, first = '', last = first] of ranges.matchAll(/U\+(\w+)(?:-(\w+))?/g))
      for (let code = Number.parseInt(first, 16); code <= Number.parseInt(last, 16); code++) index.set(code, slice);
  }
  return index;
}

function sliceWith(character: string, variant: Variant): FontSlice | undefined {
  const index = indexes.get(variant) ?? readIndex(variant);
  indexes.set(variant, index);
  return index.get(character.codePointAt(0) ?? 0);
}

/**
 * The slice that draws each Chinese or Japanese character of a text. The two languages write some characters
 * differently, so a text keeps to one font wherever one has all that it needs.
 */
export function cjkSlices(text: string, language: string): Map<string, FontSlice> {
  const characters = text.match(CJK) ?? [];
  const preferred: Variant[] = language === 'ja' || KANA.test(text) ? ['jp', 'sc'] : ['sc', 'jp'];
  const whole = preferred.find((variant) => characters.every((character) => sliceWith(character, variant)));
  const slices = new Map<string, FontSlice>();
  for (const character of characters) {
    const variant = whole ?? preferred.find((one) => sliceWith(character, one));
    const slice = variant && sliceWith(character, variant);
    if (slice) slices.set(character, slice);
  }
  return slices;
}
