import { inEnglish } from '../../text/render.js';
import { shortened } from '../../text/shortened.js';
import { type Text, verbatim } from '../../text/text.js';
import { words } from '../../text/words.js';
import { at, sum } from '../basics/lists.js';
import { Refusal } from '../refusal.js';
import type { EntrantId } from '../tournament/entrant.js';
import type { Match, MatchResult } from '../tournament/match.js';
import { isDrawn, isWonWhileLevel } from './level-score.js';
import { readTally } from './tally.js';
import { type ClaimedVerdict, claimedVerdictOf, takeVerdict, verdictResult } from './verdict.js';
import { withEnglishVerdicts } from './verdict-words.js';

const LONGEST_SCORE = 400;
// The last is how `scoreText` writes it.
const DECIDER =
  /\(?\b(?:on|in|by|after) (?:an? |the )?(?:penalties|pens|shoot[ -]?out|decider)\b\)?|(?<=^(?:win|loss)) at\b/;

/**
 * The result of a match of two as people type it, the first-named side first. `-1-0` and `win by forfeit` are
 * forfeits.
 */
export function parseScore(text: string): MatchResult {
  const typed = shortened(text.trim(), 40);
  const unreadable = () =>
    new Refusal(typed ? words.badScore.unreadable({ typed }) : words.badScore.empty, words.badScore.howToType);
  if (text.length > LONGEST_SCORE) throw unreadable();

  const plain = plainSpelling(text);
  const decided = wonWhileLevel(plain);
  if (decided) return decided;

  const { verdict, isForfeit, rest } = takeVerdict(plain);
  if (isForfeit && (verdict === null || verdict === 'draw')) {
    throw new Refusal(words.badScore.unclearForfeit({ typed }));
  }
  if (verdict && rest === '') return verdictResult(verdict, isForfeit ? 'forfeit' : 'played');

  const tally = readTally(rest);
  if (!tally) throw unreadable();
  if (!verdict) return tally;
  const result = reconciled(verdict, tally);
  if (!result) throw new Refusal(words.badScore.contradiction({ typed, verdict }));
  return isForfeit ? verdictResult(verdict, 'forfeit') : result;
}

/** "Won 1-1 on penalties", for a form, which has no `winner`. Without those words it may be a slip for 2-1. */
function wonWhileLevel(plain: string): MatchResult | null {
  if (!DECIDER.test(plain)) return null;
  const { verdict, isForfeit, rest } = takeVerdict(plain.replace(DECIDER, ' ').trim());
  const tally = readTally(rest);
  if (!verdict || isForfeit || !tally?.scores || !isDrawn(tally)) return null;
  return { ...tally, places: verdictResult(verdict).places };
}

function plainSpelling(text: string): string {
  const lowerCase = text
    .replace(/(\d?)\s?½/g, (_, whole) => `${whole || 0}.5`)
    .normalize('NFKC')
    .toLowerCase()
    .replace(/[\p{Cf}`*"'“”‘’!¡。]/gu, '')
    .replace(/\s+/g, ' ');
  return withEnglishVerdicts(lowerCase)
    .replace(/[\p{Pd}−ー~]/gu, '-')
    .replace(/、/g, ',')
    .replace(/\s+/g, ' ')
    .trim()
    .replace(/[.,;]$/, '');
}

/** The one result that both the word and the numbers can mean, if there is one. */
function reconciled(verdict: ClaimedVerdict, tally: MatchResult): MatchResult | null {
  const stated = verdictResult(verdict, tally.outcome);
  if (isSame(stated.places, tally.places)) return tally;
  if (tally.drawnGames === 0 && isSame(tally.scores, [0, 0])) return stated;
  // "Lost 2-1" is how English says 1-2.
  const isIdiom = verdict === 'loss' && tally.scores && !tally.games && isSame(tally.places, [1, 2]);
  return isIdiom ? reversed(tally) : null;
}

/** The same result, seen from the other side. */
export function reversed(result: MatchResult): MatchResult {
  return {
    ...result,
    places: result.places.toReversed(),
    scores: result.scores?.toReversed() ?? null,
    ...(result.games && { games: result.games.map((game) => game.toReversed()) }),
    ...(result.points && { points: result.points.toReversed() }),
  };
}

/** Refuses what a best-of-n cannot end in. It may end early, on time, and drawn games are played again. */
export function checkBestOf({ scores, games }: MatchResult, bestOf: number | null): void {
  if (bestOf === null || scores?.length !== 2) return;
  const needed = Math.floor(bestOf / 2) + 1;
  const isLastGameSpare = games !== undefined && winsNeededBeforeLast(games, needed);
  if (sum(scores) <= bestOf && Math.max(...scores) <= needed && !isLastGameSpare) return;
  const score = (games ?? [scores]).map(dashed).join(', ');
  throw new Refusal(words.badScore.pastBestOf({ bestOf, needed, score, example: dashed([needed, bestOf - needed]) }));
}

/** Whether games were left that could have changed who won. Time may have been called, or the score may be a slip. */
export function isCutShort({ scores, drawnGames }: MatchResult, bestOf: number | null): boolean {
  if (bestOf === null || scores?.length !== 2) return false;
  return Math.max(...scores) <= bestOf / 2 && sum(scores) + drawnGames < bestOf;
}

function winsNeededBeforeLast(games: NonNullable<MatchResult['games']>, needed: number): boolean {
  const earlier = games.slice(0, -1);
  return [0, 1].some((side) => earlier.filter((game) => at(game, side) > at(game, 1 - side)).length >= needed);
}

/** Whether two reports, with the sides in the same order, can both be true. A detail that one omits is no dispute. */
export function resultsAgree(a: MatchResult, b: MatchResult): boolean {
  return (
    a.outcome === b.outcome &&
    isSame(a.places, b.places) &&
    (!a.scores || !b.scores || isSame(a.scores, b.scores)) &&
    (a.drawnGames === 0 || b.drawnGames === 0 || a.drawnGames === b.drawnGames) &&
    (!a.games || !b.games || isSame(a.games.flat(), b.games.flat()))
  );
}

/** The more detailed of two reports that agree. */
export function fuller(a: MatchResult, b: MatchResult): MatchResult {
  const detail = (result: MatchResult) =>
    (result.games ? 4 : 0) + (result.scores ? 2 : 0) + Math.sign(result.drawnGames);
  return detail(b) > detail(a) ? b : a;
}

/** The first side's result in a few characters. */
export function shownScore(result: MatchResult): Text {
  const { outcome, places, scores, drawnGames, games } = result;
  if (outcome === 'bye' || outcome === 'half-bye')
    return outcome === 'bye' ? words.scoreText.bye : words.scoreText.halfBye;
  if (places.every((place) => place === null)) return words.scoreText.allForfeited;
  if (places.length > 2) return words.scoreText.places({ places: places.map((place) => place ?? '–').join(', ') });
  const verdict = claimedVerdictOf(result);
  if (outcome === 'forfeit') return words.scoreText.byForfeit({ verdict });
  if (!scores) return words.scoreText.verdict({ verdict });
  if (games && games.length > 1) return verbatim(`${dashed(scores)} (${games.map(dashed).join(', ')})`);
  const numbers = dashed(drawnGames > 0 ? [...scores, drawnGames] : scores);
  return isWonWhileLevel(result) ? words.scoreText.whileLevel({ verdict, numbers }) : verbatim(numbers);
}

/** In English, for documents. For a match of two, `parseScore` reads it back. */
export const scoreText = (result: MatchResult): string => inEnglish(shownScore(result));

function dashed(numbers: readonly number[]): string {
  return numbers.join('-');
}

function isSame(a: readonly (number | null)[] | null, b: readonly (number | null)[]): boolean {
  return a?.length === b.length && a.every((value, index) => value === b[index]);
}

/** Turns a result of two between the pairing's order and the one that has `first` first. */
export function seenBy(match: Match, first: EntrantId | null, result: MatchResult): MatchResult {
  return first === match.entrants[0] ? result : reversed(result);
}
