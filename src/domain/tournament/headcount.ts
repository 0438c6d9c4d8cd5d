import type { Entrant } from './entrant.js';
import type { Stage } from './stage.js';

/** Everyone who has been in a tournament since it started. Those who left before then never were. */
export interface Headcount {
  /** Those who have left included. */
  readonly entered: number;
  readonly dropped: number;
  readonly disqualified: number;
}

/** How many have been in these stages. Nobody is in one field twice. */
function enteredIn(stages: readonly Stage[]): number {
  const [first, ...later] = stages;
  if (!first) return 0;
  const added = new Set(later.flatMap(({ field }) => field));
  if (added.size > 0) for (const id of first.field) added.delete(id);
  return first.field.length + added.size;
}

/** `null` before the start. `entrants` need hold only those who have left. */
export function headcountOf(stages: readonly Stage[], entrants: readonly Entrant[]): Headcount | null {
  const entered = enteredIn(stages);
  if (entered === 0) return null;
  const field = new Set(entrants.length > 0 ? stages.flatMap((stage) => stage.field) : []);
  const those = (wanted: Entrant['status']) =>
    entrants.filter(({ id, status }) => status === wanted && field.has(id)).length;
  return { entered, dropped: those('dropped'), disqualified: those('disqualified') };
}
