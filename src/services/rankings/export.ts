import type { Ranking } from '../../domain/rating/ranking.js';
import type writeRanking from '../../files/ranking-write.task.js';
import { findSeason } from '../../storage/rankings/seasons.js';
import { words } from '../../text/words.js';
import { task } from '../../workers/task.js';
import type { Caller } from '../core/caller.js';
import type { Services } from '../services.js';
import { namedRanking, rankingById } from './choose-ranking.js';
import { placingPagesOf, snapshotOf } from './snapshot.js';

const writeTask = task<typeof writeRanking>(
  new URL('../../files/ranking-write.task.js', import.meta.url),
  words.rankingCommand.writingExport,
);

/** It is read a page at a time, so where an import ran meanwhile it could hold half of that, and is read again. */
async function recordOf(services: Services, ranking: Ranking) {
  const { db } = services.store;
  for (let before = ranking; ; ) {
    const seasons = [];
    for (let number = 1; number < before.season; number++) {
      const season = await findSeason(db, before.id, number);
      if (season) seasons.push(JSON.stringify([season]));
    }
    const placings = await placingPagesOf(db, before.id);
    const record = { ranking: before, seasons, placings, ...(await snapshotOf(db, before.id)) };
    const after = await rankingById(services, before.guildId, before.id);
    if (after.imports === before.imports && after.unfinishedImport === before.unfinishedImport) return record;
    before = after;
  }
}

export async function exportRanking(
  services: Services,
  caller: Caller,
  { ranking: typed, ...order }: { ranking?: string; as: 'json' | 'csv'; maxBytes: number },
) {
  const record = await recordOf(services, await namedRanking(services, caller.guildId, typed));
  return { name: record.ranking.name, ...(await services.workers.run(writeTask, { ...record, ...order })) };
}
