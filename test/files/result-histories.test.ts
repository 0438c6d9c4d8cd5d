import fc from 'fast-check';
import Papa from 'papaparse';
import { expect, it } from 'vitest';
import { inEnglish } from '../../src/text/render.js';
import { readResults } from './read-results.js';

const FIRST_NAMES = ['Wren', 'Odo', 'Tavi', 'Maëlle'];
const PEOPLE = FIRST_NAMES.flatMap((first) => [`${first} Felwick`, `${first} Quarrin`]);
const WORDS = 'date player opponent partner winner loser score result set first last win loss draw'.split(' ');
const LANGUAGES = [
  'Date,Player,Opponent,Partner,Winner,Loser,Score,Result,Set,First name,Last name,Win,Loss,Draw',
  'Fecha,Jugador,Rival,Compañero,Ganador,Perdedor,Marcador,Resultado,Set,Nombre,Apellido,Victoria,Derrota,Empate',
  'Data,Jogador,Adversário,Parceiro,Vencedor,Perdedor,Placar,Resultado,Set,Nome,Sobrenome,Vitória,Derrota,Empate',
  'Date,Joueur,Adversaire,Partenaire,Vainqueur,Perdant,Score,Résultat,Manche,Prénom,Nom,Victoire,Défaite,Nul',
  'Datum,Spieler,Gegner,Partner,Sieger,Verlierer,Spielstand,Ergebnis,Satz,Vorname,Nachname,Sieg,Niederlage,Remis',
  'Data,Giocatore,Avversario,Compagno,Vincitore,Perdente,Punteggio,Risultato,Set,Nome,Cognome,Vittoria,Sconfitta,Pareggio',
  '日付,選手,対戦相手,パートナー,勝者,敗者,得点,結果,セット,姓,名,勝ち,負け,引き分け',
].map((line) => Object.fromEntries(line.split(',').map((word, index) => [WORDS[index], word])));

const match = fc.record({
  isNewDay: fc.boolean(),
  people: fc.shuffledSubarray(PEOPLE, { minLength: 4, maxLength: 4 }),
  /** Which side won each game. */
  games: fc.array(fc.constantFrom(0, 1), { minLength: 2, maxLength: 3 }),
  isFollowedByBye: fc.boolean(),
});
const layout = fc.record({
  words: fc.constantFrom(...LANGUAGES),
  sides: fc.constantFrom('numbered', 'opponent', 'winner first'),
  names: fc.constantFrom('whole', 'halves', 'partner columns', 'pair in a cell'),
  result: fc.constantFrom('cell', 'two columns', 'a column a game', 'two columns a game', 'word'),
  hasBlankDates: fc.boolean(),
  hasByes: fc.boolean(),
  hasRatings: fc.boolean(),
  isResultFirst: fc.boolean(),
  delimiter: fc.constantFrom(',', ';', '\t'),
});

const won = (games, side) => games.filter((winner) => winner === side).length;

function sheetOf(history, { words, sides, names, result, ...style }) {
  const headings = {
    numbered: [`${words.player} 1`, `${words.player} 2`],
    opponent: [words.player, words.opponent],
    'winner first': [words.winner, words.loser],
  }[sides];
  const bySide = (columns) => headings.flatMap((heading, side) => columns(heading, side));
  const players = bySide(
    (heading, side) =>
      ({
        whole: [[heading, ({ teams }) => teams[side][0]]],
        halves: [words.first, words.last].map((half, part) => [
          `${heading} ${half}`,
          ({ teams }) => teams[side][0].split(' ')[part],
        ]),
        'partner columns': [heading, `${words.partner} ${heading}`].map((title, seat) => [
          title,
          ({ teams }) => teams[side][seat],
        ]),
        'pair in a cell': [[heading, ({ teams }) => teams[side].join(' / ')]],
      })[names],
  );
  const points = (games, game, side) => (game in games ? (games[game] === side ? 11 : 4 + game) : '');
  const scores = {
    cell: [[words.score, ({ games }) => `${won(games, 0)}-${won(games, 1)}`]],
    'two columns': bySide((heading, side) => [[`${words.score} ${heading}`, ({ games }) => won(games, side)]]),
    'a column a game': [0, 1, 2].map((game) => [
      `${words.set} ${game + 1}`,
      ({ games }) => (game in games ? `${points(games, game, 0)}-${points(games, game, 1)}` : ''),
    ]),
    'two columns a game': [0, 1, 2].flatMap((game) =>
      bySide((heading, side) => [[`${words.set} ${game + 1} ${heading}`, ({ games }) => points(games, game, side)]]),
    ),
    word: [
      [words.result, ({ games }) => [words.loss, words.draw, words.win][Math.sign(won(games, 0) - won(games, 1)) + 1]],
    ],
  }[result];
  const ratings = style.hasRatings
    ? bySide((heading, side) => [[`Elo ${heading}`, (_, index) => 900 + ((index * 37 + side * 11) % 90)]])
    : [];
  const date = [words.date, ({ day }, index) => (style.hasBlankDates && history[index - 1]?.day === day ? '' : day)];
  const columns = [date, ...(style.isResultFirst ? [...scores, ...players] : [...players, ...scores]), ...ratings];
  const rows = history.flatMap((played, index) => {
    const bye = { ...played, teams: [played.teams[0], ['(bye)']] };
    const hasBye = style.hasByes && played.isFollowedByBye && names !== 'pair in a cell';
    return [played, ...(hasBye ? [bye] : [])].map((row) => columns.map(([, cell]) => cell(row, index) ?? ''));
  });
  return Papa.unparse([columns.map(([title]) => title), ...rows], { delimiter: style.delimiter });
}

it('reads the same history back from any layout', async () => {
  await fc.assert(
    fc.asyncProperty(fc.array(match, { minLength: 3, maxLength: 12 }), layout, async (matches, style) => {
      let day = 1;
      const size = style.names === 'whole' || style.names === 'halves' ? 1 : 2;
      const history = matches.map(({ isNewDay, people, games, isFollowedByBye }) => {
        day += Number(isNewDay);
        const isTurned = style.sides === 'winner first' && won(games, 1) > won(games, 0);
        const teams = [people.slice(0, size), people.slice(2, 2 + size)];
        return {
          day: `2026-03-${String(day).padStart(2, '0')}`,
          teams,
          games: games.map((side) => (isTurned ? 1 - side : side)),
          isFollowedByBye,
        };
      });
      const file = sheetOf(history, style);
      // Scores that happen never to fall, and rows that happen to mirror each other, are real doubts.
      const answers = { twins: 'two' };
      const read = (choices) =>
        readResults(Buffer.from(file), choices, { now: Date.parse('2026-12-01'), dateOrder: null });
      const doubt = (await read(answers)).reading.adjustments.find(({ question }) =>
        inEnglish(question).includes('never fall'),
      );
      const { results, reading } = await read({ ...answers, scores: doubt?.choices[0]?.value });

      expect(
        results.map(({ date, sides, places, scores }) => ({ date, sides, places, scores })),
        file,
      ).toEqual(
        history.map(({ day, teams, games }) => ({
          date: day,
          sides: teams,
          places: [0, 1].map((side) => (won(games, side) < won(games, 1 - side) ? 2 : 1)),
          scores: style.result === 'word' ? null : [won(games, 0), won(games, 1)],
        })),
      );
      expect(results.length + reading.faultCount).toBe(file.split('\n').length - 1);
    }),
    { seed: 13, numRuns: 400 },
  );
});
