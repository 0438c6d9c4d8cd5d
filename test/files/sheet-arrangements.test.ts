import { describe, expect, it } from 'vitest';
import { openQuestion } from '../../src/domain/imports/sheet-reading.js';
import { readSignups } from '../../src/files/signups/read-signups.js';
import { readResults } from './read-results.js';

const context = { now: Date.parse('2026-12-01'), dateOrder: null };

/** Each result as its sides and their places, then the lines that are left out. */
async function told(file, choices = {}) {
  const { results, reading } = await readResults(Buffer.from(file), { date: '2026-01-01', ...choices }, context);
  if (openQuestion(reading)) return 'asks';
  const lines = results.map(({ sides, places }) =>
    sides.map((side) => side.join('+')).join('<=>'[Math.sign(Number(places[1]) - Number(places[0])) + 1]),
  );
  return [...lines, ...reading.faults.map(({ line }) => `not ${line}`)].join(' ');
}

const SETS = 'Set,Player 1,Player 2,Score 1,Score 2\n1,Ann,Bo,11,5\n2,Ann,Bo,8,11\n3,,,9,11\n1,Ann,Bo,11,7';

describe('results that are not one plain row each', () => {
  it.each([
    [',Ann,Bo,Cy\nAnn,X,3-1,0-3\nBo,1-3,X,3-2\nCy,3-0,2-3,X', 'Ann>Bo Ann<Cy Bo>Cy'],
    ['No,Name,1,2,3,Points\n1,Ann,*,1,½,1.5\n2,Bo,0,*,0,0\n3,Cy,½,1,*,1.5', 'Ann>Bo Ann=Cy Bo<Cy'],
    ['Name,1,2,3,Total\nAnn,1,1,0,2\nBo,0,0,1,1\nCy,1,0,1,2', 'asks'],
    [SETS, 'Ann<Bo Ann>Bo'],
    ['Match,Player,Set 1,Set 2,Set 3\n1,Ann,11,8,9\n1,Bo,5,11,11\n2,Cy,11,11,\n2,Di,7,9,', 'Ann<Bo Cy>Di'],
    ['Date,Joueur,Set 1,Set 2\n2026-03-01,Ann,6,6\n,Bo,1,2\n2026-03-01,Cy,3,4\n,Di,6,6', 'Ann>Bo Cy<Di'],
    ['Player,Game 1,Game 2\nAnn,150,160\nBo,120,130\nCy,99,180\nDi,140,141', 'asks'],
    ['Home,Away,Score,,Pos,Player,Pts\nAnn,Bo,2-1,,1,Ann,3\nCy,Bo,0-0,,2,Bo,1\n,,,,3,Cy,1', 'Ann>Bo Cy=Bo'],
    ['P1,P2,Score\nAnn,Bo,2-1\nAnn,3 pts,1-0\nBo,Cy,0-2', 'Ann>Bo Bo<Cy not 3'],
    ['p1_id,p1_name,p2_id,p2_name,winner_id\n71,Ann,72,Bo,72\n73,Cy,71,Ann,73', 'Ann<Bo Cy>Ann'],
    ['Winners,Losers\nAnn - Bo,Cy - Di\nBo - Cy,Di - Ann', 'Ann+Bo>Cy+Di Bo+Cy>Di+Ann'],
    ['Winner,Loser\nAnn - Elf,Bo - Orc\nAnn - Orc,Bo - Elf', 'Ann - Elf>Bo - Orc Ann - Orc>Bo - Elf'],
    ['Winners,Losers\nAnn-Bo,Cy-Di\nBo-Cy,Di-Ann', 'Ann+Bo>Cy+Di Bo+Cy>Di+Ann'],
    ['Winner,Loser\nAnne-Marie,Marie\nMarie,Bo', 'Anne-Marie>Marie Marie>Bo'],
    ['Winners,Losers\n"Ann\nBo","Cy\nDi"', 'Ann+Bo>Cy+Di'],
    ['P1,P2,Result\nAnn (0 pts),Bo (0 pts),2-0\nAnn (3 pts),Cy (1-0-0),1-2', 'Ann>Bo Ann<Cy'],
    ['P1,P2,P1 scores,P2 scores\nAnn,Bo,"11,8,9","5,11,11"\nCy,Bo,"11,11","5,7"', 'Ann<Bo Cy>Bo'],
    ['P1,P2,Set 1,Set 2,Set 3\nAnn,Bo,9,-5,-0\nCy,Bo,5,7,', 'Ann<Bo Cy>Bo'],
    ['P1,P2,Strokes 1,Strokes 2\nAnn,Bo,54,60\nCy,Bo,61,58\nCy,Ann,,50', 'Ann>Bo Cy<Bo not 4'],
  ])('%j', async (file, expected) => {
    expect(await told(file)).toBe(expected);
  });

  it('reads the rows as they stand if staff say so', async () => {
    expect(await told(SETS, { rows: 'plain' })).toBe('Ann>Bo Ann<Bo Ann>Bo not 4');
  });
});

describe('sign-ups', () => {
  it('leaves out the titles of sections and the waitlist, line by line', async () => {
    const file = 'Name,Rating\nOpen section,\nAnn,1900\nBo,1800\nWaitlist,\nCy,1200\nSection B,\nDi,900';
    const { entries, faults } = await readSignups(Buffer.from(file), {}, 1);
    expect(entries.map(({ name }) => name)).toEqual(['Ann', 'Bo', 'Di']);
    expect(faults.map(({ line }) => line)).toEqual([2, 5, 6, 7]);
  });

  it('leaves out whoever says that they are not coming', async () => {
    const file = 'Name,Can you stream?,Are you coming?\nAnn,No,Yes\nBo,Yes,No\nCy,No,Yes';
    const { entries, faults } = await readSignups(Buffer.from(file), {}, 1);
    expect([entries.map(({ name }) => name), faults.map(({ line }) => line)]).toEqual([['Ann', 'Cy'], [3]]);
  });

  it('takes J1 and J2 for two players', async () => {
    const file = 'Nom J1;Prénom J1;Nom J2;Prénom J2\nLee;Ann;Ray;Bo\nKim;Cy;Fox;Di';
    const { entries } = await readSignups(Buffer.from(file), {}, 2);
    expect(entries.map(({ name }) => name)).toEqual(['Ann Lee + Bo Ray', 'Cy Kim + Di Fox']);
  });
});
