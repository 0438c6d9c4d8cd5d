import { at } from '../basics/lists.js';
import { isSameJson } from '../basics/same-json.js';
import { isBye, type Match } from '../tournament/match.js';
import type { Play } from '../tournament/play.js';
import type { Stage } from '../tournament/stage.js';
import { hasThresholds, NO_RECORD, winsAndLosses } from '../tournament/thresholds.js';
import { withMatches } from './cross-table.js';
import { type StageBasis, statusesIn } from './stage-basis.js';

/** More than this would hold up other work, which a rebuild does not. */
const MOST_CHANGED_SEATS = 1000;

/**
 * The basis of the current stage for a later state of its play, written again only for those whose matches differ.
 * It is `null` wherever a change may reach further, or reach an earlier stage's table.
 */
export function updatedBasis(basis: StageBasis, play: Play): StageBasis | null {
  if (!hasSameStages(basis.play, play) || !hasSameEntrants(basis, play)) return null;
  if (basis.play.matches.length !== play.matches.length) return null;
  const [before, now]: [Match[], Match[]] = [[], []];
  let seats = 0;
  for (const index of differences(basis.play.matches, play.matches)) {
    const [old, match] = [at(basis.play.matches, index), at(play.matches, index)];
    seats += match.entrants.length;
    if (seats > MOST_CHANGED_SEATS || !reachesOnlyItsEntrants(basis, old, match)) return null;
    before.push(old);
    now.push(match);
  }

  const ledger = withMatches(basis.ledger, before.flatMap(basis.counted), now.flatMap(basis.counted));
  if (!ledger) return null;
  const stage = at(play.stages, play.stages.length - 1);
  const statuses = play.entrants === basis.play.entrants ? basis.statuses : statusesIn(play, stage);
  const records = hasThresholds(stage) ? updatedRecords(basis, before, now) : basis.records;
  return { ...basis, play, stage, ledger, statuses, records };
}

/** A match that has not changed is the same object, so none has to be looked into. */
function differences(before: readonly Match[], now: readonly Match[]): number[] {
  const indexes: number[] = [];
  for (let index = 0; index < now.length; index++) if (before[index] !== now[index]) indexes.push(index);
  return indexes;
}

const areSame = <Item>(a: readonly Item[], b: readonly Item[], isSame = (one: Item, other: Item) => one === other) =>
  a === b || (a.length === b.length && a.every((item, index) => isSame(item, b[index] as Item)));

/** The current stage's rulings are applied as its table is drawn, so they may differ. */
function hasSameStages(before: Play, now: Play): boolean {
  const rulesOf = (stage: Stage) => {
    const rulings = stage.number === now.stages.length && { adjustments: undefined, tieRulings: undefined };
    return JSON.stringify({ ...stage, ...rulings, field: undefined });
  };
  return areSame(before.stages, now.stages, (a, b) => rulesOf(a) === rulesOf(b) && areSame(a.field, b.field));
}

/** Leaving or coming back changes which matches count only with an annulment, but it may show in an earlier stage. */
function hasSameEntrants({ play: before, stage }: StageBasis, now: Play): boolean {
  const mayLeave = now.stages.length === 1 && !stage.annulled?.length;
  return areSame(
    before.entrants,
    now.entrants,
    (a, b) => a === b || (a.id === b.id && a.seed === b.seed && (mayLeave || a.status === b.status)),
  );
}

function reachesOnlyItsEntrants({ stage, ledger, annulled }: StageBasis, before: Match, now: Match): boolean {
  if (now.stage !== stage.number) return false;
  if ((['number', 'stage', 'round', 'group'] as const).some((field) => before[field] !== now[field])) return false;
  if (before.entrants.length !== now.entrants.length) return false;
  if (!isSameJson(before.bracket, now.bracket)) return false;
  // A result decides how long its entrants' later matches are, and so what a walkover in one is worth.
  if (stage.laterBestOf && hasThresholds(stage) && now.round < ledger.lastPairedRound) return false;
  // Which leaver a bye stood in for depends on all the other byes.
  if (annulled.size > 0 && (isBye(before) || isBye(now))) return false;
  // Whoever a bracket moves into a seat is in the table already, and stays in it.
  const isFed = (seat: number) =>
    annulled.size === 0 && now.group === undefined && 'match' in (now.bracket?.sources[seat] ?? {});
  return now.entrants.every(
    (entrant, seat) =>
      entrant === before.entrants[seat] || (isFed(seat) && (entrant === null || ledger.indexes.has(entrant))),
  );
}

function updatedRecords({ records }: StageBasis, before: readonly Match[], now: readonly Match[]) {
  const updated = new Map(records);
  const add = (matches: readonly Match[], sign: number) => {
    for (const [entrant, { wins, losses }] of winsAndLosses(matches)) {
      const record = updated.get(entrant) ?? NO_RECORD;
      updated.set(entrant, { wins: record.wins + sign * wins, losses: record.losses + sign * losses });
    }
  };
  add(before, -1);
  add(now, 1);
  return updated;
}
