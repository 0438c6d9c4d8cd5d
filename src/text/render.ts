import { ENGLISH, type Language } from './language.js';
import { shortened } from './shortened.js';
import type { Markup, Value } from './text.js';
import { ENGLISH_SOURCES } from './words.js';

type Piece = string | Markup;

/** Words that meet become one piece, so that no markup can form across the seam between them. */
function add(pieces: Piece[], piece: Piece): void {
  const last = pieces.at(-1);
  if (typeof piece === 'string' && typeof last === 'string') pieces[pieces.length - 1] = last + piece;
  else if (piece !== '') pieces.push(piece);
}

/** Japanese puts no space between sentences. */
function endsInWideStop(pieces: readonly Piece[]): boolean {
  const last = pieces.at(-1);
  return typeof last === 'string' && last.endsWith('。');
}

function clip(pieces: readonly Piece[], length: number): readonly Piece[] {
  const lengthOf = (piece: Piece) => (typeof piece === 'string' ? piece.length : 0);
  if (pieces.reduce((total, piece) => total + lengthOf(piece), 0) <= length) return pieces;
  let left = length;
  return pieces.map((piece) => {
    if (typeof piece !== 'string') return piece;
    const shown = left > piece.length ? piece : left > 0 ? shortened(`${piece}…`, left) : '';
    left -= piece.length;
    return shown;
  });
}

export function piecesOf(value: Value, language: Language, pieces: Piece[] = []): Piece[] {
  const addAll = (parts: readonly Value[], between = '') => {
    for (const [index, part] of parts.entries()) {
      if (index > 0 && !(between === ' ' && endsInWideStop(pieces))) add(pieces, between);
      piecesOf(part, language, pieces);
    }
  };
  if (typeof value !== 'object') add(pieces, String(value));
  else if ('markup' in value) add(pieces, value);
  else if ('id' in value) addAll(language.partsOf(value));
  else if ('parts' in value) addAll(value.parts, value.between);
  else if ('items' in value) addAll(language.listOf(value.items, value.list));
  else if ('figure' in value) add(pieces, language.figure(value.figure));
  else if ('date' in value) add(pieces, language.date(value.date));
  else addAll(clip(piecesOf(value.whole, language), value.length));
  return pieces;
}

/** Makes text show as typed: no markup, link, mention or emoji code in it takes effect. */
export function escaped(text: string): string {
  return text
    .replace(/[\\*_~`|[\]<]|@(?=everyone|here)|:(?=\/\/|[a-z_+-][\w+-]*:)/gi, '\\$&')
    .replace(/^(\s*)([>#+-])/gm, '$1\\$2')
    .replace(/^(\s*\d+)\.(?=\s)/gm, '$1\\.');
}

/** For where Discord reads markup. This is the one place that escapes, and it escapes all but `Markup`. */
export function inChat(value: Value, language: Language): string {
  return piecesOf(value, language)
    .map((piece) => (typeof piece === 'string' ? escaped(piece) : piece.markup))
    .join('');
}

/** For labels, footers, pictures and pages. */
export function inPlain(value: Value, language: Language): string {
  return piecesOf(value, language)
    .map((piece) => (typeof piece === 'string' ? piece : piece.plain))
    .join('');
}

/** For what stays English: errors, documents, the process's log and the command line. */
export const inEnglish = (value: Value): string => inPlain(value, ENGLISH);

function wordingLength(value: Value | boolean): number {
  if (typeof value !== 'object' || 'markup' in value || 'figure' in value) return 0;
  if ('date' in value) return value.date.length;
  const total = (parts: readonly (Value | boolean)[]) =>
    parts.reduce((sum: number, part) => sum + wordingLength(part), 0);
  if ('id' in value) return (ENGLISH_SOURCES.get(value.id)?.length ?? 0) + total(Object.values(value.args ?? {}));
  return total('parts' in value ? value.parts : 'items' in value ? value.items : [value.whole]);
}

/** The characters to allow in chat, for a language up to twice as long. Pages then break alike in every language. */
export const roomFor = (value: Value): number => inChat(value, ENGLISH).length + wordingLength(value);
