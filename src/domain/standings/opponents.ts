import { at, sum } from '../basics/lists.js';
import type { CrossTableLine, ScoreSheet } from './cross-table.js';
import { SMALL_TABLE } from './score-sheet.js';

export function opponentCount(line: CrossTableLine): number {
  return Math.max(0, line.table.length - 1);
}

/** Works out a sheet's figure when it is first asked for, since one tie needs only some of them. */
export function bySheet(sheets: readonly ScoreSheet[], figureOf: (sheet: ScoreSheet) => number) {
  const figures = new Float64Array(sheets.length).fill(Number.NaN);
  return (index: number): number => {
    const known = figures[index] ?? Number.NaN;
    if (!Number.isNaN(known)) return known;
    const figure = figureOf(at(sheets, index));
    figures[index] = figure;
    return figure;
  };
}

/** Adds up a figure over the opponents in one of an entrant's matches. A lobby is added up once, not once a seat. */
export function opponentsTotal(
  sheets: readonly ScoreSheet[],
  figureOf: (sheet: ScoreSheet) => number,
): (own: ScoreSheet, line: CrossTableLine) => number {
  return totalOf(bySheet(sheets, figureOf));
}

function totalOf(figureAt: (index: number) => number): (own: ScoreSheet, line: CrossTableLine) => number {
  const lobbyTotals = new Map<CrossTableLine['table'], number>();
  return (own, { table }) => {
    if (table.length <= SMALL_TABLE) {
      let total = 0;
      for (const index of table) if (index !== own.index) total += figureAt(index);
      return total;
    }
    const total = lobbyTotals.get(table) ?? sum(table.map(figureAt));
    lobbyTotals.set(table, total);
    return total - figureAt(own.index);
  };
}

/** The mean of a figure over an entrant's opponents, up to a round. A bye adds no opponent. */
export function opponentsMean(
  sheets: readonly ScoreSheet[],
  figureOf: (sheet: ScoreSheet) => number,
  lastRound = Number.POSITIVE_INFINITY,
): (sheet: ScoreSheet) => number {
  const figureAt = bySheet(sheets, figureOf);
  const totalAt = totalOf(figureAt);
  return (sheet) => {
    let total = 0;
    if (sheet.opponents && lastRound === Number.POSITIVE_INFINITY) {
      for (const index of sheet.opponents) total += figureAt(index);
      return total / Math.max(1, sheet.opponents.length);
    }
    let opponents = 0;
    for (const line of sheet.lines) {
      if (line.round > lastRound) break;
      opponents += opponentCount(line);
      total += totalAt(sheet, line);
    }
    return opponents === 0 ? 0 : total / opponents;
  };
}
