import { setTimeout as sleep } from 'node:timers/promises';
import { SECOND } from '../domain/basics/time.js';

/** PostgreSQL's codes for a deadlock, a serialization failure and a unique violation. */
const LOST_RACE = new Set(['40P01', '40001', '23505']);
const MOST_TRIES = 5;
const LOCK_PATIENCE_MS = 10 * SECOND;
const PAUSE_MS = 20;

/** The connection was lost with the commit on its way, so the transaction may have been stored or not. */
export class CommitInDoubt extends Error {
  override readonly name = 'CommitInDoubt';
}

/**
 * On PostgreSQL writers run side by side, so two can wait for each other, or both find a name free and take it. The
 * loser is rolled back. Run again, it sees the winner's work, just as if it had waited its turn.
 *
 * On SQLite another program may hold the file. The wait for it is here, so that the one connection stays free for reads.
 */
export async function againIfRaced<T>(transaction: () => Promise<T>): Promise<T> {
  const deadline = performance.now() + LOCK_PATIENCE_MS;
  for (let tries = 1; ; tries++) {
    try {
      return await transaction();
    } catch (error) {
      const code = error instanceof Error && 'code' in error ? String(error.code) : '';
      const isLockedOut = code.startsWith('SQLITE_BUSY') && performance.now() < deadline;
      const hasLostRace = LOST_RACE.has(code) && tries < MOST_TRIES;
      if (!isLockedOut && !hasLostRace) throw error;
      await sleep((0.5 + Math.random()) * PAUSE_MS * Math.min(tries, MOST_TRIES));
    }
  }
}
