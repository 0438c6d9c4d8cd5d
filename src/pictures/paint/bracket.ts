import { highest } from '../../domain/basics/lists.js';
import type { MatchBox } from '../../domain/diagrams/bracket-diagram.js';
import type { DiagramSeat } from '../../domain/diagrams/bracket-seats.js';
import { isInPlay } from '../../domain/tournament/match.js';
import type { BracketScene } from '../scenes/scene.js';
import type { Area, Body, Brush } from './brush.js';
import { PALETTE } from './palette.js';

const RADIUS = 7;
const PADDING = 6;
const DIGIT_WIDTH = 8;

const widthOf = (number: number) => String(number).length * DIGIT_WIDTH;

export function bracketBody(scene: BracketScene): Body {
  const { diagram, metrics, champion, focus } = scene;
  const numberWidth = widthOf(highest(diagram.boxes.map(({ match }) => match.number))) + PADDING;
  const seedWidth = widthOf(highest(diagram.boxes.flatMap(({ seats }) => seats.map(({ seed }) => seed ?? 0))));
  const followed = focus ?? champion;
  const isFollowed = ({ entrants }: { entrants: readonly string[] }) =>
    followed !== undefined && entrants.includes(followed);
  return {
    width: numberWidth + diagram.width,
    height: diagram.height,
    paint(brush) {
      brush.context.translate(numberWidth, 0);
      for (const { text, x, y } of diagram.headings) {
        const area = { x, y, width: metrics.boxWidth, height: metrics.headingHeight - PADDING };
        brush.text(text, area, { size: 17, leastSize: 12, isBold: true, colour: PALETTE.soft });
      }
      for (const { path } of diagram.connectors) brush.stroke(path, PALETTE.line, 2);
      for (const { path } of diagram.connectors.filter(isFollowed)) {
        brush.stroke(path, focus === undefined ? PALETTE.gold : PALETTE.accent, 3);
      }
      for (const box of diagram.boxes) paintBox(brush, box, scene, seedWidth);
    },
  };
}

function paintBox(brush: Brush, box: MatchBox<string>, scene: BracketScene, seedWidth: number): void {
  const { boxWidth, seatHeight } = scene.metrics;
  const { match, seats, x, y, height } = box;
  const area = { x, y, width: boxWidth, height };

  brush.fill(area, seats.some(({ entrant }) => entrant !== null) ? PALETTE.box : PALETTE.stripe, RADIUS);
  seats.forEach((seat, index) => {
    const row = { ...area, y: y + index * seatHeight, height: seatHeight };
    const [top, foot] = [index === 0 ? RADIUS : 0, index === seats.length - 1 ? RADIUS : 0];
    const { ground, ink } = coloursOf(seat, scene);
    if (ground) brush.fill(row, ground, [top, top, foot, foot]);
    if (index > 0) brush.fill({ ...row, height: 1 }, PALETTE.ground);
    paintSeat(brush, seat, row, { name: scene.names.get(seat.entrant ?? '') ?? '', ink, seedWidth });
  });
  if (isInPlay(match)) brush.outline(area, PALETTE.accent, RADIUS);
  paintNumber(brush, box);
}

/** To the left of the box, over any line that passes there. */
function paintNumber(brush: Brush, { match, x, y, height }: MatchBox<string>): void {
  const width = widthOf(match.number);
  const area = { x: x - width - 4, y: y + height / 2 - 19, width, height: 15 };
  brush.fill(area, PALETTE.ground, 3);
  brush.text(String(match.number), area, {
    size: 13,
    align: 'right',
    colour: isInPlay(match) ? PALETTE.accent : PALETTE.faint,
  });
}

function coloursOf(
  { entrant, fate }: DiagramSeat<string>,
  { focus, champion }: BracketScene,
): { ground?: string; ink: string } {
  if (entrant === focus) return { ground: PALETTE.accentGround, ink: PALETTE.text };
  if (fate !== 'through') return { ink: PALETTE.soft };
  return entrant === champion
    ? { ground: PALETTE.goldGround, ink: PALETTE.gold }
    : { ground: PALETTE.raised, ink: PALETTE.win };
}

function paintSeat(
  brush: Brush,
  seat: DiagramSeat<string>,
  row: Area,
  { name, ink, seedWidth }: { name: string; ink: string; seedWidth: number },
): void {
  const { entrant, seed, mark, fate, placeholder } = seat;
  const inner = { ...row, x: row.x + PADDING, width: row.width - 2 * PADDING - 2 };
  const markWidth = mark === '' ? 0 : mark.length * 11 + PADDING;
  const nameArea = { ...inner, x: inner.x + seedWidth + PADDING, width: inner.width - seedWidth - PADDING - markWidth };
  if (entrant === null) {
    brush.text(placeholder, nameArea, { size: 17, leastSize: 14, colour: PALETTE.faint });
    return;
  }
  brush.text(String(seed ?? ''), { ...inner, width: seedWidth }, { size: 13, align: 'right', colour: PALETTE.soft });
  brush.text(name, nameArea, { size: 21, leastSize: 18, colour: fate === 'out' ? PALETTE.dimmed : PALETTE.text });
  brush.text(mark, inner, {
    size: 18,
    align: 'right',
    isBold: fate === 'through',
    colour: fate === 'out' ? PALETTE.dimmed : ink,
  });
}
