import { at } from '../../domain/basics/lists.js';
import type { Adjustment, Choices } from '../../domain/imports/sheet-reading.js';
import type { ImportedResult } from '../../domain/rating/imported.js';
import { words } from '../../text/words.js';
import { remembered, Unreadable } from '../sheet/faults.js';
import { looksLikeNumber } from '../sheet/numbers.js';
import { cellAt, type SheetRow } from '../sheet/rows.js';
import { eitherWins, firstWins } from './duel-result.js';
import { isWalkoverScore } from './duel-score.js';
import type { Field } from './fields.js';
import { gameRows } from './game-rows.js';
import { withoutMirrors } from './mirrors.js';
import { ResultList } from './packed-results.js';
import { NO_RESULT, type ResultRows, type RowsRead, unplayed } from './result-rows.js';
import { eventReader, isMarked, teamReader } from './sides.js';
import { withSpareScores } from './spare-scores.js';
import { withGains } from './totals.js';

const NOT_PLAYED = new Unreadable(words.rowFault.notPlayed);

/** A row a match of two. */
export function readDuels({ table: written, layout, choices, dayOf, faults }: ResultRows): RowsRead {
  const { mapping, teams } = layout;
  if (!teams) return { results: [], adjustments: [], notes: [] };
  const [first, second] = teams;
  const gains = layout.totals && withGains(written, layout.totals, teams);
  const table = gains?.table ?? written;
  const told = (layout.kind === 'duels' ? eitherWins : firstWins)(table, mapping, teams, choices);
  const spare = withSpareScores(told.resultOf, layout.spares ?? [], table.rows, choices);
  const [sides, eventOf] = [teamReader(teams.flat(), choices), eventReader()];
  const onBothSides = remembered((name) => new Unreadable(words.rowFault.onBothSides({ name })));
  const figures = rowsOfFigures(table.rows, teams.flat());

  function readRow(row: SheetRow): ImportedResult | Unreadable {
    if (figures.has(row)) return new Unreadable(words.rowFault.numberForPlayer);
    const [own, other] = [sides.read(row, first), sides.read(row, second)];
    if (own instanceof Unreadable) return own;
    if (other instanceof Unreadable) return other;
    const twice = own.names.find((_, index) => other.keys.includes(at(own.keys, index)));
    if (twice) return onBothSides(twice);
    const date = unplayed(row, table, mapping) ?? dayOf(cellAt(row, mapping.date));
    const [event, result] = [eventOf(cellAt(row, mapping.event)), spare.resultOf(row)];
    if (date instanceof Unreadable) return date;
    if (event instanceof Unreadable) return event;
    if (result === null || result instanceof Unreadable) return result ?? NO_RESULT;
    const isForfeit =
      result.outcome === 'forfeit' ||
      isMarked(cellAt(row, mapping.forfeit)) ||
      isWalkoverScore(cellAt(row, mapping.status)) ||
      isWalkoverScore(cellAt(row, mapping.score ?? mapping.outcome));
    return { date, event, sides: [own.names, other.names], places: result.places, scores: result.scores, isForfeit };
  }

  const games = gameRows(table, mapping, teams, choices);
  const joined = games?.joined?.(table.rows.map(readRow));
  /** Each result is packed as soon as it is read. */
  function gather(isPlayed: (result: ImportedResult) => boolean) {
    const [results, unread] = [new ResultList(table.rows.length), new Map<number, Unreadable>()];
    for (const [index, row] of table.rows.entries()) {
      const result = joined ? joined[index] : readRow(row);
      if (result instanceof Unreadable) unread.set(index, result);
      else if (result && isPlayed(result)) results.push(result);
      else if (result) unread.set(index, NOT_PLAYED);
    }
    return { results, unread };
  }
  const all = gather(() => true);
  const nil = 'status' in mapping ? [] : nilQuestion(all.results, choices);
  const { results, unread } = nil[0]?.chosen === 'unplayed' ? gather((result) => !isNil(result)) : all;
  for (const [index, fault] of unread) faults.add(at(table.rows, index).line, fault);
  const adjustments = [told.adjustments, spare.adjustments, games?.adjustment ?? [], sides.adjustments, nil].flat();
  const notes = [
    gains?.note ?? [],
    spare.used.length > 0 ? spare.notes : told.notes,
    games?.notes ?? [],
    sides.notes,
  ].flat();
  const labels = new Map(spare.used.map(({ index }) => [index, words.columnLabel.decidingScore]));
  const read = { results, adjustments, notes, labels };
  const isByPlayer = layout.kind === 'duels' && /^(?:opp|against|v)/.test(at(second, 0).key);
  return isByPlayer ? withoutMirrors(read, choices) : read;
}

/** A player may be called 42, but several numbers on end in a column of names are another table's. */
function rowsOfFigures(rows: readonly SheetRow[], players: readonly Field[]): Set<SheetRow> {
  const found = new Set<SheetRow>();
  for (const { index } of players.filter(({ kind }) => kind === 'text')) {
    let run: SheetRow[] = [];
    for (let next = 0; next <= rows.length; next++) {
      const row = rows[next];
      const cell = row ? cellAt(row, index) : '';
      if (row && /^\d/.test(cell) && looksLikeNumber(cell)) run.push(row);
      else if (run.length > 0) {
        const isTable = run.length > 2 && new Set(run.map((one) => cellAt(one, index))).size > 1;
        if (isTable) for (const one of run) found.add(one);
        run = [];
      }
    }
  }
  return found;
}

const isDraw = ({ places }: ImportedResult) => places[0] === places[1];
const isNil = (result: ImportedResult) => isDraw(result) && result.scores?.[0] === 0;

/** Fixtures often wait at 0-0. That is the likelier meaning where a sheet ends in them, or its scores are high. */
function nilQuestion(results: ResultList, choices: Choices): Adjustment[] {
  let [nils, nilsAtEnd, high] = [0, 0, 0];
  for (const result of results) {
    if (isNil(result)) nils++;
    else if (result.scores?.some((score) => score >= 10)) high++;
    nilsAtEnd = isNil(result) ? nilsAtEnd + 1 : 0;
  }
  if (nils === 0) return [];
  const isHigh = high > (results.length - nils) / 2;
  const isTail = results.length > 2 && nils >= 2 && nilsAtEnd === nils;
  const options = [
    { label: words.resultMeaning.draws, value: 'draws' },
    { label: words.resultMeaning.notPlayed, value: 'unplayed' },
  ];
  const chosen = options.find(({ value }) => value === choices.nil)?.value ?? (isHigh || isTail ? null : 'draws');

  const question = words.resultMeaning.whatIsNil({ rows: nils });
  return [{ key: 'nil', label: words.resultMeaning.nil, question, choices: options, chosen }];
}
