import { setImmediate as breathe } from 'node:timers/promises';

const SLICE = 500;

/** A long list a slice at a time, with other requests answered in between. */
export async function* inSlices<T>(items: Iterable<T>, size = SLICE): AsyncGenerator<T[]> {
  let slice: T[] = [];
  for (const item of items) {
    if (slice.push(item) < size) continue;
    yield slice;
    slice = [];
    await breathe();
  }
  if (slice.length > 0) yield slice;
}
