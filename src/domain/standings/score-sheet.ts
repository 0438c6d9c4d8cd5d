import { at, lookUp, sum } from '../basics/lists.js';
import { stageScorer } from '../scoring/stage-scorer.js';
import { hasForfeited, type Verdict, verdictsOf } from '../scoring/verdict.js';
import type { EntrantId } from '../tournament/entrant.js';
import { type Match, type MatchResult, type Outcome, seated } from '../tournament/match.js';
import type { Stage } from '../tournament/stage.js';
import { type Games, gamesOf, NO_GAMES, scoredBy, walkoverGames } from './games.js';

/** A larger one is a lobby, whose figures are added up once for all its seats. */
export const SMALL_TABLE = 8;

/** One entrant's part in one complete match, or their absence from a finished round. */
export interface CrossTableLine {
  /** `null` for an absence, as is the verdict. */
  readonly match: Match | null;
  readonly round: number;
  readonly kind: Exclude<Outcome, 'forfeit'> | 'forfeit-win' | 'forfeit-loss' | 'absent';
  readonly points: number;
  readonly verdict: Verdict | null;
  /** Where they finished, byes and forfeits aside. */
  readonly place: number | null;
  readonly games: Games;
  readonly scored: number;
  readonly conceded: number;
  /** The sheets' indexes of everyone who was seated, this entrant included. One list serves the whole table. */
  readonly table: readonly number[];
}

export interface ScoreSheet {
  readonly entrant: EntrantId;
  /** Its place in the cross table's `sheets`. */
  readonly index: number;
  /** By round. */
  readonly lines: readonly CrossTableLine[];
  readonly record: Readonly<Record<Verdict, number>>;
  /** The record without byes. */
  readonly contested: Readonly<Record<Verdict, number>>;
  /** Each opponent's index, once a meeting, which is far quicker to go through than the lines. `null` after a lobby. */
  readonly opponents: readonly number[] | null;
  readonly games: Games;
  /** The lines' points, added up. */
  readonly total: number;
  /** The total, made identical for all who are level. */
  readonly points: number;
}

/** Gives a match's lines, in the order of their `table`. It has none until it has a result. */
export type LineWriter = (match: Match) => CrossTableLine[];

export function lineWriter(
  stage: Stage,
  matches: readonly Match[],
  indexes: ReadonlyMap<EntrantId, number>,
): LineWriter {
  const score = stageScorer(stage, matches);
  const gamesToWin = walkoverGames(stage, matches);
  return (match) => {
    const { result, round } = match;
    if (!result) return [];
    const table = seated(match).map((entrant) => lookUp(indexes, entrant));
    const points = score(match, result);
    const verdicts = verdictsOf(result);
    const walkover = result.outcome === 'played' ? 0 : gamesToWin(match);
    const games = gamesOf(result, verdicts, walkover);
    // A free win among larger tables brings no kills.
    const scores = scoredBy(result, verdicts, stage.matchSize === 2 ? walkover : 0);
    const allScored = sum(scores);
    const lineAt = (seat: number): CrossTableLine => ({
      match,
      round,
      kind: kindOf(result, seat),
      points: at(points, seat),
      verdict: at(verdicts, seat),
      place: (result.outcome === 'played' && result.places[seat]) || null,
      games: at(games, seat),
      scored: at(scores, seat),
      conceded: allScored - at(scores, seat),
      table,
    });
    return [...match.entrants.keys()].filter((seat) => match.entrants[seat] !== null).map(lineAt);
  };
}

function kindOf(result: MatchResult, seat: number): CrossTableLine['kind'] {
  if (hasForfeited(result, seat)) return 'forfeit-loss';
  return result.outcome === 'forfeit' ? 'forfeit-win' : result.outcome;
}

export function absenceFrom(round: number): CrossTableLine {
  const nothing = { points: 0, verdict: null, place: null, games: NO_GAMES, scored: 0, conceded: 0, table: [] };
  return { match: null, round, kind: 'absent', ...nothing };
}

const inOrderOfPlay = (a: CrossTableLine, b: CrossTableLine) =>
  a.round - b.round || (a.match?.number ?? 0) - (b.match?.number ?? 0);

/** From the lines of their matches, in any order. Of `absences`, they get those from rounds in which they have none. */
export function scoreSheet(
  entrant: EntrantId,
  index: number,
  own: readonly CrossTableLine[],
  absences: readonly CrossTableLine[],
): ScoreSheet {
  const rounds = new Set(own.map(({ round }) => round));
  const lines = own.concat(absences.filter(({ round }) => !rounds.has(round))).sort(inOrderOfPlay);
  const record = { win: 0, draw: 0, loss: 0 };
  const games = { won: 0, drawn: 0, lost: 0 };
  let total = 0;
  for (const line of lines) {
    if (line.verdict) record[line.verdict]++;
    games.won += line.games.won;
    games.drawn += line.games.drawn;
    games.lost += line.games.lost;
    total += line.points;
  }
  const opponents = opponentsIn(lines, index);
  return { entrant, index, lines, record, contested: contestedIn(lines), opponents, games, total, points: total };
}

export function contestedIn(lines: readonly CrossTableLine[]): Record<Verdict, number> {
  const record = { win: 0, draw: 0, loss: 0 };
  for (const { verdict, table } of lines) if (verdict && table.length > 1) record[verdict]++;
  return record;
}

function opponentsIn(lines: readonly CrossTableLine[], own: number): number[] | null {
  const opponents: number[] = [];
  for (const { table } of lines) {
    if (table.length > SMALL_TABLE) return null;
    for (const index of table) if (index !== own) opponents.push(index);
  }
  return opponents;
}

/** The places that they finished in, byes and forfeits aside. */
export function placesOf({ lines }: ScoreSheet): number[] {
  return lines.map(({ place }) => place).filter((place) => place !== null);
}
