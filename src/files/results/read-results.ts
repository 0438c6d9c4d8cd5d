import type { ResultsReading } from '../../domain/imports/results.js';
import { type Choices, DATE_KEY, openQuestion } from '../../domain/imports/sheet-reading.js';
import { Refusal } from '../../domain/refusal.js';
import type { Text } from '../../text/text.js';
import { words } from '../../text/words.js';
import { Faults, Unreadable } from '../sheet/faults.js';
import { cellAt, type SheetRow } from '../sheet/rows.js';
import { readSheet } from '../sheet/sheet.js';
import type { HeadedTable } from '../sheet/table.js';
import { filledDown } from './as-above.js';
import { type DateContext, readDates } from './dates.js';
import { readDuels } from './duels.js';
import type { FieldTable } from './fields.js';
import { findResultsLayout } from './layout.js';
import type { ResultsLayout } from './layout-shape.js';
import { ResultList } from './packed-results.js';
import { readPlacings } from './placings.js';
import { regrouped } from './regroup.js';
import { reshaped } from './reshape.js';
import { RESULT_ROLES, type ResultRole } from './roles.js';
import { seatLabels } from './seat-columns.js';
import { readSeats } from './seats.js';
import { isHeadingRow, mainTable } from './sections.js';

const READERS = { placings: readPlacings, seats: readSeats, duels: readDuels, 'winner-first': readDuels };
const PLACINGS_FIT = 2;

/** The results in an unpacked sheet, and how it was understood. */
export async function readResults(
  bytes: Buffer,
  choices: Choices,
  context: DateContext,
): Promise<{ reading: ResultsReading; results: ResultList }> {
  const sheet = await readSheet(bytes, choices, fitOf);
  const faults = new Faults();
  const grouping = regrouped(tableIn(sheet.rows, choices, faults), choices);
  const written = reshaped(grouping.table);
  refuseLeaderboard(written);
  const layout = findResultsLayout(written, choices);
  const { table, ...blanks } = filledDown(written, layout, choices);
  const dateCells = new Set<string>();
  for (const row of table.rows) dateCells.add(cellAt(row, layout.mapping.date));
  const dates = readDates(dateCells, choices, context);
  const undated = dateCells.has('') ? (dateCells.size === 1 ? 'all' : 'some') : 'none';

  const readRows = READERS[layout.kind];
  const read = layout.missing ? null : readRows({ table, layout, choices, dayOf: dates.dayOf, faults });
  // Nothing else is worth asking until the tab is known.
  const tabs = sheet.hasRivalTab && !layout.missing ? sheet.adjustments.map((tab) => ({ ...tab, chosen: null })) : null;
  const adjustments = [
    ...(tabs ?? []),
    ...grouping.adjustments.filter(({ chosen }) => chosen === null),
    ...layout.adjustments,
    ...RESULT_ROLES.adjustments(layout.mapping, table.columns, layout.missing),
    ...dates.adjustments,
    ...(read?.adjustments ?? []),
    ...blanks.adjustments,
    ...grouping.adjustments.filter(({ chosen }) => chosen !== null),
    table.adjustment,
    ...(tabs ? [] : sheet.adjustments),
  ];
  const isAsking = openQuestion({ adjustments }) !== undefined || (undated === 'all' && !choices[DATE_KEY]);
  const guess = layout.isGuess ? [words.resultLayout.guessed] : [];
  const reading: ResultsReading = {
    columns: described(table, layout, read?.labels),
    adjustments,
    notes: [
      ...sheet.notes,
      ...table.notes,
      ...guess,
      ...layout.notes,
      ...blanks.notes,
      ...dates.notes,
      ...(read?.notes ?? []),
    ],
    ...(isAsking ? new Faults() : faults).report,
    undated,
    isAsking,
  };
  return { reading, results: ResultList.of(isAsking ? [] : (read?.results ?? [])) };
}

/** Where a sheet opens with its standings, the matches below them are what is read. */
function tableIn(rows: readonly SheetRow[], choices: Choices, faults: Faults): HeadedTable {
  const starts = rows.slice(0, 300).flatMap((row, index) => (isHeadingRow(row) ? index : []));
  const isOfMatches = (start: number) =>
    start < rows.length - 1 && fitOf(rows.slice(start, start + 100)) > PLACINGS_FIT;
  const isPlain = starts.length < 2 || choices.header !== undefined || isOfMatches(0);
  const start = isPlain ? 0 : (starts.slice(1, 4).find(isOfMatches) ?? 0);
  for (const { line } of rows.slice(0, start)) faults.add(line, new Unreadable(words.rowFault.aboveTable));
  return mainTable(rows.slice(start), choices, faults);
}

/** A column that was made of others is shown in their place, if it is used. */
function described(
  { columns }: FieldTable,
  { mapping, seats, teams, mates = [] }: ResultsLayout,
  others: Iterable<[number, Text]> = [],
) {
  const labels = new Map<number, ResultRole | Text>([...seatLabels(seats), ...others]);
  for (const { index } of mates) labels.set(index, words.columnLabel.teammate);
  for (const [side, team] of (teams ?? []).entries())
    for (const { index } of team) labels.set(index, side === 0 ? 'partner1' : 'partner2');
  const used = new Set([...Object.values(mapping), ...labels.keys()]);
  const parts = new Set(columns.flatMap((field) => (used.has(field.index) ? field.parts : [])));
  const shown = columns.filter(
    (field) => used.has(field.index) || (field.parts.length === 0 && !parts.has(field.index)),
  );
  return RESULT_ROLES.described(mapping, shown, labels);
}

/** Its ranks and names would otherwise pass for the placings of one large match. */
function refuseLeaderboard({ columns }: FieldTable): void {
  if (!['rating', 'deviation', 'volatility'].every((heading) => columns.some(({ key }) => key === heading))) return;
  throw new Refusal(words.sheetFile.ratingsTable);
}

/** A table of matches suits better than one of placings, which may be only the standings. */
function fitOf(rows: readonly SheetRow[]): number {
  const table = reshaped(regrouped(mainTable(rows.slice(0, 100), {}, new Faults()), {}).table);
  const layout = findResultsLayout(table, {});
  if (layout.missing) return 0;
  const { results } = READERS[layout.kind]({ table, layout, choices: {}, dayOf: () => '', faults: new Faults() });
  return results.length === 0 ? 0 : 1 + Number(!layout.isGuess) + PLACINGS_FIT * Number(layout.kind !== 'placings');
}
