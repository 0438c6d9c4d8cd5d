import { at, chunks } from '../../domain/basics/lists.js';
import type { ImportedResult } from '../../domain/rating/imported.js';

/** A sheet has no ids for its matches or events, and marks none as unrated. */
export type SheetResult = Omit<ImportedResult, 'isUnrated' | 'externalKey' | 'eventKey'>;

/** Results on their way between threads. The values are pages of JSON, so that no one parse holds the event loop. */
export interface PackedResults {
  readonly values: readonly string[];
  readonly cells: Int32Array;
}

const VALUES_A_PAGE = 1000;
const MOST_KNOWN_BY_SIGHT = 50_000;
/** Before its sides, a result has its date, event, places, scores, whether it is a forfeit, and its number of sides. */
const HEAD = 6;

/** Passing them to another thread copies nothing. */
const sharedCells = (length: number) => new Int32Array(new SharedArrayBuffer(length * Int32Array.BYTES_PER_ELEMENT));

function* unpacked(cells: Int32Array, valueAt: (position: number) => unknown): Generator<SheetResult> {
  const valueIn = <Value>(cell: number) => valueAt(cells[cell] ?? 0) as Value;
  for (let start = 0; start < cells.length; ) {
    const end = start + HEAD + (cells[start + 5] ?? 0);
    const sides: SheetResult['sides'][number][] = [];
    for (let cell = start + HEAD; cell < end; cell++) sides.push(valueIn(cell));
    yield {
      date: valueIn(start),
      event: valueIn(start + 1),
      sides,
      places: valueIn(start + 2),
      scores: valueIn(start + 3),
      isForfeit: cells[start + 4] === 1,
    };
    start = end;
  }
}

/**
 * Results as positions in a list that has each distinct date, event, side and score once. Half a million duels take
 * 16 MB, a quarter of what they do as objects.
 */
export class ResultList implements Iterable<SheetResult> {
  length = 0;
  readonly #values: unknown[] = [];
  readonly #byJson = new Map<string, number>();
  /** The readers give the very same list for cells that are alike, which spares writing it out as JSON. */
  readonly #bySight = new Map<unknown, number>();
  #cells: Int32Array;
  #used = 0;

  constructor(expectedDuels = 0) {
    this.#cells = sharedCells(expectedDuels * (HEAD + 2));
  }

  static of(results: Iterable<SheetResult>): ResultList {
    if (results instanceof ResultList) return results;
    const list = new ResultList();
    for (const result of results) list.push(result);
    return list;
  }

  push({ date, event, sides, places, scores, isForfeit }: SheetResult): void {
    const start = this.#used;
    this.#used += HEAD + sides.length;
    if (this.#used > this.#cells.length) {
      const larger = sharedCells(2 * this.#used);
      larger.set(this.#cells);
      this.#cells = larger;
    }
    const cells = this.#cells;
    cells[start] = this.#positionOf(date);
    cells[start + 1] = this.#positionOf(event);
    cells[start + 2] = this.#positionOf(places);
    cells[start + 3] = this.#positionOf(scores);
    cells[start + 4] = Number(isForfeit);
    cells[start + 5] = sides.length;
    let next = start + HEAD;
    for (const side of sides) cells[next++] = this.#positionOf(side);
    this.length++;
  }

  [Symbol.iterator](): Iterator<SheetResult> {
    return unpacked(this.#cells.subarray(0, this.#used), (position) => this.#values[position]);
  }

  packed(): PackedResults {
    const values = chunks(this.#values, VALUES_A_PAGE).map((page) => JSON.stringify(page));
    return { values, cells: this.#cells.subarray(0, this.#used) };
  }

  #positionOf(value: unknown): number {
    const seen = this.#bySight.get(value);
    if (seen !== undefined) return seen;
    const json = JSON.stringify(value);
    const position = this.#byJson.get(json) ?? this.#values.push(value) - 1;
    this.#byJson.set(json, position);
    if (this.#bySight.size < MOST_KNOWN_BY_SIGHT) this.#bySight.set(value, position);
    return position;
  }
}

/** It can be gone through more than once. */
export function resultsIn({ values, cells }: PackedResults): Iterable<SheetResult> {
  const parsed: unknown[] = [];
  function valueAt(position: number): unknown {
    while (parsed.length <= position) parsed.push(...JSON.parse(at(values, parsed.length / VALUES_A_PAGE)));
    return parsed[position];
  }
  return { [Symbol.iterator]: () => unpacked(cells, valueAt) };
}
