import fc from 'fast-check';
import { expect, it } from 'vitest';
import { range } from '../../../src/domain/basics/lists.js';
import { seededRandom } from '../../../src/domain/basics/random.js';
import { dateOf, dayOf } from '../../../src/domain/rating/days.js';
import { Refusal } from '../../../src/domain/refusal.js';
import { editPlayer } from '../../../src/services/rankings/edit-player.js';
import { finalize } from '../../../src/services/rankings/finalize.js';
import { tablePage } from '../../../src/services/rankings/leaderboard.js';
import { mergePlayers, removeAlias } from '../../../src/services/rankings/merging.js';
import { addPeriod, removePeriod } from '../../../src/services/rankings/periods.js';
import { SMALL_HISTORY } from '../../../src/services/rankings/ratings.js';
import { refreshRatings } from '../../../src/services/rankings/refresh.js';
import { moveResults } from '../../../src/services/rankings/remove-results.js';
import { endSeason, undoSeason } from '../../../src/services/rankings/seasons.js';
import { changeRankingSettings } from '../../../src/services/rankings/settings.js';
import { expectFreshReplay } from './fresh-replay.js';
import { match, openScenes, win } from './scene.js';

const newScene = await openScenes();

const NAMES = ['Ash', 'Misty', 'Brock', 'Gary', 'May'];
const name = fc.constantFrom(...NAMES);
const pair = fc.shuffledSubarray(NAMES, { minLength: 2, maxLength: 2 });
const date = fc.integer({ min: 0, max: 12 }).map((step) => dateOf(dayOf('2026-06-30') - 5 * step));
const optional = (arbitrary) => fc.option(arbitrary, { nil: undefined });
const edit = (label, run, ...parts) =>
  fc
    .tuple(...parts)
    .map((values) => ({ run: (scene) => run(scene, ...values), toString: () => `${label} ${JSON.stringify(values)}` }));

const settings = fc.record(
  {
    mode: fc.constantFrom('per-match', 'weekly', 'monthly', 'custom'),
    tau: fc.constantFrom(0.3, 1.2),
    forfeits: fc.boolean(),
    minMatches: fc.nat(3),
    activeDays: fc.constantFrom(0, 20),
    startDeviation: fc.constantFrom(200, 500),
  },
  { requiredKeys: [] },
);
const score = fc.constantFrom('2-0', '1-2', 'draw', 'win by forfeit');
const table = fc.shuffledSubarray(NAMES, { minLength: 2, maxLength: 4 });

const anyEdit = fc.oneof(
  {
    weight: 6,
    arbitrary: edit('add', (scene, names, typed, day) => scene.add(...names, typed, day), pair, score, date),
  },
  {
    weight: 4,
    arbitrary: edit(
      'sync',
      (scene, number, names, counts) => scene.sync([match(number, names, { counts })]),
      fc.nat(3),
      table,
      fc.boolean(),
    ),
  },
  edit('import', (scene, names, day) => scene.import([win(...names, day, { event: 'Open' })]), pair, date),
  edit(
    'move event',
    (scene, state) => scene.staff(moveResults, state, { event: 'Open' }),
    fc.constantFrom('present', 'removed'),
  ),
  edit('settings', (scene, changes) => scene.staff(changeRankingSettings, changes), settings),
  edit('merge', (scene, [player, into]) => scene.staff(mergePlayers, { player, into }), pair),
  edit('unalias', (scene, alias) => scene.staff(removeAlias, { player: alias, alias }), name),
  edit(
    'player',
    (scene, name, rating, hidden) => scene.staff(editPlayer, { name, rating, hidden }),
    name,
    optional(fc.constant(1800)),
    fc.boolean(),
  ),
  edit('period', (scene, from, to) => scene.staff(addPeriod, { from, to }), date, date),
  edit('no period', (scene, period) => scene.staff(removePeriod, { period }), date),
  edit('finalize', (scene, until) => scene.staff(finalize, { until }), fc.oneof(date, fc.constant('none'))),
  edit('season', (scene, name, isUndo) => scene.staff(isUndo ? undoSeason : endSeason, { name }), name, fc.boolean()),
);

function afterAnyEdits(history) {
  return fc.asyncProperty(fc.array(anyEdit, { minLength: 10, maxLength: 25 }), async (edits) => {
    const scene = await newScene();
    await scene.import(history);
    for (const { run } of edits) {
      await run(scene).catch((error) => expect(error).toBeInstanceOf(Refusal));
      if (history.length === 0) await expectFreshReplay(scene);
    }
    await expectFreshReplay(scene);
  });
}

const longHistory = range(SMALL_HISTORY + 50).map((index) =>
  win(NAMES[index % 5], NAMES[(index + 1 + (index % 3)) % 5]),
);

it('keeps the stored ratings equal to a fresh replay after every edit', () =>
  fc.assert(afterAnyEdits([]), { seed: 4, numRuns: 10 }));

it('does so too where the history is long enough to be replayed on the pool', () =>
  fc.assert(afterAnyEdits(longHistory), { seed: 5, numRuns: 4 }));

it('rates a new result without replaying history', async () => {
  const scene = await newScene();
  await scene.import(longHistory);
  const before = await scene.ranking();
  await scene.sync([match(1, ['Ash', 'Misty'])]);
  await scene.add('Red', 'Blue', '2-0', '2020-01-01');
  expect(await scene.ranking()).toMatchObject({ revision: before.revision, replayUntil: null });
  await expectFreshReplay(scene);
});

it('loses no result that arrives while two processes replay', async () => {
  const scene = await newScene();
  await scene.import(longHistory);
  await scene.staff(changeRankingSettings, { tau: 0.9 });
  const { id, replayUntil } = await scene.ranking();
  expect(replayUntil).not.toBeNull();
  const replays = [scene.services, { ...scene.services }].map((services) => refreshRatings(services, id));
  for (const number of range(20)) {
    await scene.sync([match(number, ['Red', 'Ash'])]);
    await new Promise(setImmediate);
  }
  await Promise.all(replays);
  expect((await scene.table()).find(({ name }) => name === 'Red').wins).toBe(20);
  await expectFreshReplay(scene);
});

it('keeps the table that has been read in step with every later change', async () => {
  const scene = await newScene();
  await scene.staff(changeRankingSettings, { minMatches: 2, activeDays: 1 });
  const random = seededRandom(5);
  const pick = (length) => Math.floor(random() * length);
  for (const turn of range(90)) {
    const first = pick(12);
    const date = `2026-01-1${Math.floor(turn / 30) - Number(turn > 30 && turn % 9 === 0)}`;
    await scene.add(`P${first}`, `P${(first + 1 + pick(11)) % 12}`, pick(4) ? '2-0' : '1-1', date);
    if (turn % 20 === 19) await scene.staff(editPlayer, { name: `P${first}`, hidden: true });
    // Another process has no ladder yet, and reads it afresh.
    const elsewhere = { ...scene.services, store: { db: scene.services.store.db.withoutPlugins() } };
    const order = { page: 1, perPage: 1000, sort: 'rating', season: null, viewer: null };
    expect(await scene.table()).toEqual((await tablePage(elsewhere, await scene.ranking(), order)).rows);
  }
  const ranked = (rows) => rows.filter(({ rank }) => rank !== null).map(({ name, rank }) => [name, rank]);
  expect(ranked(await scene.table())).toEqual(ranked((await scene.document()).players));
});

it('tells movement as the difference from the table of the day before', async () => {
  const scene = await newScene();
  await scene.staff(changeRankingSettings, { minMatches: 2 });
  const random = seededRandom(3);
  const dayOfPlay = (date, matches) =>
    range(matches).map(() => win(`P${Math.floor(random() * 40)}`, `P${Math.floor(random() * 40)}`, date));
  await scene.import(dayOfPlay('2026-01-10', 60));
  const before = new Map((await scene.table()).map(({ name, rank }) => [name, rank]));
  await scene.import(dayOfPlay('2026-01-11', 15));
  const listed = (await scene.table()).filter(({ rank }) => rank !== null);
  for (const { name, rank, movement } of listed)
    expect(movement).toBe(before.get(name) ? before.get(name) - rank : 'new');
  expect(await scene.table({ page: 2, perPage: 10 })).toEqual(listed.slice(10, 20));
});
