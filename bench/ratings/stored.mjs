// What the stored ranking costs as it grows, through the services and a SQLite file.
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { monitorEventLoopDelay } from 'node:perf_hooks';
import { dateOf } from '../../dist/domain/rating/days.js';
import { write } from '../../dist/services/core/write.js';
import { namedRanking } from '../../dist/services/rankings/choose-ranking.js';
import { commitImport } from '../../dist/services/rankings/import-results.js';
import { tablePage } from '../../dist/services/rankings/leaderboard.js';
import { upToDate } from '../../dist/services/rankings/refresh.js';
import { syncMatchRatings } from '../../dist/services/rankings/tournament-results.js';
import { openStore } from '../../dist/storage/database.js';
import { migrate } from '../../dist/storage/migrate.js';
import { WorkerPool } from '../../dist/workers/pool.js';
import { numberSetting, rounded, timed } from '../harness/figures.mjs';
import { placesOf } from './methods.mjs';
import { history, PLAYERS, RESULTS } from './speed.mjs';

const SIZES = [
  { results: Math.ceil(RESULTS / 10), players: Math.ceil(PLAYERS / 10) },
  { results: RESULTS, players: PLAYERS },
];
const REPEATS = numberSetting('RATINGS_TURNS', 201);

const heading = ({ results, players }) => `${results} among ${players}`;
const member = (player) => ({ name: `Player ${player}`, user: String(player) });

function* imported(matches) {
  for (const { day, first, second, score } of matches) {
    const sides = [[member(first)], [member(second)]];
    yield { date: dateOf(day), event: null, sides, places: placesOf(score), scores: null, isForfeit: false };
  }
}

const timeOf = async (work) => (await timed(work)).ms;

async function filled(services, { results, players }) {
  const guildId = String(results);
  const ranking = () => namedRanking(services, guildId, null);
  const target = { guildId, rankingId: (await ranking()).id };
  const matches = history(results, players);
  const delay = monitorEventLoopDelay();
  delay.enable();
  const importMs = await timeOf(() =>
    commitImport(services, { ...target, results: { [Symbol.iterator]: () => imported(matches) } }),
  );

  function report(number, places = [1, 2]) {
    const sides = [number % 250, (number % 250) + 250].map((id) => ({
      name: '',
      users: [{ id: String(id), name: `Player ${id}` }],
    }));
    const match = { number, at: Date.now(), counts: true, isForfeit: false, sides, places, scores: null };
    const tournament = { id: results, name: 'Cup' };
    return write(services, null, (tx) => syncMatchRatings(tx, { ...target, tournament, matches: [match] }));
  }
  await report(REPEATS);
  const correctionMs = await timeOf(async () => {
    await report(REPEATS, [2, 1]);
    await upToDate(services, await ranking());
  });
  delay.disable();

  const page = async (page, viewer) =>
    tablePage(services, await ranking(), { page, perPage: 15, sort: 'rating', season: null, viewer: String(viewer) });
  return {
    once: {
      import: importMs,
      'a correction, replayed and stored': correctionMs,
      'longest stall in those two': delay.max / 1e6,
    },
    often: {
      'a new result': report,
      'a result, then a page': (turn) => report(REPEATS + 1 + turn).then(() => page(1, turn)),
      'first page': (turn) => page(1, turn),
      'last page': (turn) => page(players, turn),
    },
  };
}

export async function compareSizes() {
  const folder = mkdtempSync(join(tmpdir(), 'arbiter-bench-'));
  const store = await openStore(join(folder, 'arbiter.db'));
  await migrate(store);
  const services = { store, workers: new WorkerPool(), now: Date.now, wakeJobs() {} };
  const rankings = [];
  for (const size of SIZES) rankings.push(await filled(services, size));

  const rows = {};
  const row = (small, large) => ({
    [heading(SIZES[0])]: rounded(small, 2),
    [heading(SIZES[1])]: rounded(large, 2),
    ratio: rounded(large / small, 2),
  });
  for (const measure of Object.keys(rankings[0].often)) {
    const times = rankings.map(() => []);
    for (let turn = 0; turn < REPEATS; turn++) {
      for (const [index, { often }] of rankings.entries()) times[index].push(await timeOf(() => often[measure](turn)));
    }
    rows[measure] = row(...times.map((all) => all.sort((a, b) => a - b)[REPEATS >> 1]));
  }
  for (const measure of Object.keys(rankings[0].once))
    rows[measure] = row(...rankings.map(({ once }) => once[measure]));
  console.log(`A stored ranking, by its results and players (ms; the first four are medians of ${REPEATS})`);
  console.table(rows);
  await Promise.all([store.close(), services.workers.close()]);
  rmSync(folder, { recursive: true });
}
