import type { Db } from '../../storage/database.js';
import { recordInteraction } from '../../storage/interactions.js';
import { CommitInDoubt } from '../../storage/races.js';
import type { Services } from '../services.js';
import type { Caller } from './caller.js';

/** One write transaction. Wait for nothing but the database inside it: on SQLite everybody else waits too. */
export interface Tx {
  readonly db: Db;
  readonly now: number;
}

/** Discord delivered an interaction again, and the first delivery has acted on it. */
export class AlreadyHandled extends Error {
  override readonly name = 'AlreadyHandled';
}

/** Callers whose interaction is on record, so that a second transaction of one request is not taken for a repeat. */
const recorded = new WeakSet<Caller>();

/** Whether a request that ended in this error may have changed something all the same. */
export function mayHaveActed(caller: Caller, error: unknown): boolean {
  return recorded.has(caller) || error instanceof CommitInDoubt;
}

/** The one way to change anything. `caller` is `null` when the bot acts by itself. */
export async function write<T>(services: Services, caller: Caller | null, work: (tx: Tx) => Promise<T>): Promise<T> {
  const result = await services.store.transaction(async (db) => {
    const now = services.now();
    if (caller && !recorded.has(caller) && !(await recordInteraction(db, caller.interactionId, now))) {
      throw new AlreadyHandled();
    }
    return work({ db, now });
  });
  // A caller's jobs are woken after the reply, so that what they post comes below it.
  if (caller) recorded.add(caller);
  else services.wakeJobs();
  return result;
}
