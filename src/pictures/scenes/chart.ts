import { at, highest } from '../../domain/basics/lists.js';
import { type ChartStep, ratingChart } from '../../domain/diagrams/rating-chart.js';
import { dayText } from '../../domain/rating/days.js';
import type { Language } from '../../text/language.js';
import { inPlain } from '../../text/render.js';
import { facts } from '../../text/text.js';
import { words } from '../../text/words.js';
import type { ChartScene } from './scene.js';

const PLOT = { width: 530, height: 250 };

interface Charted {
  readonly player: string;
  readonly ranking: string;
  /** Oldest first, and not empty. */
  readonly trail: readonly ChartStep[];
}

export function chartScene({ player, ranking, trail }: Charted, language: Language): ChartScene {
  const chart = ratingChart(trail, PLOT);
  const count = trail.length;
  const last = at(trail, count - 1);
  const peak = Math.round(highest(trail.map(({ rating }) => rating)));
  const description = words.picture.ratingOf({
    player,
    ranking,
    count,
    peak,
    first: Math.round(at(chart.points, 0).rating),
    firstDate: dayText(at(trail, 0).day),
    last: Math.round(last.rating),
    lastDate: dayText(last.day),
    deviation: Math.round(last.deviation),
  });
  return {
    kind: 'chart',
    title: player,
    subtitle: inPlain(facts(words.picture.results({ count }), words.picture.peak({ peak }), ranking), language),
    description: inPlain(description, language),
    legend: inPlain(words.picture.bandLegend, language),
    chart: { ...chart, dateTicks: chart.dateTicks.map(({ x, date }) => ({ x, date: language.date(date) })) },
    plot: PLOT,
  };
}
