/** By nearest rank. */
export function percentile(values, share) {
  return values.toSorted((a, b) => a - b)[Math.max(0, Math.ceil(values.length * share) - 1)];
}

export const median = (values) => percentile(values, 0.5);
export const rounded = (value, digits = 1) => Number(value.toFixed(digits));

export const under = (value, limit, unit = '') => ({ target: `under ${limit}${unit}`, met: value < limit });
export const atMost = (value, limit, unit = '') => ({ target: `at most ${limit}${unit}`, met: value <= limit });
export const atLeast = (value, limit, unit = '') => ({ target: `at least ${limit}${unit}`, met: value >= limit });

export function numberSetting(name, usual) {
  if (process.env.BENCH_TINY && !(name in process.env))
    throw new Error(`Give ${name} a tiny size in bench/harness/tiny.mjs.`);
  const value = Number(process.env[name] ?? usual);
  if (!(value > 0)) throw new Error(`${name} must be a positive number.`);
  return value;
}

export async function timed(action) {
  const began = performance.now();
  const outcome = await action();
  return { outcome, ms: performance.now() - began };
}
