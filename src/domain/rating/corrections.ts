import { isSameJson } from '../basics/same-json.js';
import { type HistoryEntry, outcomeThatCounts } from './history.js';
import { isFrozen, type Ranking } from './ranking.js';

export interface Correction {
  readonly entry: HistoryEntry;
  readonly change: Partial<Pick<HistoryEntry, 'state' | 'outcome' | 'event' | 'importNumber'>>;
}

/** A frozen entry is stored as corrected, and goes on being rated as it was. */
function corrected(ranking: Ranking, { entry, change }: Correction): HistoryEntry {
  const next = { ...entry, ...change, frozenAs: undefined };
  const counted = outcomeThatCounts(entry);
  return isFrozen(ranking, entry) && !isSameJson(counted, outcomeThatCounts(next))
    ? { ...next, frozenAs: counted }
    : next;
}

/** The entries that change. `isRewritten` where the ratings must be replayed, `isHeld` where a change moves none yet. */
export function applyCorrections(ranking: Ranking, corrections: readonly Correction[]) {
  const changes = corrections
    .map((correction) => ({ before: correction.entry, after: corrected(ranking, correction) }))
    .filter(({ before, after }) => !isSameJson(before, after));
  return {
    changed: changes.map(({ after }) => after),
    isHeld: changes.some(({ after }) => after.frozenAs !== undefined),
    isRewritten: changes.some(({ before, after }) => !isSameJson(outcomeThatCounts(before), outcomeThatCounts(after))),
  };
}
