import { digits } from '../../text/figure.js';
import type { Text } from '../../text/text.js';
import { words } from '../../text/words.js';
import type { TiebreakName } from '../tournament/stage.js';
import { areLevel } from './level.js';
import { goodStanding, matchesIn, type StandingRow } from './row.js';
import { TIEBREAKS } from './tiebreaks.js';

interface Figures {
  readonly own: number;
  readonly theirs: number;
}

/** The first figure on which two records differ. */
export type Difference = Figures &
  (
    | { readonly by: 'record' | 'points' | 'points-per-match' }
    | { readonly by: 'tiebreak'; readonly tiebreak: TiebreakName; readonly how?: 'again' | 'per-match' }
  );

const differ = ({ own, theirs }: Figures) => own !== theirs && !areLevel(own, theirs);

/** Groups that have played different numbers of matches are compared match for match. */
export function firstDifference(
  row: StandingRow,
  other: StandingRow,
  tiebreaks: readonly TiebreakName[],
): Difference | null {
  const isSameGroup = row.group === other.group;
  const isUneven = row.groupMatches !== other.groupMatches;
  const figures = (figureOf: (one: StandingRow) => number) => ({ own: figureOf(row), theirs: figureOf(other) });

  const records = figures((one) => one.recordValue ?? 0);
  if (differ(records)) return { by: 'record', ...records };
  const points = figures((one) => one.points);
  if (!isUneven && differ(points)) return { by: 'points', ...points };
  if (!isSameGroup) {
    // The first edition counts no group's matches, and looks at each entrant's own only where points are level.
    const perMatch = figures((one) => one.points / Math.max(1, one.groupMatches ?? matchesIn(one)));
    if (differ(perMatch)) return { by: 'points-per-match', ...perMatch };
  }
  for (const tiebreak of tiebreaks) {
    const { isRelative, scale } = TIEBREAKS[tiebreak];
    if (isRelative && !isSameGroup) continue;
    const divisor = (one: StandingRow) => (isUneven && scale ? Math.max(1, scale(one.groupMatches ?? 1)) : 1);
    const values = figures((one) => (one.tiebreaks[tiebreak] ?? 0) / divisor(one));
    if (differ(values)) return { by: 'tiebreak', tiebreak, ...values, ...(isUneven && scale && { how: 'per-match' }) };
    if (!isSameGroup) continue;
    for (const time of row.reapplied?.[tiebreak]?.keys() ?? []) {
      const again = figures((one) => one.reapplied?.[tiebreak]?.[time] ?? 0);
      if (differ(again)) return { by: 'tiebreak', tiebreak, ...again, how: 'again' };
    }
  }
  return null;
}

/** Above 0 where the first has the better record, and 0 where nothing parts them. */
export function leadOf(row: StandingRow, other: StandingRow, tiebreaks: readonly TiebreakName[]): number {
  if (goodStanding(row) !== goodStanding(other)) return goodStanding(row) - goodStanding(other);
  const difference = firstDifference(row, other, tiebreaks);
  return difference ? difference.own - difference.theirs : 0;
}

/** The tiebreak that parts two entrants, by name and as it was applied. */
export function tiebreakLabel({ tiebreak, how }: Extract<Difference, { by: 'tiebreak' }>): Text {
  const { label, further } = TIEBREAKS[tiebreak];
  if (how === 'again') return further?.label ?? words.tiebreakUse.again({ tiebreak: label });
  return how === 'per-match' ? words.tiebreakUse.perMatch({ tiebreak: label }) : label;
}

/** "2", or where it was applied again "2 → 1". */
export function tiebreakText({ tiebreaks, reapplied }: StandingRow, name: TiebreakName): Text {
  return digits([tiebreaks[name] ?? 0, ...(reapplied?.[name] ?? [])].map(TIEBREAKS[name].format).join(' → '));
}
