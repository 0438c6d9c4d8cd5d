import { groupBy, lookUp } from '../basics/lists.js';

// Far above the error of a long sum of doubles, and far below any real difference between two records.
const TOLERANCE = 1e-11;
const LARGEST_DENOMINATOR = 1e6;

export function areLevel(a: number, b: number): boolean {
  return Math.abs(a - b) <= TOLERANCE * Math.max(1, Math.abs(a));
}

/** The same values, with those that differ only by rounding made identical, so that `===` can tell a tie. */
export function levelled(values: readonly number[]): number[] {
  if (values.length === 1) return values.map(withoutNoise);
  const levels = new Map<number, number>();
  let level = Number.NaN;
  for (const value of Float64Array.from(new Set(values)).sort()) {
    if (!areLevel(value, level)) level = withoutNoise(value);
    levels.set(value, level);
  }
  return values.map((value) => lookUp(levels, value));
}

/** 0.1 + 0.2 is 0.3, and a third is a third however it was added up, so equal figures read alike in different ties. */
function withoutNoise(value: number): number {
  const short = Math.round(value * 1e6) / 1e6;
  return Math.abs(value - short) < 1e-13 * Math.max(1, Math.abs(value)) ? short + 0 : asFraction(value);
}

/** The simplest fraction that is within a few last digits of the value, if there is one. */
function asFraction(value: number): number {
  let [above, below, lastAbove, lastBelow] = [Math.floor(value), 1, 1, 0];
  let rest = value - above;
  while (below <= LARGEST_DENOMINATOR) {
    if (Math.abs(above / below - value) <= 4e-15 * Math.max(1, Math.abs(value))) return above / below;
    const term = Math.floor(1 / rest);
    rest = 1 / rest - term;
    [above, below, lastAbove, lastBelow] = [term * above + lastAbove, term * below + lastBelow, above, below];
  }
  return value;
}

/** Splits items into tiers of equal value, the highest first. Each tier keeps the items' order. */
export function tiersBy<T>(items: readonly T[], valueFor: (item: T) => number): T[][] {
  if (items.length === 1) return [[...items]];
  return [...groupBy(items, valueFor)].sort(([first], [second]) => second - first).map(([, tier]) => tier);
}
