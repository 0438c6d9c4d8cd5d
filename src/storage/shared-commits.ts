import { setImmediate as nextTurn } from 'node:timers/promises';

const MOST_TOGETHER = 16;

interface Waiting<Db> {
  /** Gives the way to tell its caller, for after the commit. */
  run(db: Db): Promise<() => void>;
  reject(error: unknown): void;
}

/**
 * Transactions that arrive in one turn of the event loop share one commit, each under a savepoint of its own. SQLite's
 * commit waits for the disk and holds the loop meanwhile, so the busier the bot is, the more this saves. Nobody hears of
 * their outcome before the commit.
 */
export function sharingCommits<Db>(
  transact: <T>(work: (db: Db) => Promise<T>) => Promise<T>,
  execute: (sql: string) => unknown,
) {
  const waiting: Waiting<Db>[] = [];
  let isDraining = false;

  async function underSavepoint(transaction: Db, { run, reject }: Waiting<Db>): Promise<() => void> {
    // Not shown: SQL.
    execute('savepoint one');
    const tell = await run(transaction).catch((error: unknown) => {
      try {
        // Not shown: SQL.
        execute('rollback to one');
      } catch {
        // Where SQLite has given up the whole transaction, as on a full disk, all of them fail for that cause.
        throw error;
      }
      return () => reject(error);
    });
    // Not shown: SQL.
    execute('release one');
    return tell;
  }

  async function runTogether(transaction: Db, batch: readonly Waiting<Db>[]): Promise<(() => void)[]> {
    const tells = [];
    for (const one of batch)
      tells.push(await (batch.length === 1 ? one.run(transaction) : underSavepoint(transaction, one)));
    return tells;
  }

  async function drain(): Promise<void> {
    isDraining = true;
    do {
      await nextTurn();
      const batch = waiting.splice(0, MOST_TOGETHER);
      try {
        for (const tell of await transact((transaction) => runTogether(transaction, batch))) tell();
      } catch (error) {
        for (const { reject } of batch) reject(error);
      }
    } while (waiting.length > 0);
    isDraining = false;
  }

  return <T>(work: (db: Db) => Promise<T>) =>
    new Promise<T>((resolve, reject) => {
      const run = async (transaction: Db) => {
        const result = await work(transaction);
        return () => resolve(result);
      };
      waiting.push({ run, reject });
      if (!isDraining) void drain();
    });
}
