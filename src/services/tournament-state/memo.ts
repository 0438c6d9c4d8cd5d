import { LRUCache } from 'lru-cache';
import { MINUTE } from '../../domain/basics/time.js';
import type { Play } from '../../domain/tournament/play.js';
import type { Services } from '../services.js';

/** An entrant or a seat takes about 300 bytes with its table. This is three events of 5,000 in their ninth round. */
const MOST_SEATS = 150_000;
const LIMITS = { max: 200, maxSize: MOST_SEATS, ttl: 2 * MINUTE, ttlAutopurge: true, updateAgeOnGet: true };

/** What this process last read and worked out of each tournament. All of it can be had again from the database. */
export class Memos<Memo extends object> {
  readonly #caches = new WeakMap<Services, LRUCache<number, Memo>>();

  constructor(private readonly blank: () => Memo) {}

  of(services: Services, tournamentId: number): Memo {
    const cache = this.#cacheOf(services);
    const memo = cache.get(tournamentId) ?? this.blank();
    if (!cache.has(tournamentId)) cache.set(tournamentId, memo, { size: 1 });
    return memo;
  }

  /** Makes room for a memo that now holds this play. One that is over the limit by itself is kept alone. */
  weigh(services: Services, tournamentId: number, memo: Memo, { entrants, matches }: Play): void {
    const seats = matches.reduce((total, match) => total + match.entrants.length, entrants.length + 1);
    const cache = this.#cacheOf(services);
    // The cache does not measure a value that it has already.
    cache.delete(tournamentId);
    cache.set(tournamentId, memo, { size: Math.min(seats, MOST_SEATS - LIMITS.max) });
  }

  #cacheOf(services: Services): LRUCache<number, Memo> {
    const cache = this.#caches.get(services) ?? new LRUCache<number, Memo>(LIMITS);
    this.#caches.set(services, cache);
    return cache;
  }
}

/** The last value that was made. They are made one at a time, so all who ask during a rush of results share the next. */
export class Latest<Value> {
  #value?: Value;
  #making?: Promise<void>;

  async get(willDo: (value: Value) => boolean, make: (previous?: Value) => Promise<Value>): Promise<Value> {
    for (;;) {
      if (this.#value !== undefined && willDo(this.#value)) return this.#value;
      if (!this.#making) break;
      await this.#making;
    }
    const made = make(this.#value).then((value) => {
      this.#value = value;
      return value;
    });
    const release = () => {
      this.#making = undefined;
    };
    this.#making = made.then(release, release);
    return made;
  }
}
