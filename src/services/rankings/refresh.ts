import { setImmediate as breathe } from 'node:timers/promises';
import type { Ranking } from '../../domain/rating/ranking.js';
import { replaceCareers } from '../../storage/rankings/careers.js';
import { findRanking, lockRanking, updateRanking } from '../../storage/rankings/rankings.js';
import { entriesAfter } from '../../storage/rankings/results.js';
import { words } from '../../text/words.js';
import { task } from '../../workers/task.js';
import { type Tx, write } from '../core/write.js';
import type { Services } from '../services.js';
import { fromShared } from './pages.js';
import { rateNewEntries, replayLater, SMALL_HISTORY } from './ratings.js';
import type replayRanking from './replay.task.js';
import type { ReplaySlice } from './replay.task.js';
import { snapshotToReplay } from './snapshot.js';

const replayTask = task<typeof replayRanking>(
  new URL('./replay.task.js', import.meta.url),
  words.rankingTransfer.rating,
);

/** Replays under way in this process, so that all who wait for one ranking share one. */
const running = new WeakMap<Services, Map<number, Promise<void>>>();

/** The ranking, once its stored ratings are those of its history. */
export async function upToDate(services: Services, ranking: Ranking): Promise<Ranking> {
  if (ranking.replayUntil === null) return ranking;
  await refreshRatings(services, ranking.id);
  const refreshed = await findRanking(services.store.db, ranking.id);
  return refreshed ? upToDate(services, refreshed) : ranking;
}

export function refreshRatings(services: Services, rankingId: number): Promise<void> {
  const replays = running.get(services) ?? new Map<number, Promise<void>>();
  running.set(services, replays);
  const replaying =
    replays.get(rankingId) ?? replayWhileDue(services, rankingId).finally(() => replays.delete(rankingId));
  replays.set(rankingId, replaying);
  return replaying;
}

async function replayWhileDue(services: Services, rankingId: number): Promise<void> {
  for (;;) {
    const ranking = await findRanking(services.store.db, rankingId);
    if (!ranking || ranking.replayUntil === null) return;
    await replayOnce(services, ranking);
  }
}

/** Two processes that replay one revision write the same rows, so they need no lease. */
async function replayOnce(services: Services, due: Ranking): Promise<void> {
  const snapshot = await snapshotToReplay(services.store.db, due);
  const { slices, newestDay } = await services.workers.run(replayTask, { ranking: due, ...snapshot });
  for (const bytes of slices) {
    const { players, rows } = fromShared<ReplaySlice>(bytes);
    if (!(await whileDue(services, due, ({ db }) => replaceCareers(db, players, rows)))) return;
    await breathe();
  }
  await whileDue(services, due, async (tx, ranking) => {
    const since = await entriesAfter(tx.db, ranking.id, ranking.replayUntil ?? 0, SMALL_HISTORY);
    if (since.length === SMALL_HISTORY) return replayLater(tx, ranking);
    return rateNewEntries(tx, await updateRanking(tx.db, ranking, { newestDay, replayUntil: null }), since);
  });
}

/** Does nothing, and says so, where history has been rewritten again or somebody else has finished the replay. */
function whileDue(services: Services, due: Ranking, work: (tx: Tx, ranking: Ranking) => Promise<unknown>) {
  return write(services, null, async (tx) => {
    const ranking = await lockRanking(tx.db, due.guildId, due.id);
    if (ranking?.revision !== due.revision || ranking.replayUntil === null) return false;
    await work(tx, ranking);
    return true;
  });
}
