import { groupBy } from '../basics/lists.js';
import type { EntrantId } from '../tournament/entrant.js';
import type { Play } from '../tournament/play.js';
import { ranked, type StandingRow } from './row.js';
import { stageTable } from './stage-table.js';

export type { StandingRow };

/** Rows are in order, with seed deciding among those who share a rank. */
export interface Standings {
  overall: StandingRow[];
  stages: StandingRow[][];
}

export function standingsOf(play: Play): Standings {
  const stages = play.stages.map((stage) => stageTable(play, stage));
  return { overall: overallTable(stages), stages };
}

/** Everyone by the last stage they reached, the latest first, and the disqualified after all the rest. */
export function overallTable(stages: readonly (readonly StandingRow[])[]): StandingRow[] {
  const placed = new Set<EntrantId>();
  const tiers: StandingRow[][] = [];
  for (const table of stages.toReversed()) {
    const rest = table.filter((row) => !placed.has(row.entrant)).map((row) => ({ ...row }));
    for (const row of rest) placed.add(row.entrant);
    for (const tier of groupBy(rest, (row) => (row.isDisqualified ? -row.rank : row.rank)).values()) tiers.push(tier);
  }
  const bestRank = stages.findLast((table) => table.length > 0)?.[0]?.rank ?? 1;
  const isDisqualified = (tier: readonly StandingRow[]) => Number(tier.some((row) => row.isDisqualified));
  const rows = ranked(tiers.sort((a, b) => isDisqualified(a) - isDisqualified(b)));
  // A final that nobody won leaves first place empty here too.
  for (const row of rows) row.rank = Math.max(bestRank, row.rank);
  return rows;
}
