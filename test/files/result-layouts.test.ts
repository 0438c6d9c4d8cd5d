import { describe, expect, it } from 'vitest';
import { inEnglish } from '../../src/text/render.js';
import { readResults } from './read-results.js';

const context = { now: Date.parse('2026-12-01'), dateOrder: null };
const read = (file, choices = {}) => readResults(Buffer.from(file), { date: '2026-01-01', ...choices }, context);

/** Each result as its sides, best first, then the faults. */
async function outcomes(file, choices = {}) {
  const { results, reading } = await read(file, choices);
  const told = results.map(({ sides, places, scores, isForfeit }) => {
    const rows = sides.map((side, seat) => `${places[seat]} ${side.join('+')}${scores ? `:${scores[seat]}` : ''}`);
    return `${rows.sort().join(', ')}${isForfeit ? ' by forfeit' : ''}`;
  });
  return [...told, ...reading.faults.map(({ line, reason }) => `line ${line}: ${inEnglish(reason)}`)];
}

describe('a row with more than two sides', () => {
  it.each([
    ['1st,2nd,3rd\nAsh,Misty,Brock\nBrock,Ash,', ['1 Ash, 2 Misty, 3 Brock', '1 Brock, 2 Ash']],
    ['Winner,Runner-up,Third place\nAsh,Misty,Brock', ['1 Ash, 2 Misty, 3 Brock']],
    ['1st place,2nd place\nAsh,Misty', ['1 Ash, 2 Misty']],
    ['Player 1,Player 2,Player 3,Player 4\nAsh,Misty,Brock,Dawn', ['1 Ash, 2 Misty, 3 Brock, 4 Dawn']],
    [
      'Player 1,Player 2,Player 3,Player 4,Winner\nAsh,Misty,Brock,Dawn,brock\nAsh,Misty,Brock,,Gary',
      ['1 Brock, 2 Ash, 2 Dawn, 2 Misty', 'line 3: the winner "Gary" is none of its players'],
    ],
    [
      'P1,P1 Score,P2,P2 Score,P3,P3 Score\nAsh,5,Misty,0,Brock,9\nAsh,5,Misty,,Brock,9',
      ['1 Brock:9, 2 Ash:5, 3 Misty:0', 'line 3: a score is missing'],
    ],
    ['P1,P2,P3,Result\nAsh,Misty,Brock,Misty', ['1 Misty, 2 Ash, 2 Brock']],
    ['P1,Points,P2,Points,P3,Points,Winner\nAsh,9,Misty,7,Brock,9,Brock', ['1 Brock:9, 2 Ash:9, 3 Misty:7']],
    ['P1,P2,P3,Place 1,Place 2,Place 3\nAsh,Misty,Brock,2,DNF,1', ['1 Brock, 2 Ash, 3 Misty']],
  ])('is one result: %j', async (file, expected) => {
    expect(await outcomes(file)).toEqual(expected);
  });

  it('shows every seat in the preview, and can be corrected', async () => {
    const file = 'P1,Score 1,P2,Score 2,P3,Score 3\nAsh,70,Misty,72,Brock,68';
    expect((await read(file)).reading.columns.map(({ role }) => role)).not.toContain(null);
    expect(await outcomes(file, { best: 'lowest' })).toEqual(['1 Brock:68, 2 Ash:70, 3 Misty:72']);
    expect(await outcomes(file, { 'column.player1': '0' })).toEqual(['1 Misty:72, 2 Ash:70']);
  });
});

describe('a row a player, without places', () => {
  it.each([
    ['Game,Player,Score\n1,Ash,7\n1,Misty,10\n1,Brock,7', ['1 Misty:10, 2 Ash:7, 2 Brock:7']],
    ['Match ID,Player,Result\n1,Ash,Loss\n1,Misty,Win\n2,Ash,Draw\n2,Brock,Draw', ['1 Misty, 2 Ash', '1 Ash, 1 Brock']],
  ])('is placed by what it has: %j', async (file, expected) => {
    expect(await outcomes(file)).toEqual(expected);
  });

  it("is not made of a league's standings", async () => {
    expect((await read('Player,Points\nAsh,9\nMisty,6')).reading.isAsking).toBe(true);
  });
});

describe('a match of two', () => {
  it.each([
    'Away,Score,Home,Score\nAsh,3,Misty,1',
    'Away,Home,Score\nAsh,Misty,3-1',
    'Away,Home,x,y\nAsh,Misty,3,1',
    'Away,Home,Home score,Away score\nAsh,Misty,1,3',
    'Loser,Score,Winner,Score\nMisty,1,Ash,3',
    'Opponent,Player,Score\nMisty,Ash,3-1',
    'Player,Opponent,W,L,D\nMisty,Ash,1,3,0',
    "Your name,Opponent's name,Your score,Opponent's score\nMisty,Ash,1,3",
    'Match,Score\nMisty vs. Ash,1-3',
    'P1,P2,Game 1,Game 2,Game 3,Game 4,Game 5\nMisty,Ash,11-5,9-11,3-11,10-12,',
  ])('gives each side its own score: %j', async (file) => {
    expect(await outcomes(file)).toEqual(['1 Ash:3, 2 Misty:1']);
  });

  it.each([
    ['Winner,Loser,Draw\nAsh,Misty,no\nAsh,Misty,yes', ['1 Ash, 2 Misty', '1 Ash, 1 Misty']],
    [
      'Player,Opponent,Score\nAsh,Misty,1\nAsh,Brock,0.5\nAsh,Dawn,0',
      ['1 Ash, 2 Misty', '1 Ash, 1 Brock', '1 Dawn, 2 Ash'],
    ],
    ['Winner,Loser,Score\nAsh,Misty,W/O', ['1 Ash, 2 Misty by forfeit']],
    ['Winner,Loser,Result\nAsh,Misty,forfeit', ['1 Ash, 2 Misty by forfeit']],
    [
      'P1,P2,Winner,Score\nAsh,Misty,Misty,DQ\nAsh,Misty,,DQ',
      ['1 Misty, 2 Ash by forfeit', 'line 3: it has no result'],
    ],
  ])('is read without a score: %j', async (file, expected) => {
    expect(await outcomes(file)).toEqual(expected);
  });

  it.each([
    'Team 1 Player 1,Team 1 Player 2,Team 2 Player 1,Team 2 Player 2,Score\nAsh,Misty,Brock,Dawn,2-1',
    'Winner 1,Winner 2,Loser 1,Loser 2,Score\nAsh,Misty,Brock,Dawn,2-1',
    'Player 1,Player 2,Player 3,Player 4,Score 1,Score 2\nAsh,Misty,Brock,Dawn,2,1',
  ])('may be of two pairs: %j', async (file) => {
    expect(await outcomes(file)).toEqual(['1 Ash+Misty:2, 2 Brock+Dawn:1']);
  });

  it.each(['2026,2,3', '2026,Feb,3'])('may have its date in three columns: %s', async (date) => {
    const { results } = await read(`Year,Month,Day,Winner,Loser\n${date},Ash,Misty`);
    expect(results.map((result) => result.date)).toEqual(['2026-02-03']);
  });
});
