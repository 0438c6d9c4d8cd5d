import { type RawBuilder, sql } from 'kysely';
import { indexBy } from '../domain/basics/lists.js';
import { MINUTE } from '../domain/basics/time.js';
import { batches } from './columns.js';
import type { Db } from './database.js';
import type { DialectName } from './migrations/column-types.js';
import { insertion, statement } from './statement.js';
import type { NewRow } from './tables.js';

export interface NewJob {
  readonly kind: string;
  readonly guildId: string | null;
  readonly payload: string;
  readonly key: string | null;
  readonly lane: string | null;
  readonly runAt: number;
}

export interface ClaimedJob {
  readonly id: number;
  readonly guildId: string | null;
  readonly kind: string;
  readonly payload: string;
  readonly lane: string | null;
  readonly attempts: number;
  /** Rises when the job is asked for again, so that a run which began before that does not count for it. */
  readonly revision: number;
  readonly createdAt: number;
}

/** PostgreSQL refuses a statement that meets one key twice. */
function lastOfEachKey(jobs: readonly NewJob[]): NewJob[] {
  return [...indexBy(jobs, (job) => job.key ?? Symbol()).values()];
}

function upsertion(runAt: RawBuilder<number>) {
  return insertion((db, rows: NewRow<'jobs'>[]) =>
    db
      .insertInto('jobs')
      .values(rows)
      .onConflict((conflict) =>
        conflict
          .column('key')
          .doUpdateSet({ payload: sql`excluded.payload`, revision: sql`jobs.revision + 1`, run_at: runAt }),
      ),
  );
}

const insertOrMove = upsertion(sql`excluded.run_at`);
const insertOrJoin = upsertion(sql`case when jobs.leased_until > 0 then excluded.run_at else jobs.run_at end`);
const deleteByKeys = statement((db, keys: string[]) => db.deleteFrom('jobs').where('key', 'in', keys));

/** A job whose key is taken gives the waiting job its payload and, with `reschedule`, its time. */
export async function insertJobs(
  db: Db,
  jobs: readonly NewJob[],
  { now, reschedule }: { now: number; reschedule: boolean },
): Promise<void> {
  const rows = lastOfEachKey(jobs).map(({ guildId, runAt, ...job }) => ({
    ...job,
    guild_id: guildId,
    // A reminder half-way to a deadline can fall between two milliseconds, which PostgreSQL refuses.
    run_at: Math.ceil(runAt),
    created_at: now,
  }));
  await (reschedule ? insertOrMove : insertOrJoin)(db, rows);
}

export async function deleteJobsByKey(db: Db, keys: readonly string[]): Promise<void> {
  for (const batch of batches(keys)) await deleteByKeys(db, batch);
}

function dueJobs(db: Db, now: number) {
  return db
    .selectFrom('jobs as due')
    .select('due.id')
    .where('due.run_at', '<=', now)
    .where('due.leased_until', '<=', now)
    .where(({ not, exists, selectFrom }) =>
      not(
        exists(
          selectFrom('jobs as earlier')
            .select('earlier.id')
            .whereRef('earlier.lane', '=', 'due.lane')
            .whereRef('earlier.id', '<', 'due.id'),
        ),
      ),
    );
}

const selectOneDue = statement((db, now: number) => dueJobs(db, now).limit(1));

export async function hasDueJob(db: Db, now: number): Promise<boolean> {
  return (await selectOneDue(db, now)).rows.length > 0;
}

const selectingDue = (dialect: DialectName) =>
  statement((db, now: number, most: number, except: readonly number[]) =>
    dueJobs(db, now)
      .$if(except.length > 0, (query) => query.where('due.id', 'not in', except))
      .orderBy('due.run_at')
      .limit(most)
      .$if(dialect === 'postgres', (query) => query.forUpdate().skipLocked()),
  );
const selectDue = { sqlite: selectingDue('sqlite'), postgres: selectingDue('postgres') };
const lease = statement((db, ids: number[], until: number) =>
  db
    .updateTable('jobs')
    .set({ leased_until: until })
    .where('id', 'in', ids)
    .returning([
      'id',
      'guild_id as guildId',
      'kind',
      'payload',
      'lane',
      'attempts',
      'revision',
      'created_at as createdAt',
    ]),
);

/** Leases jobs that are due and first in their lanes. Other processes pass over them until the lease ends. */
export async function claimJobs(
  db: Db,
  claim: { dialect: DialectName; now: number; until: number; most: number; except?: readonly number[] },
): Promise<ClaimedJob[]> {
  const due = await selectDue[claim.dialect](db, claim.now, claim.most, claim.except ?? []);
  const ids = due.rows.map(({ id }) => id);
  return ids.length === 0 ? [] : (await lease(db, ids, claim.until)).rows;
}

export async function extendLeases(db: Db, ids: readonly number[], until: number): Promise<void> {
  await db
    .updateTable('jobs')
    .set({ leased_until: until })
    .where('id', 'in', ids)
    .where('leased_until', '>', 0)
    .execute();
}

export async function releaseAllLeases(db: Db): Promise<void> {
  await db.updateTable('jobs').set({ leased_until: 0 }).where('leased_until', '>', 0).execute();
}

/**
 * After the clock has been set back, makes due what was queued to run at once or nearly so, and would otherwise wait
 * for the clock to catch up. Timers that are further off keep their time.
 */
export async function pullJobsForward(db: Db, now: number): Promise<void> {
  await db
    .updateTable('jobs')
    .set({ run_at: now })
    .where('created_at', '>', now)
    .where((where) => where.or([where('lane', 'is not', null), where(sql`run_at - created_at`, '<', MINUTE)]))
    .execute();
}

export async function saveJobPayload(db: Db, { id, revision }: ClaimedJob, payload: string): Promise<void> {
  await db.updateTable('jobs').set({ payload }).where('id', '=', id).where('revision', '=', revision).execute();
}

const deleteRevision = statement((db, id: number, revision: number) =>
  db.deleteFrom('jobs').where('id', '=', id).where('revision', '=', revision),
);

export async function finishJob(db: Db, { id, revision }: ClaimedJob): Promise<void> {
  if ((await deleteRevision(db, id, revision)).numAffectedRows === 1n) return;
  await db.updateTable('jobs').set({ leased_until: 0, attempts: 0 }).where('id', '=', id).execute();
}

/** A timer that was moved on while it ran keeps its new time. */
export async function postponeJob(db: Db, { id, revision }: ClaimedJob, next: { runAt: number; attempts: number }) {
  const runAt = sql<number>`case when revision <> ${revision} and run_at > ${next.runAt} then run_at else ${next.runAt} end`;
  await db
    .updateTable('jobs')
    .set({ leased_until: 0, run_at: runAt, attempts: next.attempts })
    .where('id', '=', id)
    .execute();
}

/** How many jobs are stored, how many of them have failed before, and since when the longest overdue has been due. */
export function jobBacklog(db: Db): Promise<{ stored: number; failing: number; earliest: number | null }> {
  return db
    .selectFrom('jobs')
    .select(({ fn }) => [
      fn.countAll<number>().as('stored'),
      sql<number>`count(case when attempts > 0 then 1 end)`.as('failing'),
      fn.min<number | null>('run_at').as('earliest'),
    ])
    .executeTakeFirstOrThrow();
}
