import type { Text } from '../../text/text.js';
import { words } from '../../text/words.js';
import { highest, range, sum } from '../basics/lists.js';
import type { ScoreSheet } from './cross-table.js';
import { headToHead, tableAmong } from './head-to-head.js';
import { opponentsMean } from './opponents.js';
import { opponentsPointsRate, pointsRate } from './pod-rates.js';
import { pokemonRates } from './pokemon-rates.js';
import { placesOf } from './score-sheet.js';
import { decimal, each, percent, type Tiebreak } from './tiebreak.js';
import { matchWinRate, opponentsRate } from './win-rates.js';

/** A place counts below zero, so that higher is better. This one is behind them all. */
const NO_PLACE = -1_000_000;

const finePercent = (value: number) => `${(value * 100).toFixed(2)}%`;
const toThreeDigits = (rate: number) => Math.round(rate * 1000 + 1e-9) / 1000;

/** The best of an entrant's figures, then the second best, and so on. A game that they lack counts as `none`. */
function bestFirst(figuresOf: (sheet: ScoreSheet) => number[], none: number, label: Text) {
  const sorted = (sheet: ScoreSheet) => figuresOf(sheet).toSorted((a, b) => b - a);
  function others(level: readonly ScoreSheet[]): number[][] {
    const lists = level.map((sheet) => sorted(sheet).slice(1));
    const turns = range(highest(lists.map(({ length }) => length)));
    return lists.map((list) => turns.map((turn) => list[turn] ?? none));
  }
  return { measure: () => each((sheet) => sorted(sheet)[0] ?? none), further: { label, measure: others } };
}

/** The tiebreaks that particular games ask for. Any stage may use them. */
export const GAME_TIEBREAKS = {
  'opp-win': {
    label: words.gameTiebreak.oppWin,
    short: words.gameTiebreak.oppWinShort,
    explanation: words.gameTiebreak.oppWinExplained,
    format: finePercent,
    measure: (table) => each(pokemonRates(table).oppWin),
  },
  'opp-opp-win': {
    label: words.gameTiebreak.oppOppWin,
    short: words.gameTiebreak.oppOppWinShort,
    explanation: words.gameTiebreak.oppOppWinExplained,
    format: finePercent,
    measure: (table) => each(pokemonRates(table).oppOppWin),
  },
  'head-to-head-pair': {
    label: words.gameTiebreak.pair,
    short: words.tiebreak.headToHeadShort,
    explanation: words.gameTiebreak.pairExplained,
    format: decimal,
    measure: () => (level) => (level.length === 2 ? headToHead(level) : level.map(() => 0)),
    isRelative: true,
  },
  'head-to-head-table': {
    label: words.gameTiebreak.miniTable,
    short: words.tiebreak.headToHeadShort,
    explanation: words.gameTiebreak.miniTableExplained,
    format: decimal,
    measure: () => headToHead,
    further: {
      label: words.gameTiebreak.miniTableFurther,
      measure: (level) => tableAmong(level).map(({ scored, conceded }) => [scored - conceded, scored]),
    },
    isRelative: true,
  },
  'score-for': {
    label: words.gameTiebreak.scoreFor,
    short: words.gameTiebreak.scoreForShort,
    explanation: words.gameTiebreak.scoreForExplained,
    format: decimal,
    measure: () => each(({ lines }) => sum(lines.map(({ scored }) => scored))),
    scale: (matches) => matches,
  },
  'best-game': {
    label: words.gameTiebreak.bestGame,
    short: words.gameTiebreak.bestGameShort,
    explanation: words.gameTiebreak.bestGameExplained,
    format: decimal,
    ...bestFirst(({ lines }) => lines.map(({ points }) => points), 0, words.gameTiebreak.bestGameFurther),
  },
  'best-place': {
    label: words.gameTiebreak.bestPlace,
    short: words.gameTiebreak.bestPlaceShort,
    explanation: words.gameTiebreak.bestPlaceExplained,
    format: (value) => (value === NO_PLACE ? '–' : String(-value)),
    written: (value) => (value === NO_PLACE ? null : -value),
    ...bestFirst((sheet) => placesOf(sheet).map((place) => -place), NO_PLACE, words.gameTiebreak.bestPlaceFurther),
  },
  'best-score': {
    label: words.gameTiebreak.bestScore,
    short: words.gameTiebreak.bestScoreShort,
    explanation: words.gameTiebreak.bestScoreExplained,
    format: decimal,
    ...bestFirst(({ lines }) => lines.map(({ scored }) => scored), 0, words.gameTiebreak.bestScoreFurther),
  },
  'omw-rounded': {
    label: words.tiebreak.omw,
    short: words.tiebreak.omwShort,
    explanation: words.tiebreak.omwExplained,
    format: percent,
    measure(table) {
      const omw = opponentsRate(table, matchWinRate);
      return each((sheet) => toThreeDigits(omw(sheet)));
    },
  },
  oomw: {
    label: words.gameTiebreak.oomw,
    short: words.gameTiebreak.oomwShort,
    explanation: words.gameTiebreak.oomwExplained,
    format: percent,
    measure(table) {
      const oomw = opponentsMean(table.sheets, opponentsRate(table, matchWinRate));
      return each((sheet) => toThreeDigits(oomw(sheet)));
    },
  },
  'late-losses': {
    label: words.gameTiebreak.lateLosses,
    short: words.gameTiebreak.lateLossesShort,
    explanation: words.gameTiebreak.lateLossesExplained,
    format: decimal,
    measure: () => each(({ lines }) => sum(lines.map(({ verdict, round }) => (verdict === 'loss' ? round ** 2 : 0)))),
  },
  'points-rate': {
    label: words.gameTiebreak.pointsRate,
    short: words.gameTiebreak.pointsRateShort,
    explanation: words.gameTiebreak.pointsRateExplained,
    format: percent,
    measure: (table) => each(pointsRate(table)),
  },
  'opp-points': {
    label: words.gameTiebreak.oppPoints,
    short: words.gameTiebreak.oppPointsShort,
    explanation: words.gameTiebreak.oppPointsExplained,
    format: decimal,
    measure: ({ sheets }) => each(opponentsMean(sheets, ({ points }) => points)),
    scale: (matches) => matches,
  },
  'opp-points-rate': {
    label: words.gameTiebreak.oppPointsRate,
    short: words.gameTiebreak.oppPointsRateShort,
    explanation: words.gameTiebreak.oppPointsRateExplained,
    format: percent,
    measure: (table) => each(opponentsPointsRate(table)),
  },
} satisfies Record<string, Tiebreak>;
