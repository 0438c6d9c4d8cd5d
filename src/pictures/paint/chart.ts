import { at } from '../../domain/basics/lists.js';
import type { ChartScene } from '../scenes/scene.js';
import type { Body, Brush } from './brush.js';
import { PALETTE } from './palette.js';

const INSET = { left: 56, top: 12, right: 70, foot: 38 };
const DATE_WIDTH = 140;
/** With more results than this, their dots would run together. */
const MOST_DOTS = 40;

export function chartBody(scene: ChartScene): Body {
  const { chart, plot } = scene;
  return {
    width: INSET.left + plot.width + INSET.right,
    height: INSET.top + plot.height + INSET.foot,
    paint(brush) {
      brush.context.translate(INSET.left, INSET.top);
      paintAxes(brush, scene);
      brush.shape(chart.band, `${PALETTE.accent}38`);
      brush.stroke(chart.line, PALETTE.accent, 3);
      const dot = ({ x, y }: { x: number; y: number }, radius: number, colour: string) =>
        brush.fill({ x: x - radius, y: y - radius, width: 2 * radius, height: 2 * radius }, colour, radius);
      if (chart.points.length <= MOST_DOTS) for (const point of chart.points) dot(point, 4, PALETTE.accent);
      const last = at(chart.points, chart.points.length - 1);
      dot(last, 6, PALETTE.text);
      const label = { x: last.x + 12, y: last.y - 15, width: INSET.right - 12, height: 30 };
      brush.text(String(Math.round(last.rating)), label, { size: 22, leastSize: 14, isBold: true });
    },
  };
}

function paintAxes(brush: Brush, { chart, plot }: ChartScene): void {
  const style = { size: 17, leastSize: 12, colour: PALETTE.soft };
  for (const { y, rating } of chart.ratingTicks) {
    brush.stroke(`M0 ${y}H${plot.width}`, PALETTE.box, 1.5);
    brush.text(
      String(rating),
      { x: -INSET.left, y: y - 12, width: INSET.left - 10, height: 24 },
      { ...style, align: 'right' },
    );
  }
  let takenFrom = Number.POSITIVE_INFINITY;
  for (const { x, date } of chart.dateTicks.toReversed()) {
    // With few results the ticks are uneven, and two long dates would run together.
    if (x + DATE_WIDTH / 2 > takenFrom) continue;
    takenFrom = x - DATE_WIDTH / 2;
    brush.stroke(`M${x} ${plot.height}v7`, PALETTE.line, 1.5);
    brush.text(
      date,
      { x: x - DATE_WIDTH / 2, y: plot.height + 10, width: DATE_WIDTH, height: 26 },
      { ...style, align: 'center' },
    );
  }
}
