/** Scripts that put no space between words. */
const UNSPACED = /[\p{Script=Han}\p{Script=Hiragana}\p{Script=Katakana}ー]+/gu;

/** Words as they are compared: in lower case, without accents or punctuation, and one space apart. */
export function searchForm(text: string): string {
  return text
    .normalize('NFKD')
    .replace(/[\u0300-\u036f'’]/g, '')
    .normalize('NFC')
    .toLowerCase()
    .replace(UNSPACED, ' $& ')
    .replace(/[^\p{L}\p{N}]+/gu, ' ')
    .trim();
}

/** Whether the phrase is in the text as whole words, perhaps with a plural's ending. Both are in their search form. */
export function mentions(text: string, phrase: string): boolean {
  if (phrase.search(UNSPACED) >= 0) return text.includes(phrase);
  return ['', 's'].some((ending) => ` ${text} `.includes(` ${phrase}${ending} `));
}

const pairsOf = (text: string) => new Set([...` ${text}`].map((letter, index) => letter + ([...text][index] ?? ' ')));

/** From 0 to 1: the share of neighbouring letters that two texts have in common, which a slip of the thumb hardly changes. */
export function likeness(one: string, other: string): number {
  const [ours, theirs] = [pairsOf(one), pairsOf(other)];
  return (2 * [...ours].filter((pair) => theirs.has(pair)).length) / (ours.size + theirs.size);
}
