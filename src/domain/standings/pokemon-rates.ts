import type { CrossTable, ScoreSheet } from './cross-table.js';
import { bySheet, opponentsMean } from './opponents.js';
import { contestedIn } from './score-sheet.js';

const FLOOR = 0.25;
const CAP_FOR_LEAVERS = 0.75;
const NOW = Number.POSITIVE_INFINITY;

type Figure = (sheet: ScoreSheet) => number;

/** The official software rounds to four decimals, halves to even, before it takes a mean. */
function asPrinted(rate: number): number {
  const scaled = rate * 1e4;
  const isHalf = Math.abs((scaled % 1) - 0.5) < 1e-7;
  return (isHalf ? 2 * Math.round(scaled / 2) : Math.round(scaled)) / 1e4;
}

/** Works a figure out at most once for each round. */
function byRound(figureAfter: (round: number) => Figure): (round: number) => Figure {
  const known = new Map<number, Figure>();
  return (round) => {
    const figure = known.get(round) ?? figureAfter(round);
    known.set(round, figure);
    return figure;
  };
}

/** A leaver's figures freeze after their last round, with everyone's records as they stood then. */
export function pokemonRates({ sheets, lastRound, hasLeft }: CrossTable): { oppWin: Figure; oppOppWin: Figure } {
  const frozenAfter = bySheet(sheets, ({ entrant, lines }) => {
    if (!hasLeft(entrant)) return NOW;
    const last = lines.findLast(({ kind }) => kind !== 'absent')?.round ?? 0;
    return last < lastRound ? last : NOW;
  });
  const asOf = (round: number, figureAfter: (round: number) => Figure) => (sheet: ScoreSheet) =>
    figureAfter(Math.min(round, frozenAfter(sheet.index)))(sheet);

  const winRate = (round: number) => (sheet: ScoreSheet) => {
    const { win, draw, loss } =
      round === NOW ? sheet.contested : contestedIn(sheet.lines.filter((line) => line.round <= round));
    const cap = frozenAfter(sheet.index) < round ? CAP_FOR_LEAVERS : 1;
    return Math.min(cap, Math.max(FLOOR, (win + draw / 2) / Math.max(1, win + draw + loss)));
  };
  const oppWin = byRound((round) => opponentsMean(sheets, winRate(round), round));
  const oppOppWin = byRound((round) => opponentsMean(sheets, (sheet) => asPrinted(asOf(round, oppWin)(sheet)), round));
  return { oppWin: asOf(NOW, oppWin), oppOppWin: asOf(NOW, oppOppWin) };
}
