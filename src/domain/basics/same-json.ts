/** Whether two values would be stored alike. The order of keys counts, and a field that is `undefined` does not. */
export const isSameJson = (first: unknown, second: unknown): boolean =>
  JSON.stringify(first) === JSON.stringify(second);
