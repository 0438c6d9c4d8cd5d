import { figure, rounded } from '../../text/figure.js';
import { shortened } from '../../text/shortened.js';
import { words } from '../../text/words.js';
import { at, indexBy } from '../basics/lists.js';
import { readNameList } from '../claims/name-list.js';
import { FILLER, parseOrder } from '../claims/order.js';
import { mirrorObstacle } from '../mirrors/formats.js';
import { tidyName } from '../people/names.js';
import { Refusal } from '../refusal.js';
import { netAdjustments } from '../standings/adjustments.js';
import type { StandingRow } from '../standings/row.js';
import { holdSamePlace, isAcrossGroups, ordersAcrossGroups } from '../standings/tie-rulings.js';
import type { Entrant, EntrantId } from './entrant.js';
import { requireNotCancelled } from './life-cycle.js';
import type { Adjustment, Stage, TieRuling } from './stage.js';
import type { Tournament } from './tournament.js';

export const LARGEST_ADJUSTMENT = 10_000;
const MOST_ADJUSTMENTS = 1000;

/** Refuses where the stage has no table of points, or has one that Challonge works out for itself. */
export function requireOwnTable(tournament: Tournament, stages: readonly Stage[], stage: Stage): void {
  const { name, challongeRole } = tournament;
  requireNotCancelled(tournament);
  if (stage.kind === 'bracket') {
    const earlier = stages.findLast(({ kind }) => kind === 'points');
    const advice = earlier ? words.tableRule.nameStage({ stage: earlier.number }) : words.tableRule.ruleOnMatch;
    throw new Refusal(words.tableRule.inBracket({ name }), advice);
  }
  if (challongeRole === 'follow' || (challongeRole === 'mirror' && mirrorObstacle(stage, stage.field.length) === null))
    throw new Refusal(words.tableRule.onChallonge({ name }));
}

/** A bracket would hide them, and they would seem to have been lost. */
export function requireNoAdjustments(stage: Stage): void {
  if (stage.kind === 'bracket' && netAdjustments(stage).size > 0) throw new Refusal(words.tableRule.hasAdjustments);
}

/** On one line, as the document needs it. */
export const tidyReason = (typed: string | undefined): string | undefined => tidyName(typed ?? '') || undefined;

/** Before the first round anyone entered can be adjusted, since a league may start someone below zero. */
export function withAdjustment(stage: Stage, entrant: Entrant, given: Omit<Adjustment, 'entrant'>): Stage {
  const { adjustments = [], field } = stage;
  const [points, reason] = [given.points, tidyReason(given.reason)];
  if (points === 0 || rounded(points) !== points) throw new Refusal(words.tableRule.badPoints);
  if (reason === undefined) throw new Refusal(words.tableRule.noReason);
  if (field.length > 0 && !field.includes(entrant.id))
    throw new Refusal(words.tableRule.notInStage({ name: entrant.name, stage: stage.number }));
  if (adjustments.length >= MOST_ADJUSTMENTS) throw new Refusal(words.tableRule.tooMany({ most: MOST_ADJUSTMENTS }));
  return { ...stage, adjustments: [...adjustments, { entrant: entrant.id, points, reason }] };
}

export function entrantsListed(typed: string, entrants: readonly Entrant[]): Entrant[] {
  const unknown = (name: string) => new Refusal(words.tableRule.unknownName({ typed: shortened(name, 80) }));
  return readNameList(typed, entrants, { filler: FILLER, unknown }).listed.map(({ entrant }) => entrant);
}

/** The entrants that `typed` names, best first. They must be level on points in `table`, which is that of `stage`. */
export function levelOrder(
  typed: string,
  entrants: readonly Entrant[],
  stage: Stage,
  table: readonly StandingRow[],
): EntrantId[] {
  const named = entrantsListed(typed, entrants);
  if (named.length < 2 || new Set(parseOrder(typed, named).places).size < named.length)
    throw new Refusal(words.tableRule.noOrder);
  const rows = indexBy(table, ({ entrant }) => entrant);
  const rowOf = ({ id, name }: Entrant) => {
    const row = rows.get(id);
    if (row && !row.isAnnulled && !row.isDisqualified) return row;
    throw new Refusal(words.tableRule.noPlace({ name }));
  };
  const leader = at(named, 0);
  for (const other of named) {
    const [own, theirs] = [rowOf(leader), rowOf(other)];
    const pair = { first: leader.name, second: other.name };
    if (own.points !== theirs.points)
      throw new Refusal(words.tableRule.notLevel({ ...pair, own: figure(own.points), theirs: figure(theirs.points) }));
    if (own.recordValue !== theirs.recordValue) throw new Refusal(words.tableRule.otherRecords(pair));
  }
  const ruled = named.map(rowOf);
  // A new ruling would end the one that gave them their place in the group.
  const across = ordersAcrossGroups(stage, table).flat();
  const isPlacedByRuling = ruled.some(({ entrant, isRuled }) => isRuled && !across.includes(entrant));
  if (isAcrossGroups(ruled) && (isPlacedByRuling || !holdSamePlace(ruled, table)))
    throw new Refusal(words.tableRule.acrossGroups);
  return named.map(({ id }) => id);
}

/** Nobody is in two rulings, which could contradict each other. */
export function withoutRulingsOn(stage: Stage, entrants: readonly EntrantId[]): { stage: Stage; ended: TieRuling[] } {
  const { tieRulings = [] } = stage;
  const ended = tieRulings.filter(({ order }) => order.some((id) => entrants.includes(id)));
  return { stage: { ...stage, tieRulings: tieRulings.filter((ruling) => !ended.includes(ruling)) }, ended };
}

/** With `reword` applied to every reason, any of which may hold a name. */
export function withRewordedReasons(stage: Stage, reword: (text: string) => string): Stage {
  return {
    ...stage,
    adjustments: stage.adjustments?.map((one) => ({ ...one, reason: reword(one.reason) })),
    tieRulings: stage.tieRulings?.map((one) => ({ ...one, reason: one.reason && reword(one.reason) })),
  };
}
