import { setImmediate as breathe } from 'node:timers/promises';
import { MINUTE } from '../../domain/basics/time.js';
import type { Ranking } from '../../domain/rating/ranking.js';
import { Refusal } from '../../domain/refusal.js';
import { playerPages } from '../../storage/rankings/players.js';
import { lockRanking, updateRanking } from '../../storage/rankings/rankings.js';
import { deleteAbandoned, deleteAbandonedSeats, spanOfAbandoned } from '../../storage/rankings/unfinished-imports.js';
import { words } from '../../text/words.js';
import { cancelJobs, jobKind, setTimer } from '../core/outbox.js';
import { type Tx, write } from '../core/write.js';
import type { Services } from '../services.js';
import { lockedRanking } from './choose-ranking.js';
import { replayRatings } from './ratings.js';

/** An import that has written nothing for so long was cut short. */
const SILENCE_MS = 10 * MINUTE;
const PLAYERS_A_STEP = 25;
const RESULTS_A_STEP = 2000;

interface Target {
  readonly guildId: string;
  readonly rankingId: number;
}

export const abandonImportJob = jobKind<Target & { importNumber: number }>('ranking-import-abandon');

function awaitNextStep(tx: Tx, { guildId, id, imports }: Ranking): Promise<void> {
  const payload = { guildId, rankingId: id, importNumber: imports };
  return setTimer(tx, abandonImportJob, { guildId, payload, key: id, at: tx.now + SILENCE_MS });
}

/** Takes the next import number, which stops whichever import had the last. */
async function takeOver(tx: Tx, ranking: Ranking): Promise<Ranking> {
  const imports = ranking.imports + 1;
  const begun = await updateRanking(tx.db, ranking, { imports, unfinishedImport: ranking.unfinishedImport ?? imports });
  await awaitNextStep(tx, begun);
  return begun;
}

/** Gives the ranking with this import's number. One that began earlier and has not finished stops, and leaves nothing. */
export async function beginImport(services: Services, guildId: string, rankingId: number): Promise<Ranking> {
  const begun = await write(services, null, async (tx) => takeOver(tx, await lockedRanking(tx, guildId, rankingId)));
  await sweepEarlier(services, begun);
  return begun;
}

async function lockedAsBegun(tx: Tx, begun: Ranking): Promise<Ranking> {
  const ranking = await lockedRanking(tx, begun.guildId, begun.id);
  // Two imports at once would each add what the other is adding.
  if (ranking.imports !== begun.imports) throw new Refusal(words.rankingTransfer.overtaken({ ranking: ranking.name }));
  // What has been written so far would be in the wrong season, or move ratings that are now final.
  const frozen = ({ season, plan }: Ranking) => [season, plan.finalUntil, plan.finalAt].join();
  if (frozen(ranking) !== frozen(begun)) throw new Refusal(words.rankingTransfer.movedOn({ ranking: ranking.name }));
  return ranking;
}

/** One of an import's many short transactions. The results that it writes are out of sight until `finishImport`. */
export function importStep<T>(services: Services, begun: Ranking, work: (tx: Tx) => Promise<T>): Promise<T> {
  return write(services, null, async (tx) => {
    await awaitNextStep(tx, await lockedAsBegun(tx, begun));
    return work(tx);
  });
}

/** The one transaction in which all of an import comes into sight. */
export function finishImport<T>(services: Services, begun: Ranking, work: (tx: Tx, ranking: Ranking) => Promise<T>) {
  return write(services, null, async (tx) => {
    const ranking = await updateRanking(tx.db, await lockedAsBegun(tx, begun), { unfinishedImport: null });
    await cancelJobs(tx, abandonImportJob, [ranking.id]);
    return work(tx, ranking);
  });
}

/** Seats go first, since they are found by their results. */
async function sweepEarlier(services: Services, begun: Ranking): Promise<void> {
  const { db } = services.store;
  const which = { rankingId: begun.id, from: begun.unfinishedImport ?? begun.imports, before: begun.imports };
  const span = which.from < which.before && (await spanOfAbandoned(db, which));
  if (!span) return;
  for await (const players of playerPages(db, begun.id, PLAYERS_A_STEP)) {
    const ids = players.map(({ id }) => id);
    await importStep(services, begun, (tx) => deleteAbandonedSeats(tx.db, which, ids));
    await breathe();
  }
  for (let first = span.first; first <= span.last; first += RESULTS_A_STEP) {
    const ids = { first, last: first + RESULTS_A_STEP - 1 };
    await importStep(services, begun, (tx) => deleteAbandoned(tx.db, which, ids));
    await breathe();
  }
}

/** Deletes what an import that was cut short has written, by taking over as an import of nothing. */
export async function abandonImport(services: Services, order: Target & { importNumber: number }): Promise<void> {
  const begun = await write(services, null, async (tx) => {
    const ranking = await lockRanking(tx.db, order.guildId, order.rankingId);
    const isStillOpen = ranking?.imports === order.importNumber && ranking.unfinishedImport !== null;
    return isStillOpen ? takeOver(tx, ranking) : null;
  });
  if (!begun) return;
  try {
    await sweepEarlier(services, begun);
    // A document's players may have brought ratings of their own.
    await finishImport(services, begun, replayRatings);
  } catch (error) {
    // Either a new import has taken over the sweeping, or the timer brings this back.
    if (!(error instanceof Refusal)) throw error;
  }
}
