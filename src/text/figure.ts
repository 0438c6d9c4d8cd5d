import type { Text } from './text.js';

/** To at most two decimals. */
export const rounded = (value: number): number => Math.round(value * 100) / 100;

/** Figures as English writes them, such as `+1.5` or `62.5%`. They show with the reader's own decimal mark. */
export const digits = (figure: string): Text => ({ figure });

/** At most two decimals, and none where they are zero. */
export const figure = (value: number): Text => digits(String(rounded(value)));

/** A date given as `2026-03-14`, in the reader's language. One that is to be typed back stays a string. */
export const shownDate = (date: string): Text => ({ date });
