import { at, sum } from '../basics/lists.js';
import type { Verdict } from '../scoring/verdict.js';
import { matchLengths } from '../tournament/best-of.js';
import type { Match, MatchResult } from '../tournament/match.js';
import { editionOf, type Stage } from '../tournament/stage.js';

export interface Games {
  readonly won: number;
  readonly drawn: number;
  readonly lost: number;
}

export const NO_GAMES: Games = { won: 0, drawn: 0, lost: 0 };

const ONE_GAME: Record<Verdict, Games> = {
  win: { ...NO_GAMES, won: 1 },
  draw: { ...NO_GAMES, drawn: 1 },
  loss: { ...NO_GAMES, lost: 1 },
};

/** The games that a bye or a forfeit is won by: those needed to win the match. */
export function walkoverGames(stage: Stage, matches: readonly Match[]): (match: Match) => number {
  // Where goals break ties it is football's 3-0.
  const usual = stage.bestOf === null && stage.tiebreaks.includes('score-for') ? 3 : 2;
  const lengthOf = matchLengths(editionOf(stage) === 1 ? { ...stage, bestOf: null } : stage, stage.number, matches);
  return (match) => {
    const bestOf = lengthOf(match);
    return bestOf === null ? usual : Math.floor(bestOf / 2) + 1;
  };
}

/** Each seat's games. A result without a score is one game. */
export function gamesOf(
  { outcome, scores, drawnGames }: MatchResult,
  verdicts: readonly Verdict[],
  walkover: number,
): Games[] {
  if (outcome !== 'played') {
    return verdicts.map((verdict) => ({
      won: verdict === 'win' ? walkover : 0,
      drawn: 0,
      lost: verdict === 'loss' ? walkover : 0,
    }));
  }
  if (!scores) return verdicts.map((verdict) => ONE_GAME[verdict]);
  const decided = sum(scores);
  return scores.map((won) => ({ won, drawn: drawnGames, lost: decided - won }));
}

/** What each seat scored: goals, kills, or the points of every game where the score was given game by game. */
export function scoredBy({ outcome, scores, games }: MatchResult, verdicts: readonly Verdict[], walkover: number) {
  if (outcome !== 'played') return verdicts.map((verdict) => (verdict === 'win' ? walkover : 0));
  return verdicts.map((_, seat) => (games ? sum(games.map((game) => at(game, seat))) : (scores?.[seat] ?? 0)));
}
