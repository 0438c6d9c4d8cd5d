import { digits } from '../../text/figure.js';
import type { Text } from '../../text/text.js';
import { words } from '../../text/words.js';
import { sum } from '../basics/lists.js';

/** A racer's record. Coming second of twelve is no loss, so it is told in places. */
export interface Finishes {
  readonly count: number;
  /** Both are 0 before the first finish. */
  readonly best: number;
  readonly mean: number;
}

export function finishesOf(places: readonly number[]): Finishes {
  if (places.length === 0) return { count: 0, best: 0, mean: 0 };
  return { count: places.length, best: places.reduce((a, b) => Math.min(a, b)), mean: sum(places) / places.length };
}

/** "best 2nd, mean 2.5", or after one race "finished 2nd". */
export function finishesText({ count, best, mean }: Finishes): Text {
  if (count === 0) return words.finishes.none;
  return count === 1
    ? words.finishes.only({ place: best })
    : words.finishes.several({ best, mean: digits(mean.toFixed(1)) });
}
