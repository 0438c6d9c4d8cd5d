import fc from 'fast-check';
import { expect, it } from 'vitest';
import { trailText } from '../../src/storage/rankings/trail-text.js';

const figure = fc.oneof(
  fc.double({ min: -1e6, max: 1e6, noNaN: true }),
  fc.integer({ min: -1e5, max: 1e5 }).map((cents) => cents / 100),
);
const step = fc.record({
  entry: fc.nat(2 ** 31),
  day: fc.integer({ min: -40_000, max: 40_000 }),
  rating: figure,
  deviation: figure,
  change: figure,
});

it('writes each step as JavaScript would, to two decimals', () =>
  fc.assert(
    fc.property(fc.array(step), (steps) => {
      const plain = ({ entry, day, rating, deviation, change }) =>
        `${[entry, day, rating, deviation, change].map((value) => Math.round(value * 100) / 100)};`;
      expect(trailText(steps)).toBe(steps.map(plain).join(''));
    }),
    { seed: 1, numRuns: 300 },
  ));
