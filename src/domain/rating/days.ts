import { shownDate } from '../../text/figure.js';
import type { Text } from '../../text/text.js';
import { DAY } from '../basics/time.js';

/** A calendar date, as days since 1 January 1970. Ratings know the date of a result, not its time. */
export type Day = number;

/** The day of a date written `2026-01-31`. */
export const dayOf = (date: string): Day => Date.parse(date) / DAY;

export const dayText = (day: Day): Text => shownDate(dateOf(day));

export const dateOf = (day: Day): string => new Date(day * DAY).toISOString().slice(0, 10);

/** Weeks begin on Monday, and day 0 was a Thursday. */
export const weekOf = (day: Day): number => Math.floor((day + 3) / 7);

export function monthOf(day: Day): number {
  const date = new Date(day * DAY);
  return date.getUTCFullYear() * 12 + date.getUTCMonth();
}

const formats = new Map<string, Intl.DateTimeFormat>();

/** The date of a moment in a time zone, or in UTC where there is none. */
export function dayAt(time: number, timeZone: string | null): Day {
  if (timeZone === null) return Math.floor(time / DAY);
  const format = formats.get(timeZone) ?? new Intl.DateTimeFormat('en', { timeZone, dateStyle: 'short' });
  formats.set(timeZone, format);
  const dayOfMonth = Number(format.formatToParts(time).find(({ type }) => type === 'day')?.value);
  const inUtc = dayAt(time, null);
  return [inUtc - 1, inUtc + 1].find((day) => new Date(day * DAY).getUTCDate() === dayOfMonth) ?? inUtc;
}
