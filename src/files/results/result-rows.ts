import type { Adjustment, Choices } from '../../domain/imports/sheet-reading.js';
import type { ImportedResult } from '../../domain/rating/imported.js';
import type { Text } from '../../text/text.js';
import { words } from '../../text/words.js';
import { excerpt, type Faults, remembered, Unreadable } from '../sheet/faults.js';
import { cellAt, type SheetRow } from '../sheet/rows.js';
import type { Dates } from './dates.js';
import type { FieldTable } from './fields.js';
import type { ResultColumns } from './headed.js';
import type { ResultsLayout } from './layout-shape.js';
import type { ResultList, SheetResult } from './packed-results.js';
import { isUnplayed } from './result-words.js';

/** What a reader of one layout is given. It adds the rows that it cannot read to `faults`. */
export interface ResultRows {
  readonly table: FieldTable;
  readonly layout: ResultsLayout;
  readonly choices: Choices;
  readonly dayOf: Dates['dayOf'];
  readonly faults: Faults;
}

export type RowResult = ImportedResult | Unreadable;

export const NO_RESULT = new Unreadable(words.rowFault.noResult);

export interface RowsRead {
  readonly results: readonly SheetResult[] | ResultList;
  readonly adjustments: readonly Adjustment[];
  readonly notes: readonly Text[];
  /** What the reader used columns without a role for, by their index. */
  readonly labels?: ReadonlyMap<number, Text>;
}

const markedAs = remembered((cell) => new Unreadable(words.rowFault.marked({ cell: excerpt(cell) })));

/** Why a row is no result, if its status says that it was not played. */
export function unplayed(row: SheetRow, { columns }: FieldTable, { status, score, outcome }: ResultColumns) {
  const said = [status, score, outcome].map((column) => cellAt(row, column)).find(isUnplayed);
  if (said) return markedAs(said);
  const asksIfPlayed = /played|complete|finished/.test(columns[status ?? -1]?.key ?? '');
  return asksIfPlayed && /^(?:no?|false|0)$/i.test(cellAt(row, status))
    ? new Unreadable(words.rowFault.notPlayed)
    : null;
}
