import { BaseSequencer } from 'vitest/node';

const LONG = /\/test\/(mirrors|sweeps|cli|series|plugins)\/|random-play/;

/** In a fresh clone vitest takes a file's size for its length, and a short, slow one would run last, beside an idle core. */
export class LongestFirst extends BaseSequencer {
  async sort(files) {
    const rank = ({ moduleId }) => Number(LONG.test(moduleId)) + Number(moduleId.endsWith('/mirrors/faults.test.ts'));
    return (await super.sort(files)).toSorted((a, b) => rank(b) - rank(a));
  }
}
