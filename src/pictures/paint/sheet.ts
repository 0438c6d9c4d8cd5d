import { highest, sum } from '../../domain/basics/lists.js';
import type { Chip, SheetScene, SheetSceneRow, SheetTable } from '../scenes/scene.js';
import type { Area, Body, Brush } from './brush.js';
import { PALETTE } from './palette.js';

const ROW_HEIGHT = 36;
const TABLE_GAP = 20;
const NUMBER_WIDTH = 46;
const POINTS_WIDTH = 60;
const LEAST_NAME_WIDTH = 200;
const LEAST_WIDTH = 580;
/** Of several meetings in one cell, the latest. */
const MOST_CHIPS = 3;

const TONES: Record<Chip['tone'], { ground: string; ink: string }> = {
  win: { ground: PALETTE.winGround, ink: PALETTE.win },
  loss: { ground: PALETTE.lossGround, ink: PALETTE.loss },
  draw: { ground: PALETTE.goldGround, ink: PALETTE.gold },
  bye: { ground: PALETTE.raised, ink: PALETTE.soft },
  placed: { ground: PALETTE.box, ink: PALETTE.soft },
  open: { ground: PALETTE.box, ink: PALETTE.faint },
};

interface Grid {
  readonly width: number;
  readonly nameWidth: number;
  readonly cellWidth: number;
}

export function sheetBody({ tables, pointsHeading }: SheetScene): Body {
  const chips = tables.flatMap(({ rows }) => rows.flatMap(({ cells }) => cells.flatMap((cell) => cell ?? [])));
  const furthest = highest(chips.map(({ against }) => against ?? 0));
  const hasScores = chips.some(({ text }) => text.endsWith(')'));
  const cellWidth = furthest === 0 ? (hasScores ? 78 : 48) : 58 + 8 * String(furthest).length;
  const others = NUMBER_WIDTH + POINTS_WIDTH + cellWidth * highest(tables.map(({ columns }) => columns.length));
  const width = Math.max(LEAST_WIDTH, others + LEAST_NAME_WIDTH);
  const heightOf = ({ rows }: SheetTable) => (rows.length + 1) * ROW_HEIGHT + TABLE_GAP;
  return {
    width,
    height: sum(tables.map(heightOf)) - TABLE_GAP,
    paint(brush) {
      for (const table of tables) {
        paintTable(brush, table, { width, nameWidth: width - others, cellWidth }, pointsHeading);
        brush.context.translate(0, heightOf(table));
      }
    },
  };
}

function areasAt(y: number, { nameWidth, cellWidth }: Grid) {
  const area = (x: number, width: number): Area => ({ x, y, width, height: ROW_HEIGHT });
  return {
    number: area(0, NUMBER_WIDTH - 12),
    name: area(NUMBER_WIDTH, nameWidth),
    points: area(NUMBER_WIDTH + nameWidth, POINTS_WIDTH - 12),
    cell: (column: number) => area(NUMBER_WIDTH + nameWidth + POINTS_WIDTH + column * cellWidth, cellWidth),
  };
}

function paintTable(brush: Brush, { heading, columns, rows }: SheetTable, grid: Grid, pointsHeading: string): void {
  const areas = areasAt(0, grid);
  const style = { size: 17, leastSize: 11, isBold: true, colour: PALETTE.soft };
  brush.text(heading, areas.name, { ...style, colour: PALETTE.accent });
  brush.text(pointsHeading, areas.points, { ...style, align: 'right' });
  for (const [index, column] of columns.entries()) brush.text(column, areas.cell(index), { ...style, align: 'center' });
  for (const [index, row] of rows.entries()) {
    const y = (index + 1) * ROW_HEIGHT;
    const ground = row.isFocus ? PALETTE.accentGround : index % 2 === 0 && PALETTE.stripe;
    if (ground) brush.fill({ x: 0, y, width: grid.width, height: ROW_HEIGHT }, ground, 7);
    paintRow(brush, row, areasAt(y, grid));
  }
}

function paintRow(
  brush: Brush,
  { number, name, points, hasLeft, cells }: SheetSceneRow,
  areas: ReturnType<typeof areasAt>,
): void {
  brush.text(String(number), areas.number, { size: 17, leastSize: 11, align: 'right', colour: PALETTE.soft });
  brush.text(name, areas.name, { size: 21, leastSize: 18, colour: hasLeft ? PALETTE.faint : PALETTE.text });
  brush.text(points, areas.points, { size: 20, leastSize: 11, align: 'right', isBold: true });
  for (const [column, chips] of cells.entries()) {
    const { x, y, width, height } = areas.cell(column);
    const area = { x: x + 2, y: y + 3, width: width - 4, height: height - 6 };
    if (chips === null) brush.stroke(`M${x + 12} ${y + 9}L${x + width - 12} ${y + height - 9}`, PALETTE.line, 2);
    else paintChips(brush, chips.slice(-MOST_CHIPS), area);
  }
}

function paintChips(brush: Brush, chips: readonly Chip[], cell: Area): void {
  const width = (cell.width + 1) / chips.length - 1;
  for (const [index, { tone, text, letter, against }] of chips.entries()) {
    const { ground, ink } = TONES[tone];
    const area = { ...cell, x: cell.x + index * (width + 1), width };
    const isAlone = chips.length === 1;
    const sideWidth = isAlone && against !== undefined ? cell.width - 50 : 0;
    brush.fill(area, ground, 5);
    const label = (isAlone && text) || letter;
    brush.text(
      label,
      { ...area, width: width - sideWidth },
      { size: 18, leastSize: 10, align: 'center', isBold: tone === 'win', colour: ink },
    );
    if (sideWidth === 0) continue;
    const side = { ...area, x: area.x + width - sideWidth - 5, width: sideWidth };
    brush.text(String(against), side, { size: 13, align: 'right', colour: PALETTE.soft });
  }
}
