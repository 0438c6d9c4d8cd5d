import { at, range } from '../basics/lists.js';
import { dateOf } from '../rating/days.js';
import type { RatingStep } from '../rating/steps.js';

export type ChartStep = Pick<RatingStep, 'day' | 'rating' | 'deviation' | 'change'>;

interface Point {
  readonly x: number;
  readonly y: number;
}

/** Positions are within the plot, from its top left corner. Labels go outside it. */
export interface RatingChart {
  /** SVG path data: the rating, and the closed band of one deviation either side of it. */
  readonly line: string;
  readonly band: string;
  /** The first is the rating before any result. */
  readonly points: readonly (Point & { readonly rating: number })[];
  readonly ratingTicks: readonly { readonly y: number; readonly rating: number }[];
  readonly dateTicks: readonly { readonly x: number; readonly date: string }[];
}

const MOST_POINTS = 240;
const MOST_RATING_TICKS = 6;
const DATE_TICKS = 4;

/** Results are evenly spaced, since a whole tournament's share one date. `trail` is oldest first, and not empty. */
export function ratingChart(trail: readonly ChartStep[], size: { width: number; height: number }): RatingChart {
  const first = at(trail, 0);
  const all = [{ ...first, rating: first.rating - first.change }, ...trail];
  const kept = keptIndexes(all).map((index) => ({ ...at(all, index), x: tidy((index / trail.length) * size.width) }));
  const ticks = roundTicks(
    Math.min(...kept.map(({ rating, deviation }) => rating - deviation)),
    Math.max(...kept.map(({ rating, deviation }) => rating + deviation)),
  );
  const [low, high] = [at(ticks, 0), at(ticks, ticks.length - 1)];
  const yOf = (rating: number) => tidy(((high - rating) / (high - low)) * size.height);
  const edge = (side: number) => kept.map(({ x, rating, deviation }) => ({ x, y: yOf(rating + side * deviation) }));
  const dateTicks = spread(kept.length, DATE_TICKS)
    .map((index) => ({ x: at(kept, index).x, date: dateOf(at(kept, index).day) }))
    .filter(({ date }, index, dated) => date !== dated[index - 1]?.date);
  return {
    line: pathThrough(edge(0)),
    band: `${pathThrough([...edge(1), ...edge(-1).reverse()])}Z`,
    points: kept.map(({ x, rating }) => ({ x, y: yOf(rating), rating })),
    ratingTicks: ticks.map((rating) => ({ y: yOf(rating), rating })),
    dateTicks,
  };
}

/** A long history is thinned, but keeps its ends and its peak. */
function keptIndexes(steps: readonly ChartStep[]): number[] {
  const peak = steps.reduce((best, { rating }, index) => (rating > at(steps, best).rating ? index : best), 0);
  return [...new Set([...spread(steps.length, MOST_POINTS), peak])].sort((a, b) => a - b);
}

function spread(length: number, most: number): number[] {
  if (length <= most) return range(length);
  return range(most).map((index) => Math.round((index * (length - 1)) / (most - 1)));
}

function roundTicks(low: number, high: number): number[] {
  const least = Math.max(10, (high - low) / MOST_RATING_TICKS);
  const power = 10 ** Math.floor(Math.log10(least));
  const step = power * ([1, 2, 2.5, 5].find((factor) => factor * power >= least) ?? 10);
  const first = Math.floor(low / step);
  return range(Math.max(1, Math.ceil(high / step) - first) + 1).map((index) => (first + index) * step);
}

const tidy = (position: number) => Math.round(position * 10) / 10;

const pathThrough = (points: readonly Point[]) => `M${points.map(({ x, y }) => `${x} ${y}`).join('L')}`;
