import { describe, expect, test } from 'vitest';
import { TRANSLATIONS } from '../../src/cli/translations.js';
import { parseScore, scoreText } from '../../src/domain/claims/score.js';
import { digits, figure, shownDate } from '../../src/text/figure.js';
import { Language } from '../../src/text/language.js';
import { Languages, TRANSLATED } from '../../src/text/languages.js';
import { inPlain } from '../../src/text/render.js';
import { facts, sentences } from '../../src/text/text.js';
import { words } from '../../src/text/words.js';
import { QUESTIONS, questionsFitting } from '../../src/views/help/questions.js';

test.each([
  ['en', '1.5 · 62.50% · 2026-03-14'],
  ['es', '1,5 · 62,50 % · 14 mar 2026'],
  ['pt-BR', '1,5 · 62,50% · 14 de mar. de 2026'],
  ['fr', '1,5 · 62,50 % · 14 mars 2026'],
  ['de', '1,5 · 62,50 % · 14.03.2026'],
  ['ja', '1.5 · 62.50% · 2026/03/14'],
])('numbers and dates in %s', async (code, expected) => {
  const language = await new Languages(TRANSLATIONS).nearest([code]);
  const shown = inPlain(facts(figure(1.5), digits('62.50%'), shownDate('2026-03-14')), language);
  expect(shown.replace(/\s/g, ' ')).toBe(expected);
});

test('Japanese sentences have no space between them', () => {
  expect(inPlain(sentences('⚠️', 'はい。', 'いいえ。'), new Language('ja', new Map()))).toBe('⚠️ はい。いいえ。');
});

test.each(TRANSLATED)('every search word of /help in %s leads to its own question', async (code) => {
  const language = await new Languages(TRANSLATIONS).nearest([code]);
  const strays = QUESTIONS.flatMap((question) =>
    inPlain(words.helpSearch[question], language)
      .split(/[,、，]/)
      .concat(inPlain(words.helpTitle[question], language))
      .filter((word) => questionsFitting(word, language)[0].question !== question)
      .map((word) => `${question}: ${word}`),
  );
  expect(strays).toEqual([]);
});

test.each([
  ['como monto time', 'team'],
  ['time limit', 'timer'],
])('"%s" is about %s in Portuguese', async (typed, question) => {
  const language = await new Languages(TRANSLATIONS).nearest(['pt-BR']);
  expect(questionsFitting(typed, language)[0].question).toBe(question);
});

test.each([
  ['相手が来ないんですが', 'no-show'],
  ['対戦相手がいません', 'no-show'],
  ['レートが反映されていない', 'rating'],
])('"%s" is about %s in Japanese', async (typed, question) => {
  const language = await new Languages(TRANSLATIONS).nearest(['ja']);
  expect(questionsFitting(typed, language)[0]).toMatchObject({ question, kind: 'holds' });
});

describe('a result typed in another language', () => {
  test.each(
    Object.entries({
      win: ['¡Gané!', 'he ganado', 'Vitória', 'eu ganhei', 'J’ai gagné', 'Sieg', 'ich habe gewonnen', '勝ち'],
      loss: ['perdí', 'He perdido', 'derrota', 'défaite', "j'ai perdu", 'Niederlage', '負けました。'],
      draw: ['empate', 'tablas', 'match nul', 'égalité', 'Unentschieden', 'remis', '引き分け', 'ドロー'],
      '2-1': [
        'gané 2 a 1',
        'vitória 2x1',
        'ganhei de 2 a 1',
        'gagné par 2 à 1',
        'Sieg 2:1',
        '2 zu 1',
        '２対１',
        '2勝1敗',
        '2-1 勝ち',
      ],
      '1-2': ['perdi 2-1', 'perdi por 2x1', '1:2 verloren'],
      '1-1': ['empatamos em 1 a 1'],
      'win by forfeit': ['vitória por W.O.', 'victoire par forfait', 'kampflos gewonnen', '不戦勝'],
      'loss by forfeit': ['derrota por incomparecencia', '不戦敗'],
    }),
  )('reads as %s', (meaning, typed) => {
    expect(typed.map((text) => scoreText(parseScore(text)))).toEqual(typed.map(() => meaning));
  });

  test.each([
    'ganó',
    'ele ganhou',
    'il a gagné',
    'er hat gewonnen',
    '相手の勝ち',
    'no gané',
    'ganhei de 0 a 2',
    'ganhei por 2',
    'nicht verloren',
    'Sieg 0:2',
  ])('"%s" is refused rather than guessed', (typed) => expect(() => parseScore(typed)).toThrow());

  test.each(TRANSLATED)('can be the very word that %s shows', async (code) => {
    const language = await new Languages(TRANSLATIONS).nearest([code]);
    const shown = ['win', 'loss', 'draw'].map((verdict) => inPlain(words.scoreText.verdict({ verdict }), language));
    const forfeits = ['win', 'loss'].map((verdict) => inPlain(words.scoreText.byForfeit({ verdict }), language));
    const read = [...shown, ...forfeits].map((text) => scoreText(parseScore(text)));
    expect(read).toEqual(['win', 'loss', 'draw', 'win by forfeit', 'loss by forfeit']);
  });
});
