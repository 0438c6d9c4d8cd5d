import { at, highest, lookUp } from '../basics/lists.js';
import { eachInSteps, type Steps } from '../basics/steps.js';
import { traitsOf } from '../pairing/traits.js';
import { roundWorth } from '../scoring/stage-scorer.js';
import type { EntrantId } from '../tournament/entrant.js';
import { type Match, seated } from '../tournament/match.js';
import type { Stage } from '../tournament/stage.js';
import { levelled } from './level.js';
import {
  absenceFrom,
  type CrossTableLine,
  type LineWriter,
  lineWriter,
  type ScoreSheet,
  scoreSheet,
} from './score-sheet.js';

export type { CrossTableLine, ScoreSheet };

/** A stage's matches, entrant by entrant. */
export interface Ledger {
  readonly sheets: readonly ScoreSheet[];
  readonly hasWholePoints: boolean;
  readonly indexes: ReadonlyMap<EntrantId, number>;
  /** The matches that have no result. */
  readonly unplayed: readonly Match[];
  /** In order: those with no match left to play. */
  readonly finishedRounds: readonly number[];
  /** The last that is planned or paired. */
  readonly lastRound: number;
  readonly lastPairedRound: number;
  readonly matchSize: number | null;
  readonly winPoints: number;
  readonly drawPoints: number;
  /** Everyone meets everyone, so sitting out is no absence, and a forfeit counts as a game. */
  readonly isRoundRobin: boolean;
  readonly linesOf: LineWriter;
  /** One for each round that an entrant can have missed. */
  readonly absences: readonly CrossTableLine[];
}

/** All that a stage's tiebreaks are worked out from. */
export interface CrossTable extends Ledger {
  readonly hasLeft: (entrant: EntrantId) => boolean;
}

export function* ledgerOf(stage: Stage, matches: readonly Match[], entrants: readonly EntrantId[]): Steps<Ledger> {
  const indexes = new Map(entrants.map((entrant, index) => [entrant, index]));
  const linesOf = lineWriter(stage, matches, indexes);
  const unplayed = matches.filter(({ result }) => !result);
  const [rounds, unfinished] = [roundsOf(matches), roundsOf(unplayed)];
  const finishedRounds = [...rounds].filter((round) => !unfinished.has(round)).sort((a, b) => a - b);
  const isRoundRobin = traitsOf(stage).hasFixedSchedule;
  const absences = stage.kind === 'points' && !isRoundRobin ? finishedRounds.map(absenceFrom) : [];

  const lines = entrants.map((): CrossTableLine[] => []);
  yield* eachInSteps(matches, (match) => deal(linesOf(match), (index) => at(lines, index)));
  const sheets: ScoreSheet[] = [];
  yield* eachInSteps(entrants, (entrant, index) => sheets.push(scoreSheet(entrant, index, at(lines, index), absences)));
  return {
    sheets: withLevelPoints(sheets),
    hasWholePoints: sheets.every(isWhole),
    indexes,
    unplayed,
    finishedRounds,
    lastRound: Math.max(stage.rounds ?? 0, highest(rounds)),
    lastPairedRound: highest(rounds),
    matchSize: stage.matchSize,
    winPoints: roundWorth(stage, 'win'),
    drawPoints: roundWorth(stage, 'draw'),
    isRoundRobin,
    linesOf,
    absences,
  };
}

/**
 * The ledger with some matches as they are now, each in its round and at a table of the same size. Only their own
 * entrants' sheets are written again. It is `null` where a round ends or opens again, which reaches everyone.
 */
export function withMatches(ledger: Ledger, before: readonly Match[], now: readonly Match[]): Ledger | null {
  const numbers = new Set(now.map(({ number }) => number));
  const isKept = ({ number }: Match) => !numbers.has(number);
  const unplayed = ledger.unplayed.filter(isKept).concat(now.filter(({ result }) => !result));
  const isFinished = (round: number) => !unplayed.some((match) => match.round === round);
  if (now.some(({ round }) => isFinished(round) !== ledger.finishedRounds.includes(round))) return null;

  const lines = new Map<number, CrossTableLine[]>();
  for (const entrant of [...before, ...now].flatMap(seated)) {
    const index = lookUp(ledger.indexes, entrant);
    const kept = at(ledger.sheets, index).lines.filter(({ match }) => match && isKept(match));
    lines.set(index, kept);
  }
  for (const match of now) deal(ledger.linesOf(match), (index) => lookUp(lines, index));
  const sheets = [...ledger.sheets];
  for (const [index, own] of lines) sheets[index] = scoreSheet(at(sheets, index).entrant, index, own, ledger.absences);
  // Whole numbers have no rounding to level out.
  const hasWholePoints = ledger.hasWholePoints && [...lines.keys()].every((index) => isWhole(at(sheets, index)));
  return { ...ledger, sheets: hasWholePoints ? sheets : withLevelPoints(sheets), hasWholePoints, unplayed };
}

export function sheetIn({ sheets, indexes }: Ledger, entrant: EntrantId): ScoreSheet {
  return at(sheets, lookUp(indexes, entrant));
}

/** By number, played or not. */
export function matchesOf(ledger: Ledger, entrant: EntrantId): Match[] {
  const played = sheetIn(ledger, entrant).lines.flatMap(({ match }) => match ?? []);
  const toPlay = ledger.unplayed.filter(({ entrants }) => entrants.includes(entrant));
  return [...played, ...toPlay].sort((a, b) => a.number - b.number);
}

const isWhole = ({ total }: ScoreSheet) => Number.isInteger(total);
const roundsOf = (matches: readonly Match[]) => new Set(matches.map(({ round }) => round));

function deal(lines: readonly CrossTableLine[], linesOfSheet: (index: number) => CrossTableLine[]): void {
  for (const [seat, line] of lines.entries()) linesOfSheet(at(line.table, seat)).push(line);
}

function withLevelPoints(sheets: readonly ScoreSheet[]): ScoreSheet[] {
  const totals = levelled(sheets.map(({ total }) => total));
  return sheets.map((sheet, index) =>
    sheet.points === totals[index] ? sheet : { ...sheet, points: at(totals, index) },
  );
}
