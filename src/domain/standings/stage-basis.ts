import type { Steps } from '../basics/steps.js';
import { groupNumbers } from '../pairing/by-hand.js';
import { traitsOf } from '../pairing/traits.js';
import { scoresByOutcome } from '../scoring/built-in.js';
import type { EntrantId, EntrantStatus } from '../tournament/entrant.js';
import type { Match } from '../tournament/match.js';
import type { Play } from '../tournament/play.js';
import type { Stage } from '../tournament/stage.js';
import { hasThresholds, type WinsAndLosses, winsAndLosses } from '../tournament/thresholds.js';
import { annulledIn, matchCounter } from './annulment.js';
import { type Ledger, ledgerOf } from './cross-table.js';
import { carriedPoints } from './stage-points.js';

/** What a stage's table is drawn from. Nothing else in drawing it has to go through all of its matches. */
export interface StageBasis {
  readonly play: Play;
  readonly stage: Stage;
  readonly ledger: Ledger;
  /** A match as the table counts it, if it does. */
  readonly counted: (match: Match) => Match[];
  /** Of those who are not playing. */
  readonly statuses: ReadonlyMap<EntrantId, EntrantStatus>;
  readonly annulled: ReadonlySet<EntrantId>;
  readonly groups: ReadonlyMap<EntrantId | null, number>;
  readonly carried: ReadonlyMap<EntrantId, number>;
  /** Only in a Swiss with thresholds. */
  readonly records: ReadonlyMap<EntrantId, WinsAndLosses>;
  readonly isRacing: boolean;
}

export function* basisOf(play: Play, stage: Stage): Steps<StageBasis> {
  const matches = play.matches.filter((match) => match.stage === stage.number);
  const counted = matchCounter(play, stage, matches);
  const annulled = annulledIn(play, stage);
  const listed = listedIn(play, stage, matches);
  return {
    play,
    stage,
    ledger: yield* ledgerOf(stage, annulled.size > 0 ? matches.flatMap(counted) : matches, listed),
    counted,
    statuses: statusesIn(play, stage),
    annulled,
    groups: groupsIn(stage, matches),
    carried: carriedPoints(play, stage),
    records: winsAndLosses(hasThresholds(stage) ? matches : []),
    isRacing: isToldInPlaces(stage, matches),
  };
}

/** Whoever went on to a later stage ended this one in good standing, whatever became of them there. */
export function statusesIn(play: Play, stage: Stage): Map<EntrantId, EntrantStatus> {
  const wentOn = new Set(play.stages.slice(stage.number).flatMap((later) => later.field));
  const gone = play.entrants.filter(({ id, status }) => status !== 'active' && !wentOn.has(id));
  return new Map(gone.map(({ id, status }) => [id, status]));
}

/** Pods in which only a win scores keep wins and losses, since those are what their points come from. */
function isToldInPlaces(stage: Stage, matches: readonly Match[]): boolean {
  if (stage.matchSize === 2 || !matches.some(({ entrants }) => entrants.length > 2)) return false;
  const isRaceFormat = !scoresByOutcome({ scoring: traitsOf(stage).defaultScoring, points: null });
  return stage.kind === 'bracket' || isRaceFormat || !scoresByOutcome(stage);
}

/** In seed order: everyone paired, and those whose turn is sure to come because they made a cut or are in a league. */
function listedIn(play: Play, stage: Stage, matches: readonly Match[]): EntrantId[] {
  const listed = new Set<EntrantId | null>(stage.number > 1 || traitsOf(stage).hasFixedSchedule ? stage.field : []);
  for (const match of matches) for (const entrant of match.entrants) listed.add(entrant);
  const bySeed = play.entrants.toSorted((a, b) => a.seed - b.seed).map((entrant) => entrant.id);
  return [...new Set([...stage.field, ...bySeed])].filter((entrant) => listed.has(entrant));
}

/** The group each has played in or, until they have, the one they were dealt to. */
function groupsIn(stage: Stage, matches: readonly Match[]): Map<EntrantId | null, number> {
  const groups = new Map<EntrantId | null, number>(groupNumbers(stage.field, stage.groups));
  for (const { group, entrants } of matches) {
    if (group !== undefined) for (const entrant of entrants) groups.set(entrant, group);
  }
  return groups;
}
