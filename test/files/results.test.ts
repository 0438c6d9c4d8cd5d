import fc from 'fast-check';
import iconv from 'iconv-lite';
import Papa from 'papaparse';
import { describe, expect, it } from 'vitest';
import { openQuestion } from '../../src/domain/imports/sheet-reading.js';
import { Refusal } from '../../src/domain/refusal.js';
import { inEnglish } from '../../src/text/render.js';
import { referenceBytes, referenceData } from '../support/reference-data.js';
import { workbook } from '../support/sheets.js';
import { readResults } from './read-results.js';

const now = Date.parse('2026-12-01');
const read = (file, choices = {}, dateOrder = null) => readResults(Buffer.from(file), choices, { now, dateOrder });
const brief = ({ sides, places, scores, isForfeit }) =>
  [sides.map((side) => side.join('+')).join(' v '), places.join(''), scores?.join('-'), isForfeit && 'forfeit']
    .filter(Boolean)
    .join(' ');
const briefs = async (file, choices = {}) => {
  const { results, reading } = await read(file, { date: '2026-01-01', ...choices });
  return [...results.map(brief), ...reading.faults.map(({ line, reason }) => `${line}: ${inEnglish(reason)}`)];
};

describe('the same results, saved in many ways', () => {
  const plain = 'date,player1,player2,score1,score2\n2026-03-14,José,Zoë,2,1\n2026-04-02,Zoë,Ash,0,2\n';
  const rows = plain
    .trim()
    .split('\n')
    .map((line) => line.split(','));
  const dated = (first, second) => plain.replace('2026-03-14', first).replace('2026-04-02', second);
  const typed = (cell) => (/^\d$/.test(cell) ? Number(cell) : /^\d/.test(cell) ? new Date(cell) : cell);

  it.each(
    Object.entries({
      'a byte-order mark and CRLF': `\uFEFF${plain.replaceAll('\n', '\r\n')}`,
      'UTF-16 with tabs': iconv.encode(plain.replaceAll(',', '\t'), 'utf-16le', { addBOM: true }),
      'UTF-16 without a mark': iconv.encode(plain, 'utf-16be'),
      'Windows-1252 with semicolons': iconv.encode(plain.replaceAll(',', ';'), 'windows-1252'),
      'Mac Roman with CR': iconv.encode(plain.replaceAll('\n', '\r'), 'macintosh'),
      'a declared separator': `sep=|\n${plain.replaceAll(',', '|')}`,
      'titles and empty rows': `Spring league, 2026\n\n,,,,\n${plain.replaceAll('\n', '\n\n')}`,
      'spaces and quotes': rows.map((row) => row.map((cell) => `"${cell}"`).join(', ')).join('\n'),
      'repeated headings': plain.replace('\n2026-04', `\n${rows[0]}\n2026-04`),
      'other headings': plain.replace(/.*/, 'DATE,home_team,away_team,home_score,away_score'),
      'German headings': plain.replace(/.*/, 'Datum,Spieler 1,Spieler 2,Punkte 1,Punkte 2'),
      'headings that say nothing': plain.replace(/.*/, 't,id1,id2,k1,k2'),
      'no headings': plain.replace(/.*\n/, ''),
      'one heading twice': 'Date,Player,Score,Player,Score\n2026-03-14,José,2,Zoë,1\n2026-04-02,Zoë,0,Ash,2',
      'one score cell': 'Date,P1,P2,Score\n2026-03-14,José,Zoë,2:1\n2026-04-02,Zoë,Ash,0 – 2',
      'a winner and its score': 'Date,P1,P2,Winner,Score\n2026-03-14,José,Zoë,josé,2-1\n2026-04-02,Zoë,Ash,Ash,2-0',
      'player and opponent': 'Date,Player,Opponent,Result\n2026-03-14,José,Zoë,W 2-1\n2026-04-02,Zoë,Ash,L 0-2',
      'a row a player': 'Date,Name,Place,Score\n2026-03-14,José,1st,2\n,Zoë,2nd,1\n2026-04-02,Zoë,2,0\n,Ash,1,2',
      'the day first': dated('14.03.2026', '02.04.2026'),
      'the month first': dated('3/14/26 7:00 PM', '4/2/26 9:15 AM'),
      'named months': dated('"March 14, 2026"', '2-Apr-26'),
      xlsx: workbook({ Notes: [['Read me']], Games: [['League'], [], ...rows.map((row) => row.map(typed))] }),
    }),
  )('with %s', async (_, file) => {
    const { results, reading } = await read(file);
    expect(results.map((result) => `${result.date} ${brief(result)}`)).toEqual([
      '2026-03-14 José v Zoë 12 2-1',
      '2026-04-02 Zoë v Ash 21 0-2',
    ]);
    expect(reading.faults).toEqual([]);
  });
});

describe('who won', () => {
  it('is read from games, disqualifications and a win at 0-0', async () => {
    const file = 'p1,p2,winner,score\nA,B,A,"3-1,2-3,3-0"\nA,B,B,-1-0\nA,B,A,0--1\nA,B,B,0-0\nA,B,draw,1-1';
    expect(await briefs(file)).toEqual([
      'A v B 12 2-1',
      'A v B 21 forfeit',
      'A v B 12 forfeit',
      'A v B 21 0-0',
      'A v B 11 1-1',
    ]);
  });

  it.each([
    ['Winner,Loser\nA,B', ['A v B 12']],
    ['Winner,Opponent,Score\nA,B,1-3', ['A v B 12 3-1']],
    ['loser_name,winner_name,loser_score,winner_score\nB,A + C,1,3', ['A+C v B 12 3-1']],
    ['White,Black,Result\nA,B,½-½\nA,B,0-1\nA,B,+/-', ['A v B 11', 'A v B 21 0-1', 'A v B 12 forfeit']],
    ['White,Black,Result\nA,B,0.5\nA,B,0\nA,B,1', ['A v B 11', 'A v B 21', 'A v B 12']],
    ['Home,Away,FTR\nX,Y,H\nX,Y,A\nX,Y,D', ['X v Y 12', 'X v Y 21', 'X v Y 11']],
    ['P1,P2,Winner\nA,B,1\nA,B,2\nA,B,0', ['A v B 12', 'A v B 21', 'A v B 11']],
    ['P1,P2,Winner,S1,S2\nA,B,0,2,0\nA,B,1,1,2\nA,B,1,,', ['A v B 12 2-0', 'A v B 21 1-2', 'A v B 21']],
    ['Player,Opponent,Result\nA,B,W\nB,A,L\nA,C,D\nC,A,D', ['A v B 12', 'A v C 11']],
    ['Player,Opponent,Result\nA,B,W\nB,A,L\nA,C,D\nC,B,W', ['A v B 12', 'B v A 21', 'A v C 11', 'C v B 12']],
  ])('is read from %j', async (file, expected) => {
    expect(await briefs(file)).toEqual(expected);
  });

  it('is asked where 0 and 1 could be either way round', async () => {
    const file = 'P1,P2,Winner\nA,B,1\nA,C,0';
    expect(openQuestion((await read(file)).reading)?.key).toBe('one');
    expect(await briefs(file, { one: 'second' })).toEqual(['A v B 21', 'A v C 12']);
  });
});

describe('placings', () => {
  it('share places, put the unfinished last and leave out those who did not start', async () => {
    const file = 'event,driver,pos\nGP,A,1\nGP,B,T2\nGP,C,T2\nGP,D,DNF\nGP,E,DSQ\nGP,F,DNS';
    expect(await briefs(file)).toEqual(['A v B v C v D v E 12244']);
  });

  it('are told apart by round and table, or by a fresh first place', async () => {
    const expected = ['A v B 12', 'B v A 12'];
    expect(await briefs('round,table,player,place\n1,1,A,1\n2,1,B,1\n1,1,B,2\n2,1,A,2')).toEqual(expected);
    expect(await briefs('player,place\nA,1\nB,2\nB,1\nA,2')).toEqual(expected);
  });

  it('are refused where someone has two places', async () => {
    expect(await briefs('player,place\nA,2\nB,1\na,3')).toEqual(
      [2, 3, 4].map((line) => expect.stringContaining(`${line}: a has two`)),
    );
  });
});

describe('dates', () => {
  const file = 'date,winner,loser\n03/04/2026,A,B\n';
  const dayOf = async (...input) => (await read(...input)).results[0]?.date;

  it('take their order from the column, else the server, else staff', async () => {
    expect(await dayOf(`${file}03/14/2026,A,B`, {}, 'day-first')).toBe('2026-03-04');
    expect(await dayOf(file, {}, 'day-first')).toBe('2026-04-03');
    expect(await dayOf(file)).toBeUndefined();
    expect(await dayOf(file, { dateOrder: 'month-first' }, 'day-first')).toBe('2026-03-04');
  });

  it('are asked about where the column shows both orders', async () => {
    const { reading } = await read(`${file}03/14/2026,A,B\n14/03/2026,A,B`, {}, 'day-first');
    expect(openQuestion(reading)?.key).toBe('dateOrder');
  });
});

it('names each unreadable row by its line', async () => {
  const rows = ['2026-01-01,"Two\nlines",B,2-1', '', 'soon,A,B,2-1', '2026-01-01,A,a,2-1', '2026-01-01,A,,2-1'];
  const more = ['2026-01-01,A,B,01-Feb', '2027-01-01,A,B,2-1', '2026-01-01,A,B', '2026-01-01,A,BYE,2-0'];
  expect(await briefs(['date,p1,p2,score', ...rows, ...more].join('\n'))).toEqual([
    'Two lines v B 12 2-1',
    '5: "soon" is not a date with a day, a month and a year',
    '6: A is on both sides',
    '7: a name is missing',
    expect.stringMatching(/^8: .*made a date of it/),
    '9: 2027-01-01 is in the future',
    '10: it has no result',
    '11: a bye is not a match',
  ]);
});

it('keeps a stray quote to its own cell', async () => {
  expect(await briefs('winner,loser\n"Ace" Ash,"B, Jr"\n"Open,C\nD,E')).toEqual([
    '"Ace" Ash v B, Jr 12',
    '"Open v C 12',
    'D v E 12',
  ]);
});

it('asks for a column that it cannot find, and follows a correction', async () => {
  const file = 'x,y,k,l,m\nA,B,7,2,1\nB,A,9,0,2';
  expect(openQuestion((await read(file)).reading)?.key).toBe('column.score');
  expect(await briefs(file, { 'column.score1': '3', 'column.score2': '4' })).toEqual(['A v B 12 2-1', 'B v A 21 0-2']);
});

it('reads any sheet under any choices, or refuses it', async () => {
  const words =
    'date p1 p2 winner loser score s1 s2 player place event result opponent A B C 0 1 2 -1 2-1 W DNF " 2026-01-02 1/2/26';
  const row = fc.array(fc.oneof(fc.constantFrom('', ...words.split(' ')), fc.constantFrom(...'AB12'), fc.string()), {
    maxLength: 6,
  });
  const text = fc.array(row, { maxLength: 8 }).map((rows) => rows.join('\n'));
  const keys = [
    'header',
    'encoding',
    'separator',
    ...['player1', 'score2', 'winner', 'place'].map((role) => `column.${role}`),
  ];
  const choices = fc.dictionary(fc.constantFrom(...keys), fc.constantFrom('none', '0', '1', '7', 'gbk'), {
    maxKeys: 2,
  });
  await fc.assert(
    fc.asyncProperty(fc.oneof({ arbitrary: text, weight: 6 }, fc.uint8Array()), choices, async (file, chosen) => {
      const { results } = await read(file, { date: '2026-01-01', ...chosen }).catch((error) => {
        if (error instanceof Refusal) return { results: [] };
        throw error;
      });
      for (const { sides, places } of results) {
        expect(places).toHaveLength(sides.length);
        expect(places).toContain(1);
        expect(sides.flat()).not.toContain('');
      }
    }),
    { seed: 1, numRuns: 1000 },
  );
});

it.skipIf(!referenceData).each([
  ['results/codex.csv', 1022, 0],
  ['results/melee.csv', 28_505, 0],
  ['results/football.csv', 49_520, 0],
  ['results/f1-placings.csv', 329, 0],
  ['uploads/results-keyforge.csv', 252, 0],
  ['uploads/results-melee-sweet25-sets.csv', 462, 16],
])(
  'reads %s, however it is saved again',
  async (path, resultCount, faultCount) => {
    const { results, reading } = await read(referenceBytes(path), { date: '2017-01-01' });
    expect([results.length, reading.faultCount]).toEqual([resultCount, faultCount]);

    const rows = Papa.parse(referenceBytes(path).toString().trim()).data;
    const savings = [
      `\uFEFF${Papa.unparse([['Club results'], [], ...rows], { delimiter: ';' })}`,
      iconv.encode(Papa.unparse(rows, { delimiter: '\t' }), 'utf16le', { addBOM: true }),
      workbook({
        Results: rows.map((row) => row.map((cell) => cell.replaceAll('&', '&amp;').replaceAll('<', '&lt;'))),
      }),
    ];
    const told = (all) => all.map((result) => `${result.date} ${brief(result)}`);
    for (const saved of savings)
      expect(told((await read(saved, { date: '2017-01-01' })).results)).toEqual(told(results));
  },
  120_000,
);
