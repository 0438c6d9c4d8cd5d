import { sql } from 'kysely';
import { LRUCache } from 'lru-cache';
import { chunks } from '../domain/basics/lists.js';
import type { Value } from '../text/text.js';

/** SQLite cannot bind a boolean, so both databases keep 0 or 1. */
export type Flag = 0 | 1;

export function flag(value: boolean): Flag {
  return value ? 1 : 0;
}

/** Reads a JSON column that this code wrote. */
export function fromJson<T>(text: string): T {
  return JSON.parse(text) as T;
}

/** For a JSON column that is read far more often than it changes. The key is the text itself, so none can be outdated. */
export function parsingOnce<T extends object>(parse: (text: string) => T): (text: string) => T {
  const parsed = new LRUCache<string, T>({ max: 500, maxSize: 500_000, sizeCalculation: (_, text) => text.length });
  return (text) => {
    const known = parsed.get(text);
    if (known) return known;
    const value = parse(text);
    parsed.set(text, value);
    return value;
  };
}

/** Both databases limit the values bound to one statement, SQLite to 32,766. */
export function batches<T>(items: readonly T[]): T[][] {
  return chunks(items, 500);
}

/** The pattern of any text that holds `part`, in which `%` and `_` stay text. */
export function anywhere(part: string): string {
  return `%${part.replace(/[!%_]/g, '!$&')}%`;
}

/** The concatenation keeps SQLite from planning the statement afresh for each pattern. */
export function like(column: string, pattern: string) {
  return sql<boolean>`${sql.ref(column)} like (${pattern} || '') escape '!'`;
}

export const storedText = (text: Value): string => (typeof text === 'object' ? JSON.stringify(text) : String(text));

/** A row of version 0.1 holds an English sentence, which is shown as it is. */
export function textStored(stored: string): Value {
  return stored.startsWith('{"') && stored.endsWith('}') ? fromJson<Value>(stored) : stored;
}
