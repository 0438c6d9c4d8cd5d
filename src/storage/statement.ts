import { type Compilable, type CompiledQuery, type QueryResult, sql } from 'kysely';
import { LRUCache } from 'lru-cache';
import { chunks } from '../domain/basics/lists.js';
import type { Db } from './store.js';

/** Few enough that the statement is one of those which SQLite's driver keeps prepared. */
const VALUES_A_STATEMENT = 400;
const MOST_KEPT_PARAMETERS = 2000;
const ONE_PARAMETER = sql`${0}`;

interface Connection {
  run<Row>(sql: string, parameters: readonly unknown[]): QueryResult<Row>;
}

const shortcuts = new WeakMap<Db, () => Connection | null>();

/**
 * SQLite answers at once, and Kysely's chain of promises costs more than most queries. So a `statement` on this handle
 * goes straight to the connection whenever `connectionIfFree` gives it.
 */
export function withShortcut(db: Db, connectionIfFree: () => Connection | null): Db {
  shortcuts.set(db, connectionIfFree);
  return db;
}

/** Stands for a value while its query is built. */
class Slot {
  constructor(readonly index: number) {}
}

const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !ArrayBuffer.isView(value);

/** Adds the values within `input` to `values`, and describes all else about it. */
function shapeOf(input: unknown, values: unknown[]): string {
  if (input === undefined) return '-';
  if (!isRecord(input)) {
    values.push(input);
    return '?';
  }
  let shape = '';
  if (Array.isArray(input)) for (const item of input) shape += shapeOf(item, values);
  else for (const key in input) shape += key + shapeOf(input[key], values);
  return `(${shape})`;
}

function withSlots(input: unknown, slots: Slot[]): unknown {
  if (input === undefined) return input;
  if (!isRecord(input)) return slots[slots.push(new Slot(slots.length)) - 1];
  if (Array.isArray(input)) return input.map((item) => withSlots(item, slots));
  return Object.fromEntries(Object.entries(input).map(([key, item]) => [key, withSlots(item, slots)]));
}

/** Runs a query that is built once for each `shape`. `values` are those within `input`, in order. */
function keptByShape<Input extends unknown[], Row>(build: (db: Db, ...input: Input) => Compilable<Row>) {
  const kept = new LRUCache<string, CompiledQuery<Row>>({
    maxSize: MOST_KEPT_PARAMETERS,
    sizeCalculation: ({ parameters }) => parameters.length + 1,
  });
  return async (db: Db, input: Input, shape: string, values: readonly unknown[]): Promise<QueryResult<Row>> => {
    const shortcut = shortcuts.get(db);
    // The dialects write a parameter differently, which tells them apart.
    const key = (shortcut ? '?' : ONE_PARAMETER.compile(db).sql) + shape;
    const known = kept.get(key);
    const compiled = known ?? build(db, ...(withSlots(input, []) as Input)).compile();
    if (!known) kept.set(key, compiled);
    const parameters = compiled.parameters.map((one) => (one instanceof Slot ? values[one.index] : one));
    return shortcut?.()?.run<Row>(compiled.sql, parameters) ?? db.executeQuery<Row>({ ...compiled, parameters });
  };
}

/**
 * For the queries of every report, which cost more to build than to run. `build` is called once for each shape of its
 * arguments: the lengths of lists, the fields of objects, and which are undefined. In place of each value, `null` too, it
 * gets a slot, which it may only pass on to the query.
 */
export function statement<Input extends unknown[], Row>(build: (db: Db, ...input: Input) => Compilable<Row>) {
  const run = keptByShape(build);
  return (db: Db, ...input: Input): Promise<QueryResult<Row>> => {
    const values: unknown[] = [];
    return run(db, input, shapeOf(input, values), values);
  };
}

/** As `shapeOf`, but far shorter and quicker where every row has a plain value in each of the same fields. */
function shapeOfRows(rows: readonly object[], fields: readonly string[], values: unknown[]): string {
  let isUniform = true;
  for (const row of rows) {
    let place = 0;
    for (const field in row) {
      const value: unknown = row[field as keyof typeof row];
      isUniform &&= field === fields[place++] && value !== undefined && !isRecord(value);
      values.push(value);
    }
    isUniform &&= place === fields.length;
  }
  if (isUniform) return `${fields.join()}*${rows.length}`;
  values.length = 0;
  return shapeOf(rows, values);
}

/** A `statement` that inserts any number of rows with the same fields, in batches, and gives what they return. */
export function insertion<Row extends object, Returned>(build: (db: Db, rows: Row[]) => Compilable<Returned>) {
  const run = keptByShape(build);
  return async (db: Db, rows: readonly Row[]): Promise<Returned[]> => {
    const fields = Object.keys(rows[0] ?? {});
    const returned: Returned[] = [];
    for (const batch of chunks(rows, Math.floor(VALUES_A_STATEMENT / Math.max(1, fields.length)))) {
      const values: unknown[] = [];
      returned.push(...(await run(db, [batch], shapeOfRows(batch, fields, values), values)).rows);
    }
    return returned;
  };
}
