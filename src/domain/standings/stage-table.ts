import { at, sum } from '../basics/lists.js';
import { atOnce } from '../basics/steps.js';
import type { EntrantId } from '../tournament/entrant.js';
import type { Play } from '../tournament/play.js';
import type { Stage } from '../tournament/stage.js';
import { fateOf, hasThresholds, NO_RECORD, recordValue } from '../tournament/thresholds.js';
import { addAdjustments } from './adjustments.js';
import { bracketTable } from './bracket-table.js';
import { addCarriedPoints } from './carried-points.js';
import type { CrossTable } from './cross-table.js';
import { finishesOf } from './finishes.js';
import { pointsTable } from './points-table.js';
import { type StandingRow, unrankedRow } from './row.js';
import { placesOf } from './score-sheet.js';
import { basisOf, type StageBasis } from './stage-basis.js';

/** More than any record is worth. */
const IN_CONTENTION = 10_000_000;

/** One stage's table, from its own matches and any points that it carries over. */
export function stageTable(play: Play, stage: Stage): StandingRow[] {
  return tableFrom(atOnce(basisOf(play, stage)));
}

export function tableFrom(basis: StageBasis): StandingRow[] {
  const { play, stage } = basis;
  const rows = unrankedRows(basis);
  const crossTable = crossTableOf(basis);
  if (rows.length === 0) return rows;
  if (stage.kind === 'points') return pointsTable(rows, stage, crossTable);
  const matches = play.matches.filter((match) => match.stage === stage.number);
  return bracketTable(rows, matches, crossTable.hasLeft, stage.grandFinal === 'none');
}

export function crossTableOf({ ledger, statuses }: StageBasis): CrossTable {
  return { ...ledger, hasLeft: (entrant: EntrantId) => statuses.has(entrant) };
}

/** In seed order, with all but their tiebreaks and ranks. */
export function unrankedRows(basis: StageBasis): StandingRow[] {
  const { stage, ledger, groups, statuses, annulled, isRacing } = basis;
  const rows = ledger.sheets.map((sheet) => {
    const row = unrankedRow(sheet, stage.number);
    if (isRacing) row.finishes = finishesOf(placesOf(sheet));
    if (stage.scorePoints) row.score = sum(sheet.lines.map(({ kind, scored }) => (kind === 'played' ? scored : 0)));
    return row;
  });
  const mark = (entrant: EntrantId | null, marks: Partial<StandingRow>) => {
    const index = entrant === null ? undefined : ledger.indexes.get(entrant);
    if (index !== undefined) Object.assign(at(rows, index), marks);
  };
  for (const [entrant, group] of groups) mark(entrant, { group });
  for (const [entrant, status] of statuses) if (status === 'disqualified') mark(entrant, { isDisqualified: true });
  for (const entrant of annulled) mark(entrant, { isAnnulled: true });
  if (stage.kind === 'bracket') return rows;
  if (hasThresholds(stage)) addFates(rows, basis);
  addCarriedPoints(rows, basis.carried);
  addAdjustments(rows, stage);
  return rows;
}

function addFates(rows: readonly StandingRow[], { stage, records, statuses }: StageBasis): void {
  for (const row of rows) {
    const record = records.get(row.entrant) ?? NO_RECORD;
    const fate = fateOf(stage, record);
    // With losses alone, the last one left may have fewer wins than someone who is out.
    const isInContention = fate ? fate === 'through' : !statuses.has(row.entrant);
    row.recordValue = recordValue(record) + (isInContention ? IN_CONTENTION : 0);
    if (fate) row.fate = fate;
  }
}
