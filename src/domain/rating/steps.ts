import type { Day } from './days.js';

/** Where one result left a player. */
export interface RatingStep {
  readonly entry: number;
  readonly day: Day;
  readonly rating: number;
  readonly deviation: number;
  readonly change: number;
}

/** A step is its entry, day, rating and deviation. Its change follows from the step before. */
const WIDTH = 4;
const STEPS_A_BLOCK = 16;
const BLANK_BLOCK = Array.from({ length: STEPS_A_BLOCK * WIDTH }, () => Number.NaN);

/**
 * One player's steps. A long history has a million in all, so they are kept as bare numbers, in blocks that never
 * grow: a growing list would leave several times its size to the garbage collector.
 */
export class Steps {
  readonly #blocks: number[][] = [];
  #length = 0;

  /** `start` is the rating before the first of them. */
  constructor(private readonly start = 0) {}

  add(entry: number, day: Day, rating: number, deviation: number): void {
    const offset = (this.#length++ % STEPS_A_BLOCK) * WIDTH;
    if (offset === 0) this.#blocks.push(BLANK_BLOCK.slice());
    const block = this.#blocks[this.#blocks.length - 1] ?? [];
    block[offset] = entry;
    block[offset + 1] = day;
    block[offset + 2] = rating;
    block[offset + 3] = deviation;
  }

  list(): RatingStep[] {
    const steps: RatingStep[] = [];
    let before = this.start;
    for (const block of this.#blocks) {
      for (let offset = 0; offset < block.length && steps.length < this.#length; offset += WIDTH) {
        const rating = block[offset + 2] ?? 0;
        const [entry, day, deviation] = [block[offset] ?? 0, block[offset + 1] ?? 0, block[offset + 3] ?? 0];
        steps.push({ entry, day, rating, deviation, change: rating - before });
        before = rating;
      }
    }
    return steps;
  }
}
