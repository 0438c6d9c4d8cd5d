import type { HistoryEntry } from './history.js';

/** One player's part in one result. */
export interface Seat {
  readonly player: number;
  readonly entry: number;
}

/** Who sat in which results, gathered so that it can be stored a player at a time. */
export class Seating {
  readonly #entries = new Map<number, number[]>();

  add(id: number, { outcome, frozenAs }: Pick<HistoryEntry, 'outcome' | 'frozenAs'>): void {
    for (const side of frozenAs ? [...outcome.sides, ...frozenAs.sides] : outcome.sides) {
      for (const player of side) {
        const entries = this.#entries.get(player);
        if (entries) entries.push(id);
        else this.#entries.set(player, [id]);
      }
    }
  }

  *[Symbol.iterator](): Generator<Seat> {
    for (const player of Float64Array.from(this.#entries.keys()).sort()) {
      for (const entry of this.#entries.get(player) ?? []) yield { player, entry };
    }
  }
}
