import { createRequire } from 'node:module';
import { cjkSlices } from './cjk.js';

// Spares the package listing the machine's fonts as it loads. It still tries them for a character that ours lack.
process.env.DISABLE_SYSTEM_FONTS_LOAD = '1';
const { createCanvas, GlobalFonts, Path2D } = await import('@napi-rs/canvas');

export { createCanvas, Path2D };

/** In the order they are tried. Twemoji before DejaVu would swallow the digits; UnifontEX has nearly everything else. */
// Not shown: names of fonts.
const FONTS = [
  { family: 'Arbiter Text', weight: '400', file: 'dejavu-fonts-ttf/ttf/DejaVuSansCondensed.ttf' },
  { family: 'Arbiter Text', weight: '700', file: 'dejavu-fonts-ttf/ttf/DejaVuSansCondensed-Bold.ttf' },
  { family: 'Arbiter Emoji', weight: '400', file: 'twemoji-colr-font/twemoji.woff2' },
  { family: 'Arbiter Rest', weight: '400', file: '@fontsource/unifontex/files/unifontex-latin-400-normal.woff2' },
];

function register({ family, file, weight }: { family: string; file: string; weight?: string }): void {
  if (!GlobalFonts.registerFromPath(createRequire(import.meta.url).resolve(file), family, { weight }))
    throw new Error(`Cannot load the font ${file}`);
}

// Fonts belong to the process and outlive the thread that registered them, so each new thread would add a copy.
if (!FONTS.every(({ family }) => GlobalFonts.has(family))) FONTS.forEach(register);

const FAMILIES = [...new Set(FONTS.map(({ family }) => family))];
/** What the first family leaves to the others: all but common Latin, Greek and Cyrillic letters and punctuation. */
const BEYOND_FIRST = /[^ -~\u00a0-\u017fΑ-ΡΣ-ώЀ-џ–—‘’“”…−→]/gu;
const EMOJI = /\p{Emoji_Presentation}/u;
/** UnifontEX draws these so thinly that they would fade on a phone. */
const HAIRLINE_SCRIPTS = /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Hangul}\p{sc=Thai}]/u;

/** Merely naming a family unpacks it for good, which for the last takes 26 MB. So a text names only those it may need. */
export function fontsFor(text: string, language: string): { families: string; isHairline: boolean } {
  const slices = cjkSlices(text, language);
  const needed = [...new Set(slices.values())];
  for (const slice of needed) if (!GlobalFonts.has(slice.family)) register(slice);
  const beyond = (text.match(BEYOND_FIRST) ?? []).filter((character) => !slices.has(character));
  const families = [
    ...FAMILIES.slice(0, beyond.length > 0 ? 2 : 1),
    ...needed.map(({ family }) => family),
    ...(beyond.some((character) => !EMOJI.test(character)) ? FAMILIES.slice(2) : []),
  ];
  return {
    families: families.map((family) => `"${family}"`).join(', '),
    isHairline: HAIRLINE_SCRIPTS.test(beyond.join('')),
  };
}
