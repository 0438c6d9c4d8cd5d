import { at, groupBy, indexBy, lookUp } from '../basics/lists.js';
import type { EntrantId } from '../tournament/entrant.js';
import type { Stage, TieRuling } from '../tournament/stage.js';
import { goodStanding, type StandingRow } from './row.js';

type Tier = StandingRow[];

export function areLevelOnPoints(row: StandingRow, other: StandingRow): boolean {
  return row.group === other.group && haveSamePoints(row, other);
}

const haveSamePoints = (row: StandingRow, other: StandingRow) =>
  row.points === other.points && row.recordValue === other.recordValue && goodStanding(row) === goodStanding(other);

export const isAcrossGroups = (rows: readonly StandingRow[]): boolean =>
  rows.some(({ group }) => group !== rows[0]?.group);

/** Whether each holds the same place of a group alone, as those do whom a cut compares. */
export function holdSamePlace(rows: readonly StandingRow[], table: readonly StandingRow[]): boolean {
  const place = rows[0]?.groupRank;
  const holders = table.filter(({ groupRank }) => place !== undefined && groupRank === place);
  return rows.every(
    (row) => row.groupRank === place && holders.filter(({ group }) => group === row.group).length === 1,
  );
}

/** Whether one ruling has put both in order, so that no tiebreak parts them. */
export function isOneRuling({ tieRulings = [] }: Stage, row: StandingRow, other: StandingRow): boolean {
  const namesBoth = ({ order }: TieRuling) => order.includes(row.entrant) && order.includes(other.entrant);
  return row.isRuled === true && tieRulings.some(namesBoth);
}

/** Each ruling with the rows that it orders, which are `null` for as long as they are not level. */
function judged({ tieRulings = [] }: Pick<Stage, 'tieRulings'>, table: readonly StandingRow[]) {
  if (tieRulings.length === 0) return [];
  const byEntrant = indexBy(table, ({ entrant }) => entrant);
  return tieRulings.map((ruling) => {
    const rows = ruling.order.flatMap((entrant) => byEntrant.get(entrant) ?? []);
    const holds =
      rows.length === ruling.order.length &&
      rows.every((row) => haveSamePoints(row, at(rows, 0))) &&
      (!isAcrossGroups(rows) || holdSamePlace(rows, table));
    return { ruling, rows: holds ? rows : null };
  });
}

export function lapsedRulings(stage: Pick<Stage, 'tieRulings'>, table: readonly StandingRow[]): TieRuling[] {
  return judged(stage, table).flatMap(({ ruling, rows }) => (rows ? [] : [ruling]));
}

/** Those whom a ruling names take the places that they held between them, in its order. Nobody else's rank changes. */
export function withTieRulings(tiers: Tier[], stage: Stage): Tier[] {
  let ruled = tiers;
  for (const { rows } of judged(stage, tiers.flat()))
    if (rows && !isAcrossGroups(rows)) ruled = inRuledOrder(ruled, rows);
  return ruled;
}

/** The order of each ruling across groups that holds. `table` has its groups' ranks. */
export function ordersAcrossGroups(stage: Stage, table: readonly StandingRow[]): (readonly EntrantId[])[] {
  return judged(stage, table).flatMap(({ ruling, rows }) => (rows && isAcrossGroups(rows) ? [ruling.order] : []));
}

/** As within a group, except that nobody passes someone who is ahead of them in their own. */
export function withOrdersAcrossGroups<Row extends StandingRow>(
  tiers: Row[][],
  orders: readonly (readonly EntrantId[])[],
): Row[][] {
  if (orders.length === 0) return tiers;
  const rows = indexBy(tiers.flat(), ({ entrant }) => entrant);
  const ruled = orders.map((order) => order.flatMap((entrant) => rows.get(entrant) ?? []));
  const ruledAhead = new Map(ruled.flatMap((order) => order.map((row, index) => [row, order[index - 1]] as const)));
  const groups = groupBy([...rows.values()], ({ group }) => group);
  const unplaced = new Set<Row | undefined>(rows.values());
  const isNext = (row: Row) =>
    unplaced.has(row) &&
    !unplaced.has(ruledAhead.get(row)) &&
    !lookUp(groups, row.group).some((mate) => unplaced.has(mate) && (mate.groupRank ?? 0) < (row.groupRank ?? 0));

  const swapped = ruled.reduce((all, order) => inRuledOrder(all, order), tiers);
  const placed: Row[][] = [];
  for (;;) {
    const next = swapped.find((tier) => tier.some(isNext))?.filter(isNext);
    if (!next) return placed;
    placed.push(next);
    for (const row of next) unplaced.delete(row);
  }
}

function inRuledOrder<Row extends StandingRow>(tiers: readonly Row[][], order: readonly Row[]): Row[][] {
  const named = new Set(order);
  for (const row of order) row.isRuled = true;
  let next = 0;
  return tiers.flatMap((tier) => {
    const first = tier.findIndex((row) => named.has(row));
    if (first < 0) return [tier];
    const others = tier.filter((row) => !named.has(row));
    const count = tier.length - others.length;
    const placed = order.slice(next, next + count);
    next += count;
    return [others.toSpliced(first, 0, at(placed, 0)), ...placed.slice(1).map((row) => [row])];
  });
}
