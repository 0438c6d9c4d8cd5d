import { words } from '../../text/words.js';
import { lookUp } from '../basics/lists.js';
import { checkBracketResult } from '../bracket/result-check.js';
import { fewestLeaders, restLevel } from '../claims/leaders.js';
import { parseOrder } from '../claims/order.js';
import { requireScoresFit, withScores } from '../claims/own-score.js';
import { type Finish, readPlaceSheet } from '../claims/place-sheet.js';
import { parseScore } from '../claims/score.js';
import { type ClaimedVerdict, claimedVerdictOf } from '../claims/verdict.js';
import { Refusal } from '../refusal.js';
import type { Entrant, EntrantId } from './entrant.js';
import { presentAt } from './judge-reports.js';
import { type Match, type MatchResult, resultOfPlaces, seated } from './match.js';
import type { Roster } from './roster.js';

export interface Table {
  readonly match: Match;
  readonly roster: Roster;
}

const idsOf = (entrants: readonly Entrant[]) => entrants.map(({ id }) => id);

export function entrantsAt<E extends Entrant>({
  match,
  roster,
}: {
  match: Match;
  roster: ReadonlyMap<EntrantId, E>;
}): E[] {
  return seated(match).map((id) => lookUp(roster, id));
}

/** Those to be placed. A correction gives no place to someone who had none, unless nobody was left to play. */
export function contendersAt({ match, roster }: Table): Entrant[] {
  if (!match.result) return presentAt(match, roster);
  const everyone = entrantsAt({ match, roster });
  const placed = everyone.filter(({ id }) => match.result?.places[match.entrants.indexOf(id)] !== null);
  return placed.length < 2 ? everyone : placed;
}

/** Those who may be picked for a place. A correction may place anyone who sat at the table. */
export function placeableAt(table: Table): Entrant[] {
  return table.match.result ? entrantsAt(table) : presentAt(table.match, table.roster);
}

/** The leaders in order, and the other contenders level behind them. With no leader it is a draw. */
export function ledBy(table: Table, leaders: readonly EntrantId[]): MatchResult {
  return restLevel(table.match, [...leaders, ...idsOf(contendersAt(table))], leaders);
}

function resultOf(match: Match, finishes: ReadonlyMap<EntrantId, Finish>): MatchResult {
  const bySeat = match.entrants.map((id) => (id === null ? undefined : finishes.get(id)));
  const result = withScores(
    resultOfPlaces(bySeat.map((finish) => finish?.place ?? null)),
    bySeat.map((finish) => finish?.score),
  );
  requireScoresFit(result);
  return result;
}

/** Someone who has left or forfeited may be left out of the order, and then has no place. */
export function orderedResult(table: Table, order: string): MatchResult {
  const placedAmong = (entrants: readonly Entrant[]) => {
    const { places, scores } = parseOrder(order, entrants);
    return resultOf(
      table.match,
      new Map(entrants.map(({ id }, index) => [id, { place: places[index] ?? null, score: scores?.[index] }])),
    );
  };
  const everyone = entrantsAt(table);
  const present = presentAt(table.match, table.roster);
  try {
    return placedAmong(everyone);
  } catch (error) {
    if (!(error instanceof Refusal) || present.length === everyone.length || present.length < 2) throw error;
    return placedAmong(present);
  }
}

/** Reads a place after each name, or else the names best first. */
export function sheetResult(table: Table, text: string): MatchResult {
  const places = readPlaceSheet(text, contendersAt(table));
  const result = places ? resultOf(table.match, places) : orderedResult(table, text);
  checkBracketResult(table.match, result);
  return result;
}

/** A score at a table says who won, or that nobody did. It puts the rest in no order. */
export function parseTableVerdict(match: Match, score: string): ClaimedVerdict {
  const result = parseScore(score);
  if (result.outcome === 'played' && !result.scores) return claimedVerdictOf(result);
  throw new Refusal(
    words.badScore.onlyForTwo({ number: match.number, count: seated(match).length }),
    fewestLeaders(match) > 1 ? words.badScore.giveOrder : words.badScore.giveWinOrOrder,
  );
}

/** What a verdict from `own`, or from staff, means at a table: its result, or else who may have won. */
export function verdictAt(table: Table, own: EntrantId | null, verdict: ClaimedVerdict): MatchResult | Entrant[] {
  const { number } = table.match;
  const count = fewestLeaders(table.match);
  if (count > (verdict === 'draw' ? 0 : 1)) {
    throw new Refusal(
      count === 1 ? words.badScore.cannotBeDrawn({ number }) : words.badScore.mustSayWhoGoesOn({ number, count }),
      words.badScore.giveOrderInstead,
    );
  }
  if (verdict === 'draw') return ledBy(table, []);
  if (own === null || verdict === 'loss') return contendersAt(table).filter(({ id }) => id !== own);
  if (idsOf(contendersAt(table)).includes(own)) return ledBy(table, [own]);
  throw new Refusal(words.badScore.winnerHasLeft({ number }));
}

/** The verdicts from `own` that are a whole result here, with no order. */
export function wholeVerdictsAt(table: Table, own: EntrantId | null): ('win' | 'draw')[] {
  const needed = fewestLeaders(table.match);
  const mayHaveWon = needed <= 1 && contendersAt(table).some(({ id }) => id === own);
  return [...(mayHaveWon ? ['win' as const] : []), ...(needed === 0 ? ['draw' as const] : [])];
}
