import Papa from 'papaparse';
import { groupBy, highest } from '../../domain/basics/lists.js';
import {
  MOST_CELLS,
  MOST_ROWS,
  RowCollector,
  type SheetRow,
  tooManyCells,
  tooManyColumns,
  tooManyRows,
} from './rows.js';

export const SEPARATORS = { tab: '\t', semicolon: ';', comma: ',', bar: '|', none: '\x1f' } as const;
export type Separator = keyof typeof SEPARATORS;

const DECLARED = /^"?sep=([\t;,|])"?[\t;,| ]*(?=\r|\n)/i;
const QUOTED_CELL = /(?<=^|[\t;,|]) *"(?:[^"]|""){0,2000}" *(?=[\t;,|]|$)/gm;
const HAS_CONTENT = /[ \t,;]*[^\s,;]/y;
/** Given the whole text, the parser would first split it into all its lines. */
const CHUNK = 2 ** 19;
const SPACE = 32;
const SAMPLE_LINES = 200;
const LONGEST_LINE = 2 ** 20;
/** A spreadsheet may save every row it has room for, all empty. */
const MOST_LINES = 2 ** 20 + 1;

/** The rows of a CSV or its kin, with the separator found from the file itself unless one is chosen. */
export function readDelimited(text: string, chosen?: Separator): { rows: SheetRow[]; separator: Separator } {
  const declared = Object.entries(SEPARATORS).find(([, sign]) => sign === DECLARED.exec(text)?.[1])?.[0];
  const body = text.replace(DECLARED, '');
  const newline = body.includes('\n') ? '\n' : '\r';
  refuseOversized(body, newline);
  const lines = body.includes('\r') ? body.replace(/\r\r?\n|\r/g, '\n') : body;
  const separator = chosen ?? (declared as Separator | undefined) ?? likeliestSeparator(lines);
  const delimiter = SEPARATORS[separator];
  refuseManyCells(lines, delimiter);
  const tight = withoutSpaceBeforeQuotes(lines, delimiter);
  const read = isWellQuoted(tight, delimiter) ? wellQuotedRows : rowsLineByLine;
  return { rows: read(tight, delimiter), separator };
}

/** A quick look, so that a file far past the limits is refused before it is parsed. */
function refuseOversized(text: string, newline: string): void {
  let lines = 0;
  let filled = 0;
  for (let start = 0; start < text.length; ) {
    const end = text.indexOf(newline, start) + 1 || text.length;
    if (end - start > LONGEST_LINE) throw tooManyColumns();
    HAS_CONTENT.lastIndex = start;
    if (HAS_CONTENT.test(text)) filled++;
    if (++lines > MOST_LINES || filled > MOST_ROWS) throw tooManyRows();
    start = end;
  }
}

/** Another quick look, at the separators that a cell with something in it follows. */
function refuseManyCells(text: string, delimiter: string): void {
  if (text.length <= 2 * MOST_CELLS) return;
  const [mark, quote] = [delimiter.charCodeAt(0), '"'.charCodeAt(0)];
  let cells = 0;
  let isQuoted = false;
  for (let index = 0; index < text.length; index++) {
    const code = text.charCodeAt(index);
    if (code === quote) isQuoted = !isQuoted;
    if (code !== mark || isQuoted) continue;
    const next = text.charCodeAt(index + 1);
    if (next !== mark && next > SPACE && ++cells > MOST_CELLS) throw tooManyCells();
  }
}

/** The one that splits most lines into the same number of cells. A list of names, some with a comma, has none. */
function likeliestSeparator(text: string): Separator {
  const sample = text.slice(0, 2 ** 16).replace(QUOTED_CELL, 'cell');
  const lines = sample
    .split('\n')
    .filter((line) => /[^\s,;|]/.test(line))
    .slice(0, SAMPLE_LINES);
  if (lines.length === 0) return sample.includes(';') ? 'semicolon' : 'comma';
  const fits = (['tab', 'semicolon', 'comma', 'bar'] as const).map((separator) => {
    const rows = lines.map((line) => line.split(SEPARATORS[separator]));
    // One bar is usually a sponsor's prefix: "TSM | Ash".
    const isSplit = (cells: string[]) => cells.length > (separator === 'bar' ? 2 : 1);
    const split = rows.filter(isSplit);
    const alike = highest([...groupBy(split, (cells) => cells.length).values()].map((same) => same.length));
    const isTable = split.length > rows.length / 2 || (split.length > 1 && rows.slice(-split.length).every(isSplit));
    return { separator, fit: isTable ? split.length + alike : 0 };
  });
  const best = highest(fits.map(({ fit }) => fit));
  return fits.find(({ fit }) => fit > 0 && fit === best)?.separator ?? 'none';
}

function withoutSpaceBeforeQuotes(text: string, delimiter: string): string {
  const spaced = new RegExp(`(?<=[${delimiter}]) {1,9}(?="(?:[^"\\n]|""){1,200}" {0,9}(?:[${delimiter}]|$))`, 'gm');
  return text.includes(' "') ? text.replace(spaced, '') : text;
}

/** Whether every quote that opens a cell is closed at a cell's end. */
function isWellQuoted(text: string, delimiter: string): boolean {
  const cellEnd = new RegExp(` {0,9}(?:[${delimiter}\\n]|$)`, 'y');
  for (let quote = text.indexOf('"'); quote >= 0; quote = text.indexOf('"', quote + 1)) {
    if (quote > 0 && text[quote - 1] !== delimiter && text[quote - 1] !== '\n') continue;
    quote = text.indexOf('"', quote + 1);
    while (quote >= 0 && text[quote + 1] === '"') quote = text.indexOf('"', quote + 2);
    cellEnd.lastIndex = quote + 1;
    if (quote < 0 || !cellEnd.test(text)) return false;
  }
  return true;
}

function wellQuotedRows(text: string, delimiter: string): SheetRow[] {
  const list = new RowCollector();
  let line = 1;
  Papa.parse<string[]>(text, {
    delimiter,
    newline: '\n',
    chunkSize: CHUNK,
    step({ data }) {
      list.add(line++, data);
      for (const cell of data) if (cell.includes('\n')) line += cell.split('\n').length - 1;
    },
  });
  return list.rows;
}

/** A stray quote, as in `"Ace" Ash`, is then part of its cell, and cannot swallow the lines after it. */
function rowsLineByLine(text: string, delimiter: string): SheetRow[] {
  const list = new RowCollector();
  const cell = new RegExp(`[${delimiter}](?:"((?:[^"]|""){0,1000})" ?(?=[${delimiter}]|$)|([^${delimiter}]*))`, 'g');
  for (const [index, line] of text.split('\n').entries()) {
    const found = (delimiter + line).matchAll(cell);
    list.add(
      index + 1,
      Array.from(found, ([, quoted, bare = '']) => quoted?.replaceAll('""', '"') ?? bare),
    );
  }
  return list.rows;
}
