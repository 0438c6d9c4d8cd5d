import { type Career, matchesOf } from '../../domain/rating/career.js';
import type { RatingChange } from '../../domain/rating/change.js';
import { type HistoryEntry, inHistoryOrder } from '../../domain/rating/history.js';
import { PlayerRoster } from '../../domain/rating/player.js';
import type { Ranking } from '../../domain/rating/ranking.js';
import { comesAfter, type EntryToRate, entriesToRate, rateEntries, replay } from '../../domain/rating/replay.js';
import { careerRows } from '../../storage/rankings/career-rows.js';
import { extendCareers, findCareers, replaceCareers } from '../../storage/rankings/careers.js';
import { playerPages } from '../../storage/rankings/players.js';
import { updateRanking } from '../../storage/rankings/rankings.js';
import { entriesAfter, lastEntryId } from '../../storage/rankings/results.js';
import { enqueue, jobKind } from '../core/outbox.js';
import type { Tx } from '../core/write.js';
import { rosterOfIds } from './rosters.js';

/** A ranking with fewer results and fewer players than this is replayed on the spot, in a few milliseconds. */
export const SMALL_HISTORY = 300;

export const replayJob = jobKind<{ rankingId: number }>('ranking-replay');

const playersOf = ({ sides }: EntryToRate) => sides.flat();

interface Rated {
  readonly ranking: Ranking;
  /** What the first entry did, where that is known without a replay. */
  readonly changes: readonly RatingChange[];
}

/** Rates entries that were just added. Only one that is older than a result of its own players needs a replay. */
export async function rateNewEntries(tx: Tx, ranking: Ranking, added: readonly HistoryEntry[]): Promise<Rated> {
  // The replay that is due ends by catching up with these.
  if (ranking.replayUntil !== null) return { ranking, changes: [] };
  const entries = entriesToRate(added.toSorted(inHistoryOrder), ranking.season);
  const names = entries.flatMap(playersOf);
  const roster = await rosterOfIds(tx.db, ranking.id, names);
  const stored = await findCareers(tx.db, [...new Set(names.map((id) => roster.mainId(id)))]);
  const isLatest = (entry: EntryToRate) =>
    playersOf(entry).every((id) => {
      const known = stored.get(roster.mainId(id));
      return !known || comesAfter(known, entry);
    });
  if (!entries.every(isLatest)) return { ranking: await replayRatings(tx, ranking), changes: [] };

  const careers = new Map<number, Career>();
  for (const { player, career } of stored.values()) if (matchesOf(career) > 0) careers.set(player, career);
  const { progress, newestDay } = rateEntries({ plan: ranking.plan, roster, entries }, careers);
  await extendCareers(tx.db, careerRows(ranking.id, [...progress.values()]));
  const isNewest = newestDay !== null && newestDay > (ranking.newestDay ?? -Infinity);
  const first = entries.find(({ id }) => id === added[0]?.id);
  const changes = [...new Set(first && playersOf(first).map((id) => roster.mainId(id)))].flatMap((player) => {
    const step = progress
      .get(player)
      ?.steps.list()
      .find(({ entry }) => entry === first?.id);
    return step ? [{ name: roster.nameOf(player), rating: step.rating, change: step.change }] : [];
  });
  return { ranking: isNewest ? await updateRanking(tx.db, ranking, { newestDay }) : ranking, changes };
}

/** Call it after any change to what ratings depend on. A long history is left to a job, which readers wait for. */
export async function replayRatings(tx: Tx, ranking: Ranking): Promise<Ranking> {
  const history = await entriesAfter(tx.db, ranking.id, 0, SMALL_HISTORY);
  if (history.length === SMALL_HISTORY) return replayLater(tx, ranking);
  const firstPage = await playerPages(tx.db, ranking.id, SMALL_HISTORY).next();
  const players = firstPage.done ? [] : firstPage.value;
  if (players.length === SMALL_HISTORY) return replayLater(tx, ranking);

  const entries = entriesToRate(history.sort(inHistoryOrder), ranking.season);
  const { progress, newestDay } = replay({ plan: ranking.plan, roster: new PlayerRoster(players), entries });
  const ids = players.map(({ id }) => id);
  await replaceCareers(tx.db, ids, careerRows(ranking.id, [...progress.values()]));
  return updateRanking(tx.db, ranking, { newestDay, revision: ranking.revision + 1, replayUntil: null });
}

export async function replayLater(tx: Tx, ranking: Ranking): Promise<Ranking> {
  const payload = { rankingId: ranking.id };
  await enqueue(tx, replayJob, { guildId: ranking.guildId, payload, key: ranking.id });
  const replayUntil = await lastEntryId(tx.db, ranking.id);
  return updateRanking(tx.db, ranking, { revision: ranking.revision + 1, replayUntil });
}
