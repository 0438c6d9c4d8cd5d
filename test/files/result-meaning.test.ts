import { describe, expect, it } from 'vitest';
import { openQuestion } from '../../src/domain/imports/sheet-reading.js';
import { inEnglish } from '../../src/text/render.js';
import { workbook } from '../support/sheets.js';
import { readResults } from './read-results.js';

const context = { now: Date.parse('2026-12-01'), dateOrder: null };
const read = (file, choices = {}) => readResults(Buffer.from(file), { date: '2026-01-01', ...choices }, context);

/** Each result with its winners first, then the lines that are left out. An open question stands for them all. */
async function told(file, choices = {}) {
  const { results, reading } = await read(file, choices);
  const question = openQuestion(reading);
  if (question) return `${question.key}?`;
  const lines = results.map(({ sides, places, scores }) => {
    const order = sides.map((_, seat) => seat).sort((a, b) => Number(places[a]) - Number(places[b]));
    const names = order.map((seat) => sides[seat]?.join('+')).join(new Set(places).size === 1 ? '=' : '>');
    return scores ? `${names} ${order.map((seat) => scores[seat]).join('-')}` : names;
  });
  return [...lines, ...reading.faults.map(({ line }) => `not ${line}`)].join('; ');
}

describe('a sheet is read without a question', () => {
  it.each([
    ['Player,Partner,Opponent,Opponent’s partner,Score\nAnn,Bo,Cy,Di,3-5', 'Cy+Di>Ann+Bo 5-3'],
    ['Player 1,Player 2,Partner 1,Partner 2,Score\nAnn,Bo,Cy,Di,3-5\nAnn,Bo,,,5-1', 'Bo+Di>Ann+Cy 5-3; Ann>Bo 5-1'],
    ['Red defence,Red attack,Blue defence,Blue attack,Winner\nAnn,Bo,Cy,Di,Blue', 'Cy+Di>Ann+Bo'],
    ['WO,WD,LO,LD\nAnn,Bo,Cy,Di\nBo,Cy,Di,Ann\nCy,Di,Ann,Bo', 'Ann+Bo>Cy+Di; Bo+Cy>Di+Ann; Cy+Di>Ann+Bo'],
    ['-1,player_A1,player_A2,player_B1,player_B2,Tore A,Tore B\n1,Ann,Ann,Cy,Di,7,10', 'Cy+Di>Ann 10-7'],
    ['P1,P2,P3,P4,Winner 1,Winner 2\nAnn,Bo,Cy,Di,Bo,Di', 'Bo+Di>Ann+Cy'],
    ['Team 1,,Team 2,,Score,\nAnn,Bo,Cy,Di,3,5\nCy,Ann,Di,Bo,5,1', 'Cy+Di>Ann+Bo 5-3; Cy+Ann>Di+Bo 5-1'],
    ['Winners,Losers\nAnn & Bo,Cy & Di', 'Ann+Bo>Cy+Di'],
    ['Winner,Loser\nSalt & Vinegar,Owls\nOwls,Foxes', 'Salt & Vinegar>Owls; Owls>Foxes'],
    ['White,Black,Result\n"Lee, Ann","Lee, Bo",0-1', 'Lee, Bo>Lee, Ann 1-0'],
    ['Game,Team,Player,Result\n1,Red,Ann,Win\n1,Red,Bo,Win\n1,Blue,Cy,Loss\n1,Blue,Di,Loss', 'Ann+Bo>Cy+Di'],
    ['Player 1,Deck 1,Player 2,Deck 2,Winner\nAnn,Elf,Bo,Orc,Bo\nBo,Orc,Cy,Elf,Cy', 'Bo>Ann; Cy>Bo'],
    ['Home team,Away team,Home player,Away player,Score\nOwls,Foxes,Ann,Bo,1-2', 'Bo>Ann 2-1'],
    ['East,South,West,East score,South score,West score\nAnn,Bo,Cy,3,1,5', 'Cy>Ann>Bo 5-3-1'],
    [',,Set 1,,Set 2,,Set 3,\nHome,Away,H,A,H,A,H,A\nAnn,Bo,11,5,3,11,4,11', 'Bo>Ann 2-1'],
    ['Home,Away,Set 1,,Set 2,,Set 3,\nAnn,Bo,11,5,3,11,4,11\nCy,Di,11,5,11,,,', 'Bo>Ann 2-1; not 3'],
    ['Player A,Player B,A1,B1,A2,B2,A3,B3\nAnn,Bo,11,5,3,11,4,11', 'Bo>Ann 2-1'],
    ['Winner,Loser,W1,L1,W2,L2,Comment\nAnn,Bo,6,3,4,6,Retired', 'Ann>Bo 1-1'],
    ['P1,P2,Game 1,Game 2,Game 3\nAnn,Bo,Ann,Bo,Bo', 'Bo>Ann 2-1'],
    ['Joueur 1,Joueur 2,Score\nAnn,Bo,6/4 3/6 2/6', 'Bo>Ann 2-1'],
    ['Joueur,Adversaire,Résultat\nAnn,Bo,V\nAnn,Cy,D\nBo,Cy,N', 'Ann>Bo; Cy>Ann; Bo=Cy'],
    ['Prénom gagnant,Nom gagnant,Prénom perdant,Nom perdant\nAnn,Lee,Ann,Roy', 'Ann Lee>Ann Roy'],
    [
      'Match ID,Game,P1,P2,Winner\n7,1,Ann,Bo,Ann\n8,1,Cy,Di,Di\n7,2,Bo,Ann,Bo\n7,3,Ann,Bo,Bo\n8,2,Cy,Di,Di\n8,3,Cy,Di,',
      'Bo>Ann 2-1; Di>Cy 2-0; not 7',
    ],
    ['Match ID,Game,Winner,Loser\n1,1,Ann,Bo\n1,2,Bo,Ann\n1,3,Bo,Ann', 'Bo>Ann 2-1'],
    ['Match ID,Game,P1,P2,Winner\n1,1,Ann,Bo,Ann\n1,2,Ann,Bo,Zed', 'not 2; not 3'],
    ['Game,Winner,Loser\n1,Ann,Bo\n2,Ann,Bo\n3,Cy,Bo\n4,Cy,Ann', 'Ann>Bo; Ann>Bo; Cy>Bo; Cy>Ann'],
    [
      'Home,Away,Home goals,Away goals,Away pens,Home pens\nAnn,Bo,1,1,4,3\nCy,Di,2,2,,\nAnn,Cy,2,0,,',
      'Bo>Ann 1-1; Cy=Di 2-2; Ann>Cy 2-0',
    ],
    ['Home,Away,Score,Penalties\nAnn,Bo,1-1,3-4', 'Bo>Ann 1-1'],
    ['Home,Away,Score,HT\nAnn,Bo,1-2,1-0', 'Bo>Ann 2-1'],
    ['Player,Score,W/L\nAnn,21,W\nBo,15,L\nAnn,9,L\nCy,21,W', 'Ann>Bo 21-15; Cy>Ann 21-9'],
    ['Date,Result\n2026-01-02,Ann > Bo > Cy\n2026-01-02,Cy>Ann\n2026-01-03,Bo = Di', 'Ann>Bo>Cy; Cy>Ann; Bo=Di'],
    ['Ann > Bo > Cy\nCy > Ann', 'Ann>Bo>Cy; Cy>Ann'],
    ['P1,P2,Loser\nAnn,Bo,Ann', 'Bo>Ann'],
    ['Jogador A,Jogador B,Resultado A\nAnn,Bo,0', 'Bo>Ann'],
    ['jugador1_id,jugador2_id,ganador_id\n4,3,3\n2,1,2', '3>4; 2>1'],
    ['P1,P2,Winner,Loser score,Winner score\nAnn,Bo,Bo,4,11\nAnn,Bo,Ann,9,11', 'Bo>Ann 11-4; Ann>Bo 11-9'],
    ['P1,P2,Result\nAnn,Bo,Bo won 2-1-0', 'Bo>Ann 2-1'],
    ['P1,P2,P1 points,P2 points,Winner\nAnn,Bo,3,0,Bo\nCy,Di,6,3,Cy', 'Bo>Ann; Cy>Di'],
    ['Winner,Score,Opponent,Score\nAnn,400,Bo,400\nCy,0,Di,0', 'Ann=Bo 400-400; Cy>Di 0-0'],
    ['P1,P2,Winner,Score\nAnn,Bo,Bo,2-2', 'Bo>Ann 2-2'],
    [
      'P1,P2,Score,Notes\nAnn,(bye),2-0,\nAnn,Bo,0-0,Postponed\nRound 2\nAnn,Cy,1-0,',
      'Ann>Cy 1-0; not 2; not 3; not 4',
    ],
    [
      'P1,P2,S1,S2\nAnn,Bo,2,0\nPlayer,Points,Wins,Losses\nAnn,3,1,0\nP2,P1,S1,S2\nCy,Di,2,1',
      'Ann>Bo 2-0; Di>Cy 2-1; not 3; not 4',
    ],
    ['Pos,Player,Points,Wins\n1,Ann,6,2\nPlayer 1,Player 2,Score\nAnn,Bo,2-1', 'Ann>Bo 2-1; not 1; not 2'],
  ])('%j', async (file, expected) => {
    expect(await told(file)).toBe(expected);
  });
});

describe('a doubt is asked by name, and the answer is followed', () => {
  const totals = 'P1,P2,Score 1,Score 2\nAnn,Bo,1,0\nAnn,Bo,2,1\nAnn,Bo,3,2';
  const tab = [
    ['Winner', 'Loser'],
    ['Ann', 'Bo'],
  ];
  it.each([
    ['partners', 'P1,P2,Helper,Score\nAnn,Bo,Cy,2-1\nCy,Ann,Bo,2-0', '2-0-2', 'Ann+Cy>Bo 2-1; Cy+Bo>Ann 2-0'],
    ['partners', 'Winner,Loser 1,Loser 2\nAnn,Bo,Cy', 'alone', 'Ann>Bo>Cy'],
    ['scores', totals, '2-3', 'Ann>Bo 1-0; Ann>Bo 2-1; Ann>Bo 3-2'],
    ['scores', 'P1,P2,Winner,Score 1,Score 2\nAnn,Bo,Ann,70,72\nCy,Di,Di,75,71', 'none', 'Ann>Bo; Di>Cy'],
    ['scores', 'P1,P2,Goals 1,Goals 2,Score 1,Score 2\nAnn,Bo,1,2,5,4', '4-5', 'Ann>Bo 5-4'],
    [
      'winners',
      'Taber,Vinder,Cifre\nAnn,Bo,3-1\nCy,Bo,3-0\nAnn,Cy,3-2\nBo,Cy,3-0',
      '1',
      'Bo>Ann 3-1; Bo>Cy 3-0; Cy>Ann 3-2; Cy>Bo 3-0',
    ],
    ['scores', 'P1,P2,Total 1,Total 2\nAnn,Bo,5,1\nBo,Ann,4,6', 'gains-2-3', 'Ann>Bo 5-1; Bo>Ann 3-1'],
    ['scores', 'P1,P2,Total 1,Total 2\nAnn,Bo,0,0\nBo,Ann,3,1', 'gains-2-3', 'Bo>Ann 3-1; not 3'],
    ['games', 'Game,Winner,Loser\n1,Ann,Bo\n2,Ann,Bo\n1,Cy,Bo\n2,Bo,Cy', 'games', 'Ann>Bo 2-0; Cy=Bo 1-1'],
    ['games', 'Match,Winner,Loser\n1,Ann,Bo\n1,Ann,Bo', 'matches', 'Ann>Bo; Ann>Bo'],
    [
      'spare.3',
      'Home,Away,Score,Home straffe,Away straffe\nAnn,Bo,1-1,3,4\nCy,Di,2-0,,',
      'level',
      'Bo>Ann 1-1; Cy>Di 2-0',
    ],
    ['spare.3', 'P1,P2,Score,Corrected\nAnn,Bo,2-1,1-2\nCy,Di,2-0,', 'scores', 'Bo>Ann 2-1; Cy>Di 2-0'],
    ['mates', 'Place,Player,Partner\n1,Ann,Bo\n2,Cy,Di', 'teammates', 'Ann+Bo>Cy+Di'],
    ['rows', 'Opponent,For,Against\nOwls,2,1\nFoxes,0,3', 'regrouped', 'Our side>Owls 2-1; Foxes>Our side 3-0'],
    ['rows', 'Opponent,Venue,Result\nOwls,Home,W\nFoxes,Away,L', 'regrouped', 'Our side>Owls; Foxes>Our side'],
    ['rows', 'Player,W/L\nAnn,W\nBo,L\nDi,W\nCy,W\nAnn,L', 'regrouped', 'Ann>Bo; Cy>Ann; not 4'],
    ['nil', 'P1,P2,Score\nAnn,Bo,21-9\nAnn,Cy,0-0', 'unplayed', 'Ann>Bo 21-9; not 3'],
    ['year', 'Date,Winner,Loser\n14 Mar,Ann,Bo', '2025', 'Ann>Bo'],
    ['standings', 'Pos,Player,Wins,Losses\n1,Ann,2,0\n2,Bo,1,1', 'standings', 'not 2; not 3'],
    ['nameHeadings', 'Date,Ann,Bo,Cy\n2026-01-02,7,10,\n2026-01-03,5,6,9', 'scores', 'Bo>Ann 10-7; Cy>Bo>Ann 9-6-5'],
    ['tab', workbook({ March: tab, April: [...tab, ['Cy', 'Di']] }), '1', 'Ann>Bo; Cy>Di'],
  ])('%s (%#)', async (key, file, answer, expected) => {
    expect(await told(file)).toBe(`${key}?`);
    expect(await told(file, { [key]: answer })).toBe(expected);
  });
});

it('says that a level score under Winner is a draw, and lets staff make it a win', async () => {
  const file = 'Winner,Loser,Score\nAnn,Bo,2-2';
  expect((await read(file)).reading.notes.map(inEnglish)).toEqual([
    'A level score is read as a draw: 1 row, from line 2.',
  ]);
  expect(await told(file, { level: 'win' })).toBe('Ann>Bo 2-2');
});

it('lets staff name partners under any headings', async () => {
  const file = 'P1,P2,With,And,Score\nAnn,Bo,Cy,Di,2-1';
  expect(await told(file, { 'column.partner1': '2', 'column.partner2': '3' })).toBe('Ann+Cy>Bo+Di 2-1');
});

it('dates rows by a line above them, and gives an event only to those without a date of their own', async () => {
  const days = async (file) => (await read(file)).results.map(({ date, event }) => `${date} ${event}`);
  expect(await days('14 March 2026\nWinner,Loser\nAnn,Bo\n21 March 2026\nAnn,Cy')).toEqual([
    '2026-03-14 null',
    '2026-03-21 null',
  ]);
  expect(await days('Date,Event,Winner,Loser\n2026-03-14,Cup,Ann,Bo\n,,Ann,Cy\n2026-03-21,,Bo,Cy')).toEqual([
    '2026-03-14 Cup',
    '2026-03-14 Cup',
    '2026-03-21 null',
  ]);
});

it.each([
  ['2:39:340', '1:33:000', '1:34:200', 'Bo>Cy>Ann'],
  ['1:02:03', '59:59', '1:00:00.5', 'Bo>Cy>Ann'],
  ['1:33.5', '1:33.25', 'DNF', 'Bo>Ann>Cy'],
])(
  'times such as %s are read as places once staff choose their column, the fastest first',
  async (ann, bo, cy, order) => {
    const file = `Track,Driver,Lap Time\nSpa,Ann,${ann}\nSpa,Bo,${bo}\nSpa,Cy,${cy}`;
    expect(await told(file, { 'column.place': '2' })).toBe(order);
  },
);
