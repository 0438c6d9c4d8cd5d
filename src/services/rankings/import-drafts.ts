import { setImmediate as breathe } from 'node:timers/promises';
import { at, indexBy, lookUp } from '../../domain/basics/lists.js';
import type { Correction } from '../../domain/rating/corrections.js';
import { type ImportTarget, isContest, NOTHING_IMPORTED, tally } from '../../domain/rating/import-counts.js';
import { type Draft, ImportLedger, type LedgerFinding } from '../../domain/rating/import-ledger.js';
import type { ImportCounts } from '../../domain/rating/imported.js';
import type { Ranking } from '../../domain/rating/ranking.js';
import { Seating } from '../../domain/rating/seating.js';
import { restoreForImport } from '../../storage/rankings/result-search.js';
import { entryPages, findEntries, insertSeats, insertUnseated, type NewEntry } from '../../storage/rankings/results.js';
import type { Tx } from '../core/write.js';
import type { Services } from '../services.js';
import { entryOf, storeChange } from './history.js';
import { finishImport, importStep } from './import-steps.js';
import { replayRatings } from './ratings.js';
import { upToDate } from './refresh.js';
import { inSlices } from './slices.js';

/** Each is about 15 ms of work, which is how long a command may have to wait for its turn. */
const RESULTS_A_STEP = 1500;
const SEATS_A_STEP = 6000;

export interface DraftImport extends ImportTarget {
  /** Null stands for a result that is no contest. */
  readonly drafts: Iterable<Draft | null>;
  /** The drafts are all that their source has for these events. */
  readonly wholeEvents?: ReadonlySet<string | null>;
}

interface Slice {
  readonly found: readonly { draft: Draft; finding: LedgerFinding }[];
  readonly withdrawn: readonly number[];
}

async function ledgerOf(services: Services, { ranking, roster }: DraftImport): Promise<ImportLedger> {
  const ledger = new ImportLedger(roster);
  for await (const page of entryPages(services.store.db, ranking.id)) {
    for (const entry of page) if (entry.state !== 'removed' || entry.season === ranking.season) ledger.addStored(entry);
    await breathe();
  }
  return ledger;
}

/** Counts what the drafts would change, and hands each slice of changes to `store`. */
export async function compareDrafts(services: Services, order: DraftImport, store?: (slice: Slice) => Promise<void>) {
  const counts = { ...NOTHING_IMPORTED };
  const ledger = await ledgerOf(services, order);
  for await (const drafts of inSlices(order.drafts, RESULTS_A_STEP)) {
    const all = drafts
      .filter((draft) => isContest(draft, order))
      .map((draft) => ({ draft, finding: ledger.find(draft) }));
    counts.skipped += drafts.length - all.length;
    for (const one of all) tally(counts, order, services.now(), one);
    const found = all.filter(({ finding }) => finding.kind !== 'known');
    if (found.length > 0) await store?.({ found, withdrawn: [] });
  }
  const withdrawn = ledger.missingFrom(order.wholeEvents ?? new Set()).map(({ id }) => id);
  counts.changed += withdrawn.length;
  if (withdrawn.length > 0) await store?.({ found: [], withdrawn });
  return counts;
}

type Change = readonly [entry: number, Correction['change']];

async function correct(tx: Tx, ranking: Ranking, changes: readonly Change[]): Promise<void> {
  const entries = indexBy(
    await findEntries(
      tx.db,
      ranking.id,
      changes.map(([id]) => id),
    ),
    ({ id }) => id,
  );
  await storeChange(tx, ranking, {
    corrections: changes.map(([id, change]) => ({ entry: lookUp(entries, id), change })),
  });
}

/**
 * New results are written out of sight. One last transaction shows them and changes the old ones, so an import that is
 * cut short has done nothing. `adopt` runs in that transaction, and makes the ranking what `order` takes it to be.
 */
export async function storeDrafts(
  services: Services,
  begun: Ranking,
  order: DraftImport,
  adopt = async (_tx: Tx, ranking: Ranking) => ranking,
): Promise<ImportCounts & { importId: number }> {
  const { ranking, isVerbatim } = order;
  const [moment, importNumber] = [(isVerbatim && ranking.plan.finalAt) || services.now(), begun.imports];
  const seating = new Seating();
  const restored: number[] = [];
  const changes: Change[] = [];
  const counts = await compareDrafts(services, order, async ({ found, withdrawn }) => {
    const entries: NewEntry[] = [];
    for (const id of withdrawn) changes.push([id, { state: 'withdrawn' }]);
    for (const { draft, finding } of found) {
      if (!('entry' in finding)) entries.push(entryOf(ranking, { at: moment, importNumber, ...draft }, isVerbatim));
      else if (finding.isSame) restored.push(finding.entry);
      else {
        const undoable = finding.kind === 'restored' && { importNumber };
        changes.push([finding.entry, { state: 'present', outcome: draft.outcome, ...undoable }]);
      }
    }
    if (entries.length === 0) return;
    const ids = await importStep(services, begun, ({ db }) => insertUnseated(db, ranking.id, entries));
    for (const [index, id] of ids.entries()) seating.add(id, at(entries, index));
  });
  // Their index is by player. In the order of the results, every commit would write most of its pages again.
  for await (const seats of inSlices(seating, SEATS_A_STEP)) {
    await importStep(services, begun, ({ db }) => insertSeats(db, seats));
  }
  const finished = await finishImport(services, begun, async (tx, locked) => {
    const adopted = await adopt(tx, locked);
    await restoreForImport(tx.db, adopted, restored);
    await correct(tx, adopted, changes);
    return replayRatings(tx, adopted);
  });
  await upToDate(services, finished);
  return { ...counts, importId: importNumber };
}
