import { at, groupBy, highest, lookUp } from '../basics/lists.js';
import { editionOf, type Stage, type TiebreakName } from '../tournament/stage.js';
import { hasThresholds } from '../tournament/thresholds.js';
import { type CrossTable, sheetIn } from './cross-table.js';
import { levelled, tiersBy } from './level.js';
import { goodStanding, matchesIn, ranked, type StandingRow } from './row.js';
import { leadOf } from './separation.js';
import { ordersAcrossGroups, withOrdersAcrossGroups, withTieRulings } from './tie-rulings.js';
import { TIEBREAKS } from './tiebreaks.js';

type Tier = StandingRow[];

/** Ranks rows, given in seed order, by points and then by each tiebreak among those still level in their group. */
export function pointsTable(rows: readonly StandingRow[], stage: Stage, table: CrossTable): StandingRow[] {
  const tiers = partedBy(partingsOf(stage, table), scoreGroups(rows, stage));
  if (rows.every((row) => row.group === undefined)) return ranked(tiers);
  const inOneOrder = merged(rankedInGroups(tiers, stage), stage.tiebreaks).map((tier) => inSeedOrder(tier, table));
  return ranked(withOrdersAcrossGroups(inOneOrder, ordersAcrossGroups(stage, rows)));
}

/** Those who are level before any tiebreak, group by group and the best first. */
export function scoreGroups(rows: readonly StandingRow[], stage: Stage): Tier[] {
  return [...groupBy(rows, (row) => row.group).values()]
    .flatMap((group) => tiersBy(group, goodStanding))
    .flatMap((tier) => (hasThresholds(stage) ? tiersBy(tier, (row) => row.recordValue ?? 0) : [tier]))
    .flatMap((tier) => tiersBy(tier, (row) => row.points));
}

/** Parts those who are level on everything before it, and gives them its values. It reads nobody else's row. */
export type Parting = (tier: Tier) => Tier[];

/** What parts a score group, in turn. */
export function partingsOf(stage: Stage, table: CrossTable): Parting[] {
  const partings = stage.tiebreaks.map((name) => partingBy(name, table, stage));
  // The rulebook leaves nobody level: the starting seed is its last tiebreak.
  if (hasThresholds(stage)) partings.push((tier) => tier.map((row) => [row]));
  // A ruling moves entrants between any of a score group's tiers.
  return stage.tieRulings?.length ? [(level) => withTieRulings(partedBy(partings, [level]), stage)] : partings;
}

function partedBy(partings: readonly Parting[], tiers: Tier[]): Tier[] {
  return partings.reduce((level, parting) => level.flatMap(parting), tiers);
}

/** Gives each row its rank in its group, and returns each group's tiers. */
export function rankedInGroups(tiers: readonly Tier[], stage: Stage): Tier[][] {
  const groups = [...groupBy(tiers, (tier) => at(tier, 0).group).values()];
  for (const group of groups) {
    const members = ranked(group, 'groupRank');
    const groupMatches = highest(members.map(matchesIn));
    if (editionOf(stage) > 1) for (const row of members) row.groupMatches = groupMatches;
  }
  return groups;
}

function partingBy(name: TiebreakName, table: CrossTable, stage: Stage): Parting {
  const { further, isRelative } = TIEBREAKS[name];
  const measure = TIEBREAKS[name].measure(table);
  const sheetsOf = (tier: Tier) => tier.map((row) => sheetIn(table, row.entrant));

  const furtherOf = (tier: Tier) => (tier.length > 1 && further?.measure(sheetsOf(tier))) || [];
  // The first edition applied head to head once, and had no tiebreak with further values.
  const isRepeated = isRelative && (editionOf(stage) > 1 || further !== undefined);

  /** Measures those who were left level among themselves alone, for as long as that parts any of them. */
  function brokenAgain(tier: Tier): Tier[] {
    if (tier.length === 1) return [tier];
    const later = furtherOf(tier);
    const lists = measure(sheetsOf(tier)).map((value, index) => [value, ...(later[index] ?? [])]);
    const parts = partedInTurn(name, tier, new Map(tier.map((row, index) => [row, at(lists, index)])));
    return parts.length === 1 ? parts : parts.flatMap(brokenAgain);
  }

  return (tier) => {
    const values = levelled(measure(sheetsOf(tier)));
    for (const [index, row] of tier.entries()) row.tiebreaks[name] = at(values, index);
    if (tier.length === 1) return [tier];
    const lists = new Map(furtherOf(tier).map((list, index) => [at(tier, index), list]));
    const level = tiersBy(tier, (row) => row.tiebreaks[name] ?? 0);
    const parts = further ? level.flatMap((part) => partedInTurn(name, part, lists)) : level;
    return isRepeated && parts.length > 1 ? parts.flatMap(brokenAgain) : parts;
  };
}

/** Parts a tier by its rows' lists of values, in turn. The rows keep the values as far as those part anybody. */
function partedInTurn(name: TiebreakName, tier: Tier, lists: ReadonlyMap<StandingRow, number[]>, from = 0): Tier[] {
  const turns = tier.length > 1 ? (lists.get(at(tier, 0))?.length ?? 0) : 0;
  for (let turn = from; turn < turns; turn++) {
    const values = levelled(tier.map((row) => at(lookUp(lists, row), turn)));
    if (values.every((value) => value === values[0])) continue;
    for (const [index, row] of tier.entries()) {
      const used = [...lookUp(lists, row).slice(from, turn), at(values, index)];
      row.reapplied = { ...row.reapplied, [name]: [...(row.reapplied?.[name] ?? []), ...used] };
    }
    const parts = tiersBy(tier, (row) => row.reapplied?.[name]?.at(-1) ?? 0);
    return parts.flatMap((part) => partedInTurn(name, part, lists, turn + 1));
  }
  return [tier];
}

/** One order for all groups: the best record among those next in each, so that no group's own order is upset. */
function merged(groups: readonly (readonly Tier[])[], tiebreaks: readonly TiebreakName[]): Tier[] {
  const next = (queue: readonly Tier[]) => at(at(queue, queue.length - 1), 0);

  const tiers: Tier[] = [];
  let queues = groups.map((group) => group.toReversed());
  while (queues.length > 0) {
    let best: Tier[][] = [];
    for (const queue of queues) {
      const ahead = best[0] ? leadOf(next(queue), next(best[0]), tiebreaks) : 1;
      if (ahead > 0) best = [queue];
      else if (ahead === 0) best.push(queue);
    }
    tiers.push(best.flatMap((queue) => queue.pop() ?? []));
    queues = queues.filter((queue) => queue.length > 0);
  }
  return tiers;
}

export function inSeedOrder(tier: Tier, { indexes }: CrossTable): Tier {
  return tier.toSorted((a, b) => lookUp(indexes, a.entrant) - lookUp(indexes, b.entrant));
}
