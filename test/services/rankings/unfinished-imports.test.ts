import { expect, it } from 'vitest';
import { range } from '../../../src/domain/basics/lists.js';
import { exportRanking } from '../../../src/services/rankings/export.js';
import { finalize } from '../../../src/services/rankings/finalize.js';
import { importRankingDocument } from '../../../src/services/rankings/import-document.js';
import { abandonImport } from '../../../src/services/rankings/import-steps.js';
import { moveResults, undoImport } from '../../../src/services/rankings/remove-results.js';
import { endSeason } from '../../../src/services/rankings/seasons.js';
import { changeRankingSettings } from '../../../src/services/rankings/settings.js';
import { countEntries } from '../../../src/storage/rankings/result-search.js';
import { expectFreshReplay } from './fresh-replay.js';
import { openScenes, win } from './scene.js';

const newScene = await openScenes();

/** It takes two transactions for its results, and one for their seats. */
const FILE = range(1600).map((index) => win(`P${index % 7}`, `Q${index % 11}`, `2026-01-1${index % 3}`));

/** Runs `work` with `between` after each of its transactions, which is given how many there have been. */
async function stepping(scene, work, between) {
  const { store } = scene.services;
  let steps = 0;
  async function transaction(step) {
    const done = await store.transaction(step);
    await between(++steps);
    return done;
  }
  return work({ ...scene.services, store: { ...store, transaction } });
}

const importing = (scene, results) => (services) => scene.import(results, [], services);
const cutAfter = (last) => (steps) => {
  if (steps === last) throw new Error('Cut short');
};

/** Whether in sight or not. */
async function rowsOf({ services: { store }, target }) {
  const players = store.db.selectFrom('ranking_players').select('id').where('ranking_id', '=', target.rankingId);
  const results = store.db.selectFrom('ranking_results').where('ranking_id', '=', target.rankingId);
  const seats = store.db.selectFrom('ranking_seats').where('player_id', 'in', players);
  return [(await results.selectAll().execute()).length, (await seats.selectAll().execute()).length];
}

const seenIn = async (scene) => ({
  results: (await scene.document()).results.length,
  counted: await countEntries(scene.services.store.db, await scene.ranking(), { state: 'present' }),
  wins: (await scene.table()).reduce((total, { wins }) => total + wins, 0),
});
const all = (count) => ({ results: count, counted: count, wins: count });

it('shows all of an import or none between any two of its steps, whatever is entered and replayed meanwhile', async () => {
  const scene = await newScene();
  const imported = [];
  let entered = 0;
  await stepping(scene, importing(scene, FILE), async (steps) => {
    if (steps > 7) return;
    await scene.add('Ash', 'Misty', '2-0');
    await scene.staff(changeRankingSettings, { tau: 0.3 + steps / 10 });
    const seen = await seenIn(scene);
    expect(seen).toEqual(all(seen.results));
    imported.push(seen.results - ++entered);
  });
  expect(imported).toEqual([0, 0, 0, 0, 0, 1600, 1600].slice(0, Math.max(6, imported.length)));
  await expectFreshReplay(scene);
});

it.each([3, 5])('leaves nothing when cut short after step %i, and comes whole and once the next time', async (step) => {
  const scene = await newScene();
  await scene.add('P1', 'Q1', '2-0');
  await expect(stepping(scene, importing(scene, FILE), cutAfter(step))).rejects.toThrow('Cut short');
  expect((await rowsOf(scene))[0]).toBeGreaterThan(1000);
  expect(await seenIn(scene)).toEqual(all(1));

  const { added, importId } = await scene.import(FILE);
  expect([added, await seenIn(scene), await rowsOf(scene)]).toEqual([1600, all(1601), [1601, 3202]]);
  await expectFreshReplay(scene);
  await scene.staff(undoImport, { ...scene.target, importId });
  expect(await seenIn(scene)).toMatchObject({ counted: 1, wins: 1 });
  expect(await scene.import(FILE)).toMatchObject({ added: 1600, restored: 1600 });
  expect([await seenIn(scene), await rowsOf(scene)]).toEqual([all(1601), [1601, 3202]]);
});

it('deletes what a dead import wrote, and nothing of one that finished', async () => {
  const scene = await newScene();
  const { importId } = await scene.import([win('Ash', 'Misty')]);
  await stepping(scene, importing(scene, FILE), cutAfter(5)).catch(() => {});
  await abandonImport(scene.services, { ...scene.target, importNumber: importId });
  expect(await rowsOf(scene)).toEqual([1601, 3202]);
  await abandonImport(scene.services, { ...scene.target, importNumber: importId + 1 });
  expect([await seenIn(scene), await rowsOf(scene)]).toEqual([all(1), [1, 2]]);
});

it('exports no half of an import that finishes between two pages', async () => {
  const scene = await newScene();
  await scene.import(FILE);
  const { store } = scene.services;
  let finish;
  const firstPage = new Promise((resolve) => (finish = resolve));
  let reachLastStep;
  const lastStep = new Promise((resolve) => (reachLastStep = resolve));
  const ends = [win('P1', 'Q1', '2026-01-01'), win('P1', 'Q1', '2026-02-01')];
  const imported = stepping(scene, importing(scene, ends), (steps) => steps === 3 && (reachLastStep() ?? firstPage));
  await lastStep;
  const db = store.db.withPlugin({
    transformQuery: ({ node }) => node,
    async transformResult({ result }) {
      if (result.rows[0]?.outcome) finish();
      return result;
    },
  });
  const order = { as: 'json', maxBytes: 2 ** 30 };
  const { files } = await exportRanking({ ...scene.services, store: { ...store, db } }, scene.target, order);
  await imported;
  expect([1600, 1602]).toContain(JSON.parse(Buffer.from(files[0].bytes).toString()).results.length);
});

it('corrects and withdraws nothing until it finishes', async () => {
  const scene = await newScene();
  const keyed = (externalKey, ...names) => win(...names, '2026-01-10', { eventKey: 'site:1', externalKey });
  await scene.import([keyed('a', 'Ash', 'Misty'), keyed('b', 'Ash', 'Misty')]);
  const before = await scene.document();
  const later = [keyed('a', 'Misty', 'Ash'), keyed('c', 'Misty', 'Ash')];
  await expect(stepping(scene, importing(scene, later), cutAfter(3))).rejects.toThrow('Cut short');
  expect(await scene.document()).toEqual(before);
  expect(await scene.import(later)).toMatchObject({ added: 1, changed: 2 });
});

it('stops where the season ends under it', async () => {
  const scene = await newScene();
  const ending = (steps) => steps === 3 && scene.staff(endSeason, { name: 'Winter' });
  await expect(stepping(scene, importing(scene, FILE), ending)).rejects.toThrow('no result was imported');
  expect(await seenIn(scene)).toEqual(all(0));
});

it('brings a document whole, past seasons included, after one that was cut short', async () => {
  const [source, copy] = [await newScene(), await newScene()];
  await source.import([win('Ash', 'Misty')]);
  await source.staff(endSeason, { name: 'Winter' });
  await source.import([win('Misty', 'Ash', '2026-02-01')]);
  const bytes = await source.file();
  const bring = (services) => importRankingDocument(services, { ...copy.target, bytes, isPreview: false });
  await expect(stepping(copy, bring, cutAfter(3))).rejects.toThrow('Cut short');
  expect(await bring(copy.services)).toMatchObject({ isWhole: true, added: 2 });
  expect(await copy.document()).toEqual(await source.document());
});

it('counts a result that is entered while a document with past seasons comes in', async () => {
  const [source, copy] = [await newScene(), await newScene()];
  await source.import([win('Ash', 'Misty')]);
  await source.staff(endSeason, { name: 'Winter' });
  await source.import([win('Misty', 'Ash', '2026-02-01')]);
  const bytes = await source.file();
  const bring = (services) => importRankingDocument(services, { ...copy.target, bytes, isPreview: false });
  const { isWhole } = await stepping(copy, bring, (steps) => steps === 3 && copy.add('Brock', 'Ash', '2-0'));
  expect([isWhole, await seenIn(copy)]).toMatchObject([true, { counted: 2, wins: 2 }]);
  await expectFreshReplay(copy);
});

it('holds a restored result that is final, unless the ratings still count it', async () => {
  const scene = await newScene();
  const [early, late] = ['Early', 'Late'].map((event) => win(event, 'Ash', '2026-01-10', { event }));
  await scene.import([early, late]);
  await scene.staff(moveResults, 'present', { event: 'Early' });
  await scene.staff(finalize, {});
  await scene.staff(moveResults, 'present', { event: 'Late' });
  const before = await scene.ratings();
  expect(await scene.import([early, late])).toMatchObject({ restored: 2 });
  expect(await scene.ratings()).toEqual(before);
  expect(await countEntries(scene.services.store.db, await scene.ranking(), { isHeld: true })).toBe(1);
});

it('restores a result as rated where it had been unrated', async () => {
  const scene = await newScene();
  const { importId } = await scene.import([{ ...win('Ash', 'Misty'), isUnrated: true }]);
  await scene.staff(undoImport, { ...scene.target, importId });
  await scene.import([win('Ash', 'Misty')]);
  expect(await seenIn(scene)).toEqual(all(1));
});
