import { at, sum } from '../basics/lists.js';
import { type RatingDay, ratingDay, timeOf } from './calendar.js';
import { type Career, matchesOf, newCareer, startOf } from './career.js';
import { CareerTable } from './career-table.js';
import { addGame, type Estimate, idleDeviation, updatedRating } from './glicko.js';
import { type PlayerId, type RatedResult, type RatedVerdict, ratedVerdictOf, whyUnrated } from './result.js';
import { DEFAULT_RANKING_RULES, type OwnStart, type RatingPlan } from './rules.js';

/** Rated match by match, a busy player's deviation would shrink until no result could move them. */
const NARROWEST_DEVIATION = 45;

/** How much of a game each pair of sides counts for, in a match of so many sides. */
type PairWeight = (sides: number) => number;

/** The pairs of one match share one performance, so together they say far less than as many separate games. */
const sharedWeight: PairWeight = (sides) => 1 / Math.sqrt(sides - 1);

interface Setup {
  readonly plan: RatingPlan;
  readonly ownStarts?: ReadonlyMap<PlayerId, OwnStart>;
  /** Where to go on from. */
  readonly careers?: ReadonlyMap<PlayerId, Career>;
  readonly pairWeight?: PairWeight;
}

const blankCareer = (): Career => newCareer(DEFAULT_RANKING_RULES.start);

const scoreOf = (place: number, against: number): number => (place === against ? 0.5 : Number(place < against));

/** A team plays at its members' mean. */
function strengthOf(team: readonly Career[]): Estimate {
  return {
    rating: sum(team.map(({ opening }) => opening.rating)) / team.length,
    deviation: Math.sqrt(sum(team.map(({ opening }) => opening.deviation ** 2)) / team.length),
  };
}

/**
 * Rates results one at a time, in order. A replay and a single new result take this same path, so they cannot
 * disagree. In a period mode, each result adds to its period's evidence and the period is rated afresh.
 */
export class Rater {
  readonly #careers = new CareerTable();
  readonly #first = blankCareer();
  readonly #second = blankCareer();
  readonly #plan: RatingPlan;
  readonly #ownStarts: Setup['ownStarts'];
  readonly #pairWeight: PairWeight;
  #today: RatingDay;

  constructor({ plan, ownStarts, careers = new Map(), pairWeight = sharedWeight }: Setup) {
    for (const [player, career] of careers) this.#careers.write(player, career);
    this.#plan = plan;
    this.#ownStarts = ownStarts;
    this.#pairWeight = pairWeight;
    this.#today = ratingDay(plan, 0);
  }

  /** A copy, which later results do not change. */
  careerOf(player: PlayerId): Career | undefined {
    const career = blankCareer();
    return this.#careers.read(player, career) ? career : undefined;
  }

  /** Their career in an object that the next call of anything here overwrites. */
  peekAt(player: PlayerId): Readonly<Career> | undefined {
    return this.#careers.read(player, this.#first) ? this.#first : undefined;
  }

  /** Says whether the result counted. */
  rate(result: RatedResult): boolean {
    if (result.day !== this.#today.day) this.#today = ratingDay(this.#plan, result.day);
    if (whyUnrated(result, this.#today) !== null) return false;
    const { sides, places } = result;
    const first = sides[0]?.length === 1 ? sides[0][0] : undefined;
    const second = sides[1]?.length === 1 ? sides[1][0] : undefined;
    if (sides.length === 2 && first !== undefined && second !== undefined) this.#rateDuel(first, second, places);
    else this.#rateTable(result);
    return true;
  }

  /** The usual case, without the lists that a table needs. */
  #rateDuel(firstPlayer: PlayerId, secondPlayer: PlayerId, places: readonly number[]): void {
    const first = this.#open(firstPlayer, this.#first);
    const second = this.#open(secondPlayer, this.#second);
    const score = scoreOf(at(places, 0), at(places, 1));
    addGame(first, first.opening, second.opening, score, 1);
    addGame(second, second.opening, first.opening, 1 - score, 1);
    this.#close(firstPlayer, first, ratedVerdictOf(places, 0));
    this.#close(secondPlayer, second, ratedVerdictOf(places, 1));
  }

  #rateTable({ sides, places }: RatedResult): void {
    const teams = sides.map((players) => players.map((player) => this.#open(player, blankCareer())));
    const strengths = teams.map(strengthOf);
    const weight = this.#pairWeight(sides.length);
    for (const [side, team] of teams.entries()) {
      const evidence = { information: 0, surprise: 0 };
      for (const [other, opponent] of strengths.entries()) {
        if (other === side) continue;
        addGame(evidence, at(strengths, side), opponent, scoreOf(at(places, side), at(places, other)), weight);
      }
      for (const [seat, member] of team.entries()) {
        member.information += evidence.information;
        member.surprise += evidence.surprise;
        this.#close(at(at(sides, side), seat), member, ratedVerdictOf(places, side));
      }
    }
  }

  /** The player's career, read into the one given, with today's period open. */
  #open(player: PlayerId, career: Career): Career {
    const { rules, rulesSince, time } = this.#today;
    if (!this.#careers.read(player, career)) return newCareer(startOf(rules, this.#ownStarts?.get(player)));
    const isPerMatch = rules.mode === 'per-match';
    const hasSameRules = career.lastDay >= rulesSince;
    const elapsed = time - (hasSameRules ? career.lastTime : timeOf(this.#plan, rules, career.lastDay));
    if (!isPerMatch && hasSameRules && elapsed === 0) return career;
    career.opening.rating = career.rating;
    career.opening.deviation = idleDeviation(career, isPerMatch ? elapsed : elapsed - 1, rules.start.deviation);
    career.opening.volatility = career.volatility;
    career.information = 0;
    career.surprise = 0;
    return career;
  }

  #close(player: PlayerId, career: Career, verdict: RatedVerdict): void {
    const { rules, day, time } = this.#today;
    if (day !== career.lastDay) {
      career.eveRating = career.rating;
      career.eveMatches = matchesOf(career);
    }
    const isPerMatch = rules.mode === 'per-match';
    const narrowest = isPerMatch ? Math.min(NARROWEST_DEVIATION, career.opening.deviation) : 0;
    const { rating, deviation, volatility } = updatedRating(career.opening, career, rules.tau, isPerMatch ? 0 : 1);
    career.rating = rating;
    career.deviation = Math.max(narrowest, deviation);
    career.volatility = volatility;
    career.lastDay = day;
    career.lastTime = time;
    if (verdict === 'win') career.wins++;
    else if (verdict === 'draw') career.draws++;
    else career.losses++;
    this.#careers.write(player, career);
  }
}
