import { randomInt, randomUUID } from 'node:crypto';
import { afterAll } from 'vitest';
import { parseScore } from '../../../src/domain/claims/score.js';
import { Question } from '../../../src/domain/question.js';
import { write } from '../../../src/services/core/write.js';
import { addResult } from '../../../src/services/rankings/add-result.js';
import { namedRanking } from '../../../src/services/rankings/choose-ranking.js';
import { exportRanking } from '../../../src/services/rankings/export.js';
import { commitImport, previewImport } from '../../../src/services/rankings/import-results.js';
import { tablePage } from '../../../src/services/rankings/leaderboard.js';
import { syncMatchRatings } from '../../../src/services/rankings/tournament-results.js';
import { openStore } from '../../../src/storage/database.js';
import { migrate } from '../../../src/storage/migrate.js';
import { WorkerPool } from '../../../src/workers/pool.js';
import { freshDatabase, isOnPostgres } from '../../support/database.js';

export const NOW = Date.parse('2026-06-30T12:00:00Z');

/** The ranking services on a real database and worker pool. Each scene is a server of its own. */
export async function openScenes() {
  const database = isOnPostgres ? await freshDatabase() : undefined;
  const store = await openStore(database?.url ?? ':memory:');
  await migrate(store);
  let now = NOW;
  const services = { store, workers: new WorkerPool(), now: () => now++, wakeJobs() {} };
  afterAll(() => Promise.all([store.close(), services.workers.close()]).then(database?.drop));
  return async () => sceneOf(services, randomUUID(), randomInt(2 ** 30));
}

async function sceneOf(services, guildId, tournamentId) {
  const ranking = () => namedRanking(services, guildId, null);
  const target = { guildId, rankingId: (await ranking()).id };

  /** Runs a use case as staff, who give the first answer to every question. */
  async function staff(useCase, ...input) {
    const answers = {};
    for (;;) {
      try {
        return await useCase(
          services,
          { id: '1', name: 'Mod', guildId, interactionId: randomUUID(), answers },
          ...input,
        );
      } catch (error) {
        if (!(error instanceof Question) || error.text.key in answers) throw error;
        answers[error.text.key] = error.text.choices[0].value;
      }
    }
  }

  async function file() {
    return (await staff(exportRanking, { as: 'json', maxBytes: 2 ** 30 })).files[0].bytes;
  }

  async function table(order = {}) {
    const whole = { page: 1, perPage: 1000, sort: 'rating', season: null, viewer: null, ...order };
    return (await tablePage(services, await ranking(), whole)).rows;
  }

  return {
    ...{ services, target, ranking, staff, file, table },
    document: async () => JSON.parse(Buffer.from(await file()).toString()),
    ratings: async () =>
      Object.fromEntries((await table()).map(({ name, rating, deviation }) => [name, [rating, deviation]])),
    add: (player1, player2, score, date) => staff(addResult, { player1, player2, result: parseScore(score), date }),
    preview: (results, assignments) => previewImport(services, { ...target, results, assignments }),
    import: (results, assignments, through = services) => commitImport(through, { ...target, results, assignments }),
    sync: (matches, rankingId = target.rankingId) =>
      write(services, null, (tx) =>
        syncMatchRatings(tx, { guildId, rankingId, tournament: { id: tournamentId, name: 'Cup' }, matches }),
      ),
  };
}

/** An imported result in which the first beats the second. */
export function win(winner, loser, date = '2026-01-10', rest = {}) {
  return { date, event: null, sides: [[winner], [loser]], places: [1, 2], scores: [2, 0], isForfeit: false, ...rest };
}

/** A tournament's match between guests, which the first wins. */
export function match(number, names, rest = {}) {
  const sides = names.map((name) => ({ name, users: [] }));
  const places = names.map((_, index) => index + 1);
  return { number, at: NOW - 100_000 + number, counts: true, isForfeit: false, sides, places, scores: null, ...rest };
}
