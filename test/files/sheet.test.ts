import { gzipSync } from 'node:zlib';
import fc from 'fast-check';
import iconv from 'iconv-lite';
import { describe, expect, it } from 'vitest';
import { Refusal } from '../../src/domain/refusal.js';
import { writeCsv } from '../../src/files/csv.js';
import { readSheet } from '../../src/files/sheet/sheet.js';
import { decodeText } from '../../src/files/text.js';
import { unpack } from '../../src/files/upload.js';
import { lyingZip, workbook } from '../support/sheets.js';

const cellsOf = async (file) =>
  (await readSheet(unpack(Buffer.from(file)), {}, () => 0)).rows.map(({ cells }) => cells);

describe('text', () => {
  it('keeps quoted cells and line numbers whole across the pieces that a long file is parsed in', async () => {
    const written = Array.from({ length: 3000 }, (_, row) => [`${row}`, `${'a,"\n'.repeat(1 + (row % 150))}z`]);
    const text = written.map(([row, cell]) => `${row},"${cell.replaceAll('"', '""')}"`).join('\n');
    const { rows } = await readSheet(Buffer.from(`${text}\nlast,row`), { separator: 'comma' }, () => 0);
    expect(rows.map(({ cells }) => cells.join()).join('|') === [...written, ['last', 'row']].join('|')).toBe(true);
    expect(rows.at(-1).line).toBe(text.split('\n').length + 1);
  });

  it.each([
    ['windows-1252', 'José,Müller\nCuraçao,São Tomé\nO’Neil,Åsa'],
    ['windows-1250', 'Łukasz,Dvořák\nMałgorzata,Kővári'],
    ['windows-1254', 'Çağlar,Işık\nŞule,Erdoğan'],
    ['windows-1251', 'Иван,Мария\nПётр,Ольга'],
    ['macintosh', 'José,Müller\nCuraçao,Zoë'],
    ['cp850', 'José,Müller\nCuraçao,Jürgen'],
    ['shift_jis', '田中,さくら\n佐藤,ケン'],
    ['euc-kr', '김민수,이서연\n박지훈,최유진'],
    ['gbk', '王伟,李娜\n张敏,刘洋'],
    ['big5', '王偉,李娜\n張敏,劉洋'],
  ])('in %s is guessed from a few names, and said to be a guess', (encoding, text) => {
    expect(decodeText(iconv.encode(text, encoding))).toEqual({ text, encoding, isGuess: true });
  });

  it('in UTF-8 survives a line added in another encoding', () => {
    expect(decodeText(Buffer.concat([Buffer.from('Zoë,田中\n'), Buffer.from('José', 'latin1')])).text).toBe(
      'Zoë,田中\nJosé',
    );
  });
});

describe('a written CSV', () => {
  it('runs no formula, and keeps ids and scores as text', () => {
    const csv = writeCsv([['=1+1', '@x', ' -2', 'a;=b', '123456789012345678', '2-1', -3, null]]);
    expect(csv.toString()).toBe(`\uFEFF'=1+1,'@x,' -2,"a;=b","=""123456789012345678""","=""2-1""",-3,\r\n`);
  });

  it('reads back as it was', async () => {
    const cell = fc.string({ unit: fc.constantFrom(...`ab01=+-@'",;é`), minLength: 1 });
    await fc.assert(
      fc.asyncProperty(fc.array(fc.tuple(cell, cell), { maxLength: 4 }), async (body) => {
        const rows = [['name', 'team'], ...body];
        expect(await cellsOf(writeCsv(rows))).toEqual(rows);
      }),
      { seed: 1, numRuns: 500 },
    );
  });
});

describe('a file that is no sheet, or past a limit', () => {
  const zeros = () => Buffer.alloc(65 * 2 ** 20);
  const lone = (address) => workbook({ A: `<row><c r="${address}"><v>1</v></c></row>` });

  it.each([
    ['empty', () => '', 'empty'],
    ['blank', () => '\n,,\n', 'no rows'],
    ['an old workbook', () => Buffer.from('d0cf11e0a1b11ae1', 'hex'), 'xls'],
    ['a web page', () => '<!DOCTYPE html><html>', 'web page'],
    ['cut short', () => workbook({ A: [['a']] }).subarray(0, 300), 'damaged'],
    ['too large', () => Buffer.alloc(10 * 2 ** 20 + 1), '10 MiB'],
    ['too long', () => 'a,b\n'.repeat(500_002), '500,000 rows'],
    ['too wide', () => 'a,'.repeat(600), '500 columns'],
    ['a gzip bomb', () => gzipSync(zeros(), { level: 1 }), '64 MiB'],
    ['a zip bomb that hides its size', () => lyingZip('xl/workbook.xml', zeros()), '64 MiB'],
    ['a workbook with one far row', () => lone('A1048576'), '500,000 rows'],
    ['text with too many cells', () => gzipSync(`${'1,'.repeat(99)}1\n`.repeat(60_000)), '5,000,000 cells'],
    ['a workbook with one far corner', () => lone('SA400000'), '5,000,000 cells'],
  ])('is refused when %s', async (_, file, reason) => {
    await expect(cellsOf(file())).rejects.toThrow(reason);
  });

  it('is read or refused when any byte of a workbook is changed', async () => {
    const whole = workbook({
      A: [
        ['name', 'date'],
        ['Ash', new Date(0)],
      ],
    });
    await fc.assert(
      fc.asyncProperty(fc.nat(whole.length - 1), fc.nat(255), async (index, byte) => {
        const outcome = await cellsOf(whole.with(index, byte)).catch((error) => error);
        expect(Array.isArray(outcome) || outcome instanceof Refusal, String(outcome)).toBe(true);
      }),
      { seed: 1, numRuns: 300 },
    );
  });
});
