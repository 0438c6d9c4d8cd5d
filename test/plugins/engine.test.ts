import { cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pino } from 'pino';
import { afterAll, describe, expect, test, vi } from 'vitest';
import { Refusal } from '../../src/domain/refusal.js';
import { standingsOf } from '../../src/domain/standings/standings.js';
import { DEFAULT_RULES } from '../../src/domain/tournament/stage.js';
import { Engine } from '../../src/plugins/engine.js';
import { inEnglish } from '../../src/text/render.js';
import { WorkerPool } from '../../src/workers/pool.js';
import { tablesOf } from '../domain/bracket/brackets.js';
import { event, playOf, randomEvent } from '../domain/standings/events.js';

const workers = new WorkerPool();
const root = mkdtempSync(join(tmpdir(), 'arbiter-plugins-'));
const engines = [];

afterAll(async () => {
  await Promise.all([workers.close(), ...engines.map((engine) => engine.close())]);
  rmSync(root, { recursive: true });
});

async function start(directory, limits) {
  const engine = await Engine.start({ directory, workers, limits, log: pino({ level: 'silent' }) });
  engines.push(engine);
  return engine;
}

function folderOf(files) {
  const directory = mkdtempSync(join(root, 'folder-'));
  for (const [file, source] of Object.entries(files)) writeFileSync(join(directory, file), source);
  return directory;
}

const PLAIN = { format: null, matchSize: null, fixed: [], requestedByes: [], all: false, allowRematches: false };
const orderFor = (play, more = {}) => ({ ...PLAIN, play, ratings: new Map(), seed: 1, ...more });
const pairedBy = async (engine, play, more) => tablesOf((await engine.nextRound(orderFor(play, more))).matches);
const pluginNames = (choices) => choices.filter(({ isPlugin }) => isPlugin).map(({ name }) => name);
const calculator = (name, points) => `({ name: '${name}', description: 'For a test', score: () => ${points} })`;

async function refusalOf(promise) {
  const error = await promise.catch((thrown) => thrown);
  expect(error).toBeInstanceOf(Refusal);
  return error.message;
}

describe('without plugins', async () => {
  const engine = await start(join(root, 'missing'));

  test('the built-in rules are there, and a missing folder is no failure', () => {
    expect(engine.formats()).toHaveLength(5);
    expect(engine.calculators()).toHaveLength(5);
    expect(engine.failures()).toEqual([]);
  });

  test('rules are checked by name and by their own format and calculator', async () => {
    const refused = (rules) => refusalOf(engine.checkRules({ ...DEFAULT_RULES, ...rules }));
    await engine.checkRules(DEFAULT_RULES);
    expect(await refused({ format: 'ladder' })).toContain('no format called "ladder"');
    expect(await refused({ scoring: 'golf' })).toContain('no scoring called "golf"');
    expect(await refused({ scoring: 'custom' })).toContain('needs the points option');
    expect(await refused({ format: 'double-elimination', matchSize: 3 })).toContain('two a match');
  });

  test('a small event is worked out in place, and a large one on the pool', async () => {
    const run = vi.spyOn(workers, 'run');
    expect(await pairedBy(engine, playOf([...'ABCD']))).toHaveLength(2);
    expect(run).not.toHaveBeenCalled();

    const large = randomEvent({ players: 400, rounds: 3, seed: 1 });
    expect(await engine.plannedRounds(large.stages[0])).toBe(9);
    expect(await engine.standings(large)).toEqual(standingsOf(large));
    expect(await pairedBy(engine, large)).toHaveLength(200);
    expect(run).toHaveBeenCalledTimes(2);
  });

  test('a tournament whose plugins have gone still has standings, and can go on in another format', async () => {
    const play = event({ format: 'gone', scoring: 'gone' }, ['A 1-0 B', 'C 1-0 D']);
    expect((await engine.standings(play)).overall).toHaveLength(4);
    expect(await engine.plannedRounds(play.stages[0])).toBeNull();
    expect(await refusalOf(engine.nextRound(orderFor(play)))).toContain('"gone"');
    expect(await refusalOf(engine.score(play, 1, play.matches))).toContain('"gone"');
    expect(await pairedBy(engine, play, { format: 'swiss' })).toHaveLength(2);
  });
});

describe('the examples', async () => {
  const directory = folderOf({});
  cpSync(new URL('../../examples/plugins', import.meta.url), directory, { recursive: true });
  const guide = readFileSync(new URL('../../docs/developers/plugins.md', import.meta.url), 'utf8');
  for (const [, file, source] of guide.matchAll(/```js\n\/\/ plugins\/(\S+)\n(.*?)```/gs)) {
    writeFileSync(join(directory, file), source);
  }
  const engine = await start(directory);

  test('are found, with those of the guide', () => {
    expect(engine.failures()).toEqual([]);
    expect(pluginNames(engine.formats())).toEqual(['club-league', 'neighbours', 'skill-based', 'stepladder']);
    expect(pluginNames(engine.calculators())).toEqual(['games-won', 'weighted']);
  });

  test('skill-based pairs by rating, and then avoids the rematch and the second bye', async () => {
    const ratings = new Map(Object.entries({ A: 1400, B: 1900, C: 1300, D: 1800 }));
    const rules = { format: 'skill-based' };
    expect(await pairedBy(engine, playOf([...'ABCDE'], rules), { ratings })).toEqual(['B-D', 'E-A', 'C']);
    const played = event(rules, ['B 1-0 D', 'E 1-0 A', 'C bye']);
    expect(await pairedBy(engine, played, { ratings })).toEqual(['B-E', 'D-C', 'A']);
    const pods = { ratings, format: 'skill-based', matchSize: 4 };
    expect(await pairedBy(engine, playOf([...'ABCDE']), pods)).toEqual(['B-D-E', 'A-C']);
  });

  test('weighted makes later rounds count for more, and checks its setting', async () => {
    const play = event({ scoring: 'weighted', points: '1,3' }, ['A 1-0 B'], ['A 1-1 B'], ['A bye']);
    expect(await engine.score(play, 1, play.matches)).toEqual([[1, 0], [1.5, 1.5], [3]]);
    expect(await refusalOf(engine.checkRules({ ...play.stages[0], points: 'lots' }))).toContain(
      'weighted refuses these settings: points must list a weight',
    );
  });

  test('those of the guide do what it says', async () => {
    const play = event({ format: 'neighbours', scoring: 'games-won' }, ['A 1-2 B', 'C bye']);
    expect(await engine.score(play, 1, play.matches)).toEqual([[1, 2], [2]]);
    expect(await pairedBy(engine, play)).toEqual(['B-C', 'A']);
    expect(await engine.plannedRounds(play.stages[0])).toBe(3);
    const ladder = playOf([...'ABCD'], { format: 'stepladder', kind: 'bracket' });
    expect(await pairedBy(engine, ladder)).toEqual(['C-D', 'B-?', 'A-?']);
  });
});

describe('a faulty plugin is refused by name, and works again afterwards', async () => {
  const source = `
    const run = (code, request) => new Function('request', code)(request);
    export default [
      { kind: 'points', name: 'moody', description: 'Does as told', pair: (request) => run(request.rules.points, request) },
      { kind: 'bracket', name: 'moody-bracket', description: 'Does as told', layOut: (_, rules) => run(rules.points) },
      { name: 'moody', description: 'Does as told', score: (_, rules) => run(rules.points) },
    ];`;
  const engine = await start(folderOf({ 'moods.mjs': source }), { timeMs: 6000, memoryMb: 96 });

  const score = (points, by = engine) => {
    const play = event({ scoring: 'moody', points }, ['A 1-0 B']);
    return by.score(play, 1, play.matches);
  };
  const pair = (points, rules) => pairedBy(engine, playOf([...'ABCD'], { format: 'moody', points, ...rules }));

  test.each([
    ['throw new Error("no luck")', 'threw an error: Error: no luck'],
    ['throw null', 'threw an error'],
    ['return [1, NaN]', 'gave faulty points'],
    ['return [1, Infinity]', 'gave faulty points'],
    ['return [1]', 'gave 1 score for a match of 2'],
    ['return Promise.reject(new Error("later"))', 'returned a promise'],
    ['process.exit(3)', 'exited with code 3'],
    ['const all = []; for (;;) all.push(1)', 'crashed, or used more than 96 MB'],
  ])('scoring by %s', async (code, fault) => {
    expect(await refusalOf(score(code))).toContain(`The plugin moody (moods.mjs) ${fault}`);
    expect(await score('return [2, 1]')).toEqual([[2, 1]]);
  });

  test('a hang', async () => {
    const impatient = await start(folderOf({ 'moods.mjs': source }), { timeMs: 2000, memoryMb: 96 });
    expect(await refusalOf(score('for (;;);', impatient))).toContain('moody (moods.mjs) took longer than 2 seconds');
    expect(await score('return [2, 1]', impatient)).toEqual([[2, 1]]);
  });

  test.each([
    ['return { kind: "paired", tables: [{ entrants: ["A", "B"] }, { entrants: ["A", "C"] }] }', 'seated twice'],
    ['request.contenders.push({ id: "Z" }); return { kind: "paired", tables: [{ entrants: ["Z"] }] }', 'not among'],
    ['return 7', 'neither tables nor a dead end'],
  ])('pairing by %s', async (code, fault) => {
    expect(await refusalOf(pair(code))).toMatch(new RegExp(`moody.*${fault}`));
  });

  test('a bracket of the wrong shape', async () => {
    const refusal = await refusalOf(pair('return [{ side: "top" }]', { format: 'moody-bracket', kind: 'bracket' }));
    expect(refusal).toContain('moody-bracket (moods.mjs) gave a faulty bracket: 0.side');
  });

  test('calls made together each get their own answer', async () => {
    const answers = await Promise.allSettled([score('return [1, 0]'), score('throw 1'), score('return [3, 0]')]);
    expect(answers.map(({ value }) => value)).toEqual([[[1, 0]], undefined, [[3, 0]]]);
  });

  test('the bot’s settings are not handed to it', async () => {
    expect(await score('return [Number("PATH" in process.env), 0]')).toEqual([[0, 0]]);
  });
});

test('a file that cannot be used is listed with the reason, and the rest load', async () => {
  const directory = folderOf({
    'a-good.cjs': `module.exports = ${calculator('good', '[1, 0]')}`,
    'b-syntax.mjs': 'export default {',
    'c-import.mjs': 'import "./absent.mjs"',
    'd-empty.mjs': '',
    'e-name.mjs': `export default ${calculator('Bad Name', '[]')}`,
    'f-built-in.mjs': `export default ${calculator('standard', '[]')}`,
    'g-again.mjs': `export default ${calculator('good', '[]')}`,
    'h-source.ts': '',
    '_helper.mjs': 'throw 1',
    'notes.txt': '',
  });
  const engine = await start(directory);
  expect(pluginNames(engine.calculators())).toEqual(['good']);
  expect(engine.failures().map(({ file, reason }) => `${file}: ${inEnglish(reason)}`)).toEqual([
    expect.stringMatching(/^b-syntax.mjs: It could not be loaded/),
    expect.stringMatching(/^c-import.mjs: .*'absent.mjs'/),
    'd-empty.mjs: It has no format or calculator as its default export.',
    expect.stringMatching(/^e-name.mjs: It has a faulty export: name: must be/),
    'f-built-in.mjs: It uses the built-in name standard.',
    'g-again.mjs: It uses the name good, which a-good.cjs has already.',
    'h-source.ts: It is TypeScript: compile it to JavaScript first.',
  ]);
});

test('a reload picks up a changed file, and one that has vanished is named', async () => {
  const directory = folderOf({ 'flat.mjs': `export default ${calculator('flat', '[1, 1]')}` });
  const engine = await start(directory);
  const play = event({ scoring: 'flat' }, ['A 1-0 B']);
  const score = () => engine.score(play, 1, play.matches);
  expect(await score()).toEqual([[1, 1]]);

  writeFileSync(join(directory, 'flat.mjs'), `export default ${calculator('flat', '[2, 2]')}`);
  await engine.reload();
  rmSync(join(directory, 'flat.mjs'));
  expect(await refusalOf(score())).toBe('The plugin flat (flat.mjs) is no longer in the plugin folder.');
  writeFileSync(join(directory, 'flat.mjs'), `export default ${calculator('flat', '[2, 2]')}`);
  expect(await score()).toEqual([[2, 2]]);
});
