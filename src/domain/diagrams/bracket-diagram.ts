import type { Text, Value } from '../../text/text.js';
import { at, groupBy, highest, indexBy, lookUp } from '../basics/lists.js';
import { roundName } from '../bracket/round-name.js';
import { isSpareReset } from '../bracket/spare-reset.js';
import type { EntrantId } from '../tournament/entrant.js';
import type { Match } from '../tournament/match.js';
import type { Stage } from '../tournament/stage.js';
import { type DiagramSeat, diagramSeatsOf } from './bracket-seats.js';
import { arrangeSection, type BracketLink, type Section } from './bracket-section.js';

export interface Bracket {
  readonly stage: Stage;
  /** All of the stage's, by number. */
  readonly matches: readonly Match[];
}

export interface BracketMetrics {
  readonly boxWidth: number;
  /** A box is as tall as its seats. */
  readonly seatHeight: number;
  readonly columnGap: number;
  readonly rowGap: number;
  readonly headingHeight: number;
  /** Above the losers' side. */
  readonly sectionGap: number;
}

export interface MatchBox<Words = Value> {
  readonly match: Match;
  readonly roundName: Words;
  readonly seats: readonly DiagramSeat<Words>[];
  readonly x: number;
  readonly y: number;
  readonly height: number;
}

interface Connector {
  /** SVG path data. */
  readonly path: string;
  /** Who has gone along it. */
  readonly entrants: readonly EntrantId[];
}

/** Its place is its top left corner, and it is as wide as a box. */
interface Heading<Words = Value> {
  readonly text: Words;
  readonly x: number;
  readonly y: number;
}

/** `Words` is `string` once it has been put into a language. */
export interface BracketDiagram<Words = Value> {
  readonly width: number;
  readonly height: number;
  readonly headings: readonly Heading<Words>[];
  /** By match number. */
  readonly boxes: readonly MatchBox<Words>[];
  readonly connectors: readonly Connector[];
}

/** Where tables are dealt afresh each round, more lines than this between two columns are only a tangle. */
const MOST_CROSSING_LINES = 8;

/** The winners' side with the finals, and the losers' side below it. */
export function bracketDiagram(
  { stage, matches }: Bracket,
  metrics: BracketMetrics,
  isShown: (match: Match) => boolean = () => true,
): BracketDiagram {
  const { boxWidth, seatHeight, columnGap, rowGap, headingHeight, sectionGap } = metrics;
  const boxOf = boxMaker({ stage, matches }, metrics);
  const heightOf = (match: Match) => match.entrants.length * seatHeight;
  const boxes: MatchBox[] = [];
  const headings: Heading[] = [];
  const connectors: Connector[] = [];
  const footOf = (some: readonly MatchBox[]) => highest(some.map(({ y, height }) => y + height));
  const place = (match: Match, x: number, y: number): MatchBox => {
    const box = boxOf(match, x, y);
    boxes.push(box);
    return box;
  };

  function addSection(members: readonly Match[]): void {
    const top = boxes.length === 0 ? 0 : footOf(boxes) + sectionGap;
    const section = arrangeSection(members, { heightOf, gap: rowGap });
    const placed = members.map((match) => {
      const x = lookUp(section.columns, match.number) * (boxWidth + columnGap);
      return place(match, x, top + headingHeight + lookUp(section.tops, match.number));
    });
    for (const [x, column] of groupBy(placed, (box) => box.x))
      headings.push({ text: at(column, 0).roundName, x, y: top });
    for (const connector of connectorsOf(section, placed, metrics)) connectors.push(connector);
  }

  function addUnderFinal(match: Match): void {
    const x = highest(boxes.map((box) => box.x));
    const y = boxes.length === 0 ? 0 : footOf(boxes.filter((box) => box.x === x)) + rowGap * 2;
    headings.push({ text: place(match, x, y + headingHeight).roundName, x, y });
  }

  const shown = matches.filter((match) => isShown(match) && !isSpareReset(match));
  const parts = groupBy(shown, ({ bracket }) =>
    bracket?.side === 'losers' || bracket?.side === 'third-place' ? bracket.side : 'main',
  );
  addSection(parts.get('main') ?? []);
  for (const match of parts.get('third-place') ?? []) addUnderFinal(match);
  addSection(parts.get('losers') ?? []);
  boxes.sort((a, b) => a.match.number - b.match.number);
  return { width: highest(boxes.map(({ x }) => x + boxWidth)), height: footOf(boxes), headings, boxes, connectors };
}

export function boxMaker({ stage, matches }: Bracket, { seatHeight }: BracketMetrics) {
  const nameOf = roundNamerOf(matches);
  const seating = {
    seeds: new Map(stage.field.map((entrant, index) => [entrant, index + 1])),
    matches: indexBy(matches, ({ number }) => number),
  };
  return (match: Match, x: number, y: number): MatchBox => {
    const seats = diagramSeatsOf(match, seating);
    return { match, roundName: nameOf(match), seats, x, y, height: seats.length * seatHeight };
  };
}

/** Names the rounds of one stage's matches. */
export function roundNamerOf(matches: readonly Match[]): (match: Match) => Text {
  const sides = groupBy(matches, ({ bracket }) => bracket?.side);
  const lastRounds = new Map([...sides].map(([side, ofSide]) => [side, highest(ofSide.map(({ round }) => round))]));
  return (match) =>
    roundName(match, lookUp(lastRounds, match.bracket?.side), sides.has('final') || sides.has('losers'));
}

function connectorsOf({ links, isTree }: Section, boxes: readonly MatchBox[], metrics: BracketMetrics): Connector[] {
  const boxOf = indexBy(boxes, ({ match }) => match);
  const travellers = (some: readonly BracketLink[]) => some.flatMap(({ to, seat }) => to.entrants[seat] ?? []);
  const ends = ({ from, to }: BracketLink) => [lookUp(boxOf, from), lookUp(boxOf, to)] as const;
  if (isTree) {
    return [...groupBy(links, ({ from }) => from).values()].map((out) => ({
      path: elbow(...ends(at(out, 0)), metrics),
      entrants: travellers(out),
    }));
  }
  return [...groupBy(links, ({ to }) => lookUp(boxOf, to).x).values()]
    .filter((arriving) => arriving.length <= MOST_CROSSING_LINES)
    .flat()
    .map((link) => ({ path: curve(...ends(link), link.seat, metrics), entrants: travellers([link]) }));
}

/** It turns early, which leaves room for the match's number before the box. */
function elbow(from: MatchBox, to: MatchBox, { boxWidth, columnGap }: BracketMetrics): string {
  return `M${from.x + boxWidth} ${from.y + from.height / 2}H${to.x - columnGap * 0.75}V${to.y + to.height / 2}H${to.x}`;
}

function curve(from: MatchBox, to: MatchBox, seat: number, { boxWidth, columnGap, seatHeight }: BracketMetrics) {
  const [start, end] = [from.y + from.height / 2, to.y + (seat + 0.5) * seatHeight];
  const bend = to.x - columnGap / 2;
  return `M${from.x + boxWidth} ${start}C${bend} ${start} ${bend} ${end} ${to.x} ${end}`;
}
