import { resultsIn } from '../../src/files/results/packed-results.js';
import { readResults as read } from '../../src/files/results/read-results.js';

/** A sheet's results as the main thread gets them, in an array. */
export async function readResults(...input) {
  const { reading, results } = await read(...input);
  return { reading, results: [...resultsIn(results.packed())] };
}
