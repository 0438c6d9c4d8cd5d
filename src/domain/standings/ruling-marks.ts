import { digits, rounded } from '../../text/figure.js';
import { listed } from '../../text/listed.js';
import { present, type Text } from '../../text/text.js';
import { words } from '../../text/words.js';
import { nameIn, type Roster } from '../tournament/roster.js';
import type { Stage, TieRuling } from '../tournament/stage.js';
import type { StandingRow } from './row.js';
import { lapsedRulings } from './tie-rulings.js';

const MOST_NAMED = 4;

export const signedFigure = (points: number): Text => digits(`${points > 0 ? '+' : ''}${rounded(points)}`);

/** What stands beside a row that staff have had a hand in. */
export function rulingMarks({ adjustment, isRuled }: StandingRow): Text[] {
  return present([
    adjustment !== undefined && words.rulingMark.adjusted({ points: signedFigure(adjustment) }),
    isRuled && words.rulingMark.ruled,
  ]);
}

export const isMarked = (row: StandingRow): boolean => rulingMarks(row).length > 0;

export function ruledNames({ order }: TieRuling, roster: Roster): Text {
  return listed(
    order.map((id) => nameIn(roster, id)),
    MOST_NAMED,
  );
}

/** `tables` are those of `stages`, in the same order. */
export function lapsesIn(stages: readonly Stage[], tables: readonly (readonly StandingRow[])[], roster: Roster) {
  return stages.flatMap((stage, index) =>
    lapsedRulings(stage, tables[index] ?? []).map((ruling) => ({
      stage: stage.number,
      ruling,
      note: words.rulingMark.lapsed({ names: ruledNames(ruling, roster) }),
    })),
  );
}
