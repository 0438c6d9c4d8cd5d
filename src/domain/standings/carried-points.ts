import { at } from '../basics/lists.js';
import type { EntrantId } from '../tournament/entrant.js';
import { levelled } from './level.js';
import type { StandingRow } from './row.js';

/** Changes the totals alone, so that tiebreaks come from the stage's own matches. */
export function addCarriedPoints(rows: readonly StandingRow[], carried: ReadonlyMap<EntrantId, number>): void {
  if (carried.size === 0) return;
  const totals = levelled(rows.map((row) => row.points + (carried.get(row.entrant) ?? 0)));
  for (const [index, row] of rows.entries()) {
    row.points = at(totals, index);
    row.carried = carried.get(row.entrant) ?? 0;
  }
}
