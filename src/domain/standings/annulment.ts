import { snakeGroups } from '../pairing/groups.js';
import { CircleSchedule } from '../pairing/round-robin/fixtures.js';
import { isGroupWalkover } from '../pairing/round-robin/group.js';
import { roundRobin } from '../pairing/round-robin/round-robin.js';
import { traitsOf } from '../pairing/traits.js';
import type { EntrantId } from '../tournament/entrant.js';
import { unplacing } from '../tournament/forfeit.js';
import { type Match, seated } from '../tournament/match.js';
import type { Play } from '../tournament/play.js';
import { hasLeft } from '../tournament/roster.js';
import type { Stage } from '../tournament/stage.js';

const isLeague = (stage: Stage) => traitsOf(stage).hasFixedSchedule;

function leaversOf({ entrants }: Play): Set<EntrantId> {
  return new Set(entrants.filter(hasLeft).map(({ id }) => id));
}

/** Someone who has come back has their results back too. */
export function annulledIn(play: Play, { annulled = [] }: Stage): Set<EntrantId> {
  const leavers = annulled.length > 0 ? leaversOf(play) : new Set();
  return new Set(annulled.filter((id) => leavers.has(id)));
}

/** The stage's matches as its table counts them: as if those who are annulled had never entered. */
export function countedMatches(play: Play, stage: Stage): Match[] {
  const matches = play.matches.filter((match) => match.stage === stage.number);
  return annulledIn(play, stage).size === 0 ? matches : matches.flatMap(matchCounter(play, stage, matches));
}

export function countedMatchesOf(entrant: EntrantId, play: Play, stage: Stage): Match[] {
  return countedMatches(play, stage).filter(({ entrants }) => entrants.includes(entrant));
}

/** Gives one of the stage's `matches` as it is counted, if at all. It holds for as long as no bye or seat changes. */
export function matchCounter(play: Play, stage: Stage, matches: readonly Match[]): (match: Match) => Match[] {
  const annulled = annulledIn(play, stage);
  if (annulled.size === 0) return (match) => [match];
  const absentees = absenteesBehindByes(stage, matches, leaversOf(play));
  return (match) => {
    const absentee = absentees.get(match);
    return absentee !== undefined && annulled.has(absentee) ? [] : without(match, annulled);
  };
}

/** A larger table still counts for the others, who move up. */
function without(match: Match, annulled: ReadonlySet<EntrantId>): Match[] {
  const gone = seated(match).filter((id) => annulled.has(id));
  if (gone.length === 0) return [match];
  const isKept = match.entrants.map((id) => id !== null && !annulled.has(id));
  const kept = <Item>(bySeat: readonly Item[]) => bySeat.filter((_, seat) => isKept[seat]);
  const entrants = kept(match.entrants);
  if (entrants.length < 2) return [];
  if (!match.result) return [{ ...match, entrants }];
  const { scores, drawnGames, points } = match.result;
  const { outcome, places } = unplacing(match, match.result, gone);
  const figures = { places: kept(places), scores: scores && kept(scores), points: points && kept(points) };
  return [{ ...match, entrants, result: { outcome, drawnGames, ...figures } }];
}

/** For each bye that a league gave in place of a match, the opponent who had left. */
function absenteesBehindByes(stage: Stage, matches: readonly Match[], leavers: ReadonlySet<EntrantId>) {
  const absentees = new Map<Match, EntrantId | undefined>();
  if (!isLeague(stage) || stage.matchSize !== 2) return absentees;
  for (const group of snakeGroups(stage.field, stage.groups)) {
    const numbers = new Map(group.map((id, member) => [id, member]));
    const fixtures = new CircleSchedule(group.length, stage);
    const gone = group.flatMap((id, member) => (leavers.has(id) ? [member] : []));
    const byes: { match: Match; holder: number }[] = [];
    for (const match of matches) {
      const [first, second] = seated(match).flatMap((id) => numbers.get(id) ?? []);
      if (first !== undefined && second !== undefined) fixtures.record(first, second);
      else if (first !== undefined && isGroupWalkover(match)) byes.push({ match, holder: first });
    }
    const attribute = (suspectsOf: (round: number, holder: number) => readonly (number | undefined)[]) => {
      for (const { match, holder } of byes.filter((bye) => !absentees.has(bye.match))) {
        const isOwed = (other?: number) => other !== undefined && fixtures.matchesLeft(holder, other) > 0;
        const absentee = suspectsOf(match.round, holder).find(isOwed);
        if (absentee === undefined) continue;
        fixtures.record(holder, absentee);
        absentees.set(match, group[absentee]);
      }
    };
    // A bye stands for that round's fixture, unless a late entry or a round paired otherwise has upset the order.
    attribute((round, holder) => gone.filter((member) => member === fixtures.opponentIn(round - 1, holder)));
    attribute(() => gone);
  }
  return absentees;
}

/**
 * Whether a leaver has played under half of their league, which is when leagues commonly strike the results out. `own`
 * are their matches in the stage.
 */
export function hasLeftEarly(stage: Stage, entrant: EntrantId, own: readonly Match[]): boolean {
  if (!isLeague(stage)) return false;
  const size = snakeGroups(stage.field, stage.groups).find((group) => group.includes(entrant))?.length ?? 0;
  const inAll = stage.matchSize === 2 ? (size - 1) * stage.legs : (roundRobin.rounds?.(stage.field.length, stage) ?? 0);
  const played = own.filter(
    ({ result, entrants }) => result?.outcome === 'played' && result.places[entrants.indexOf(entrant)],
  );
  return 2 * played.length < Math.min(inAll, stage.rounds ?? inAll);
}
