import { groupBy, highest, lookUp } from '../../domain/basics/lists.js';
import { diagramKindOf } from '../../domain/diagrams/kind.js';
import { crossTables, type Encounter, groupsOf, roundSheet } from '../../domain/diagrams/sheets.js';
import { traitsOf } from '../../domain/pairing/traits.js';
import type { StandingRow } from '../../domain/standings/row.js';
import { isMarked } from '../../domain/standings/ruling-marks.js';
import { hasLeft, nameIn } from '../../domain/tournament/roster.js';
import { figure, rounded } from '../../text/figure.js';
import type { Language } from '../../text/language.js';
import { inPlain } from '../../text/render.js';
import { facts, sentences, type Text, type Value } from '../../text/text.js';
import { words } from '../../text/words.js';
import type { Chip, SheetScene, SheetSceneRow, SheetTable } from './scene.js';
import { type StageView, subtitleOf } from './stage-view.js';

const MOST_ROWS = 64;
/** Of a field with more than that. */
const ROWS_OF_PART = 32;
const MOST_OPPONENTS = 16;
const MOST_ROUNDS = 9;
const ROWS_DESCRIBED = 8;

const rankOf = ({ rank, groupRank }: StandingRow) => groupRank ?? rank;
const headingOf = (group: number | undefined, language: Language) =>
  group === undefined ? '' : inPlain(words.diagram.group({ group }), language);

const LETTERS: Record<Chip['tone'], Value> = {
  win: words.diagram.win,
  loss: words.diagram.loss,
  draw: words.diagram.draw,
  bye: words.diagram.byeLetter,
  placed: words.diagram.loss,
  open: '·',
};

export function sheetScene(view: StageView): SheetScene {
  const groups = groupsOf(view.rows).map(({ members }) => members);
  const isCross = diagramKindOf(view.stage) === 'cross-table' && groups.every(({ length }) => length <= MOST_OPPONENTS);
  const rows = rowsToShow(groups, view);
  const { tables, legend, rounds } = isCross ? byOpponent(view, rows) : byRound(view, rows);
  const { title, language } = view;
  const subtitle = subtitleOf(view, !isCross && words.picture.round({ round: latestRound(view) }));
  const omission = omissionOf({ shown: rows.length, count: view.rows.length }, rounds);
  const described = rows
    .filter(({ entrant }, index) => index < ROWS_DESCRIBED || entrant === view.focus)
    .map((row) => {
      const line = { place: rankOf(row), name: nameIn(view.roster, row.entrant), points: rounded(row.points) };
      return row.group === undefined
        ? words.picture.row(line)
        : words.picture.rowInGroup({ ...line, group: row.group });
    });
  const opening = (isCross ? words.picture.crossTableOf : words.picture.roundSheetOf)({ title, subtitle });
  return {
    kind: 'sheet',
    title,
    subtitle: inPlain(subtitle, language),
    description: inPlain(sentences(opening, ...described), language),
    omission: omission && inPlain(omission, language),
    legend: inPlain(facts(rows.some(isMarked) && words.rulingMark.inPicture, legend), language),
    pointsHeading: inPlain(words.diagram.points, language),
    tables,
  };
}

/** Where kills or goals earn points, their total comes first, next to the points. */
function totalHeading({ stage, language }: StageView): string[] {
  return stage.scorePoints ? [inPlain(words.scorePoints.column, language)] : [];
}

function totalCell({ language }: StageView, { score }: StandingRow): Chip[][] {
  if (score === undefined) return [];
  const text = inPlain(figure(score), language);
  return [[{ tone: 'open', text, letter: text }]];
}

function omissionOf(entrants: { shown: number; count: number }, rounds: Tables['rounds']): Text | undefined {
  if (entrants.shown === entrants.count) return rounds && words.picture.someRounds(rounds);
  return rounds ? words.picture.someOfBoth({ ...entrants, ...rounds }) : words.picture.someEntrants(entrants);
}

/** Everyone, or else whole groups, or else a run of one table: from the top, or around the entrant in focus. */
function rowsToShow(groups: readonly StandingRow[][], { rows, focus }: StageView): StandingRow[] {
  if (rows.length <= MOST_ROWS) return groups.flat();
  const isFocus = ({ entrant }: StandingRow) => entrant === focus;
  const largest = highest(groups.map(({ length }) => length));
  if (largest > ROWS_OF_PART)
    return around(groups.find((group) => group.some(isFocus)) ?? groups[0] ?? [], ROWS_OF_PART, isFocus);
  return around(groups, Math.floor(ROWS_OF_PART / largest), (group) => group.some(isFocus)).flat();
}

function around<T>(items: readonly T[], most: number, isMiddle: (item: T) => boolean): T[] {
  const from = Math.max(0, Math.min(items.findIndex(isMiddle) - Math.floor(most / 2), items.length - most));
  return items.slice(from, from + most);
}

/** A round robin has all its rounds from the start. */
function latestRound({ matches, stage }: StageView): number {
  const begun = traitsOf(stage).hasFixedSchedule
    ? matches.filter(({ result }) => result && result.outcome === 'played')
    : matches;
  return Math.max(1, highest(begun.map(({ round }) => round)));
}

interface Tables {
  readonly tables: SheetTable[];
  readonly legend: Text;
  /** Those shown, where some are left out. */
  readonly rounds?: { readonly from: number; readonly to: number };
}

function byOpponent(view: StageView, rows: readonly StandingRow[]): Tables {
  const tables = crossTables({ matches: view.matches, rows }).map(({ group, lines }) => ({
    heading: headingOf(group, view.language),
    columns: [...totalHeading(view), ...lines.map((_, index) => String(index + 1))],
    rows: lines.map(({ row, cells }, own) => ({
      ...rowOf(view, row),
      number: own + 1,
      cells: [
        ...totalCell(view, row),
        ...cells.map((cell, index) =>
          index === own ? null : cell.map((encounter) => chipOf(encounter, view.language)),
        ),
      ],
    })),
  }));
  return { tables, legend: words.picture.crossLegend };
}

function byRound(view: StageView, rows: readonly StandingRow[]): Tables {
  const last = Math.max(MOST_ROUNDS, latestRound(view));
  const matches = view.matches.filter(({ round }) => round > last - MOST_ROUNDS && round <= last);
  const { rounds, lines } = roundSheet({ matches, rows });
  // A shared rank would not say which opponent is meant, so rows are simply counted.
  const numbers = new Map(
    groupsOf(view.rows).flatMap(({ members }) => members.map(({ entrant }, index) => [entrant, index + 1] as const)),
  );
  const chipWithOpponent = (encounter: Encounter) => {
    const against = numbers.get(encounter.opponent ?? '');
    const text = encounter.tone === 'open' && against !== undefined ? words.diagram.versus : encounter.text;
    return { ...chipOf({ ...encounter, text }, view.language), against };
  };
  const tables = [...groupBy(lines, ({ row }) => row.group)].map(([group, members]) => ({
    heading: headingOf(group, view.language),
    columns: [...totalHeading(view), ...rounds.map((round) => inPlain(words.diagram.round({ round }), view.language))],
    rows: members.map(({ row, cells }) => ({
      ...rowOf(view, row),
      number: lookUp(numbers, row.entrant),
      cells: [...totalCell(view, row), ...cells.map((cell) => cell.map(chipWithOpponent))],
    })),
  }));
  const placeLegend = view.stage.scorePoints ? words.scorePoints.legend : words.picture.placeLegend;
  return {
    tables,
    legend: view.stage.matchSize === 2 ? words.picture.opponentLegend : placeLegend,
    rounds: matches.length < view.matches.length ? { from: rounds[0] ?? last, to: rounds.at(-1) ?? last } : undefined,
  };
}

function chipOf({ tone, text }: Encounter, language: Language): Chip {
  return { tone, text: inPlain(text, language), letter: inPlain(LETTERS[tone], language) };
}

function rowOf({ roster, focus, language }: StageView, row: StandingRow): Omit<SheetSceneRow, 'number' | 'cells'> {
  const entrant = lookUp(roster, row.entrant);
  return {
    name: entrant.name,
    points: inPlain(figure(row.points), language) + (isMarked(row) ? '*' : ''),
    hasLeft: hasLeft(entrant),
    isFocus: entrant.id === focus,
  };
}
