import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, test, vi } from 'vitest';
import { TooManyVisitors, visitorQueues } from '../../src/services/core/visitors.js';
import { linkIn, useScene } from '../links/scene.js';
import { launchBrowser, openPage, PHONE } from '../support/browser.js';
import { jsonAt, pageIn } from '../support/pages.js';

const AXE = readFileSync(createRequire(import.meta.url).resolve('axe-core/axe.min.js'), 'utf8');
/** SCREENSHOTS names a folder to save every view in, and SCREENSHOTS_LANG the browser's language. */
const { SCREENSHOTS, SCREENSHOTS_LANG: locale } = process.env;
const LONG = 'Maximiliane_von_Hohenzollern_XIV';
const PLAYERS = ['Ash', LONG, '山田さくら', 'Misty', 'Brock 🦊', 'Dawn', 'Iris', 'Gary'];

const scene = useScene();
const at = {};
let browser;
let page;
let problems;
let knockout;

async function event(players, options, rounds = 0) {
  const server = scene.arbiter.server();
  const url = pageIn(await server.tournament(players, { public: true, ...options }));
  if (rounds > 0) await server.staff('round create');
  for (let round = 1; round < rounds; round++) {
    await server.playOpenMatches();
    await server.staff('round create');
  }
  return { server, url };
}

beforeAll(async () => {
  const tiebreaks = 'omw, gw, ogw, buchholz, sonneborn-berger, wins';
  const swiss = await event(PLAYERS, { name: `${LONG} Invitational`, tiebreaks }, 3);
  await swiss.server.confirmed('entrant drop', { entrant: 'Gary', disqualify: true });
  await swiss.server.staff('round timer', { minutes: 50 });
  const tables = await event(PLAYERS, { format: 'knockout', 'match-size': 4, advance: 2 });
  const series = await tables.server.staff('series create', { name: 'Season', points: '10,6,3,1', public: true });
  await tables.server.staff('tournament settings', { series: 'Season' });
  await tables.server.staff('round create');
  while ((await tables.server.playOpenMatches()) > 0);
  await tables.server.confirmed('tournament finish');
  const open = await event(0, {});
  const written = { description: `Bring snacks. ${LONG.repeat(3)}`, rules: 'No proxies.\nBe kind.' };
  await open.server.mod.submit(await open.server.staff('tournament describe'), written);
  await open.server.staff('question add', { label: 'Deck', shown: 'everyone' });
  const entrant = open.server.member(LONG);
  await entrant.submit(await entrant.command('join'), { Deck: LONG.repeat(3) });
  knockout = await event(16, { format: 'knockout' }, 3);
  Object.assign(at, {
    swiss: swiss.url,
    tables: tables.url,
    open: open.url,
    knockout: knockout.url,
    double: (await event(PLAYERS, { format: 'double-elimination' }, 3)).url,
    league: (await event(PLAYERS, { format: 'round-robin' }, 2)).url,
    series: scene.arbiter.bot.url + /\/s\/[\w-]+/.exec(series.text)[0],
    ranking: pageIn(await swiss.server.staff('ranking settings', { public: true, 'min-matches': 1 })),
  });
  const { players } = await jsonAt(`${at.ranking}.json`);
  at.player = `${at.ranking}/players/${players.find(({ name }) => name === LONG).id}`;
  browser = await launchBrowser();
  ({ page, problems } = await openPage(browser, 'about:blank', { ...PHONE, locale }));
}, 180_000);
afterAll(() => browser?.close());

/** What is wrong with the page that is open, on a phone and a laptop, in light and dark. */
async function faultsOf(name) {
  const faults = [];
  await page.evaluate(AXE);
  for (const viewport of [PHONE.viewport, { width: 1280, height: 800 }]) {
    await page.setViewportSize(viewport);
    for (const colorScheme of ['light', 'dark']) {
      await page.emulateMedia({ colorScheme });
      // Only colours differ between the schemes, and the other rules take most of the time.
      const rules = colorScheme === 'dark' ? { runOnly: ['color-contrast', 'link-in-text-block'] } : {};
      const { violations, width } = await page.evaluate(
        async (options) => ({
          violations: (await globalThis.axe.run({ ...options, resultTypes: ['violations'] })).violations,
          width: document.documentElement.scrollWidth,
        }),
        rules,
      );
      const view = `${name.replace(/\W+/g, '-')}-${viewport.width}-${colorScheme}`;
      if (width > viewport.width) faults.push(`${view} is ${width} wide`);
      for (const { id, impact, nodes } of violations)
        if (impact === 'serious' || impact === 'critical') faults.push(`${view}: ${id} at ${nodes[0].html}`);
      if (SCREENSHOTS) await page.screenshot({ path: join(SCREENSHOTS, `${view}.png`) });
    }
  }
  await page.setViewportSize(PHONE.viewport);
  return [...faults, ...problems.splice(0)];
}

/** `swiss/standings` is that part of the Swiss event's page. */
const visit = (name) => page.goto(name.replace(/^\w+/, (subject) => at[subject]));

describe('axe finds nothing serious, and nothing is wider than the window,', () => {
  test.each([
    'open',
    'open/rules',
    'open/screen',
    'swiss/pairings',
    'swiss/pairings?q=maxi',
    'swiss/standings',
    'swiss/bracket',
    'swiss/screen',
    'league/bracket',
    'knockout',
    'double',
    'double/bracket?q=Dawn',
    'double/screen?show=bracket&overlay=1',
    'tables',
    'tables/bracket',
    'tables/screen',
    'ranking',
    'player',
    'series',
  ])('on %s', async (name) => {
    expect((await visit(name)).status()).toBe(200);
    expect(await faultsOf(name)).toEqual([]);
  });

  test('on the pages of errors', async () => {
    const { drawings } = visitorQueues(scene.arbiter.bot.services);
    const run = vi.spyOn(drawings, 'run');
    for (const [status, error] of [[404], [503, new TooManyVisitors()], [500, new Error('Planted')]]) {
      if (error) run.mockRejectedValueOnce(error);
      expect((await visit('series/nothing')).status()).toBe(status);
      expect(await faultsOf(`error ${status}`)).toEqual([]);
    }
    run.mockRestore();
    expect(scene.arbiter.takeErrors()).toHaveLength(1);
  });

  test('on the pages that link an account', async () => {
    const { server, ash, account } = scene.fresh();
    const consent = async (member) =>
      page.goto(await scene.challonge.allow(linkIn(await member.command('link challonge')), account));
    const follow = (control) => Promise.all([page.waitForEvent('load'), page.locator(control).click()]);
    const steps = {
      proposal: () => consent(ash),
      linked: () => follow('button:not(.secondary)'),
      taken: () => consent(server.member(LONG)),
      cancelled: () => follow('main a').then(() => follow('.secondary')),
      unknown: () => page.goto(`${scene.arbiter.bot.url}/oauth/confirm/unknown`),
    };
    const titles = new Set();
    for (const [name, step] of Object.entries(steps)) {
      await step();
      titles.add(await page.title());
      expect(await faultsOf(`link ${name}`)).toEqual([]);
    }
    expect(titles.size).toBe(5);
  });
});

/** The text of those that are wholly in their frame and the window, and of those that a side of the frame cuts. */
const inFrame = (selector) =>
  page.locator(selector).evaluateAll((all) => {
    const frame = all[0].closest('.scroller').getBoundingClientRect();
    const boxes = all.map((one) => ({ text: one.textContent, ...one.getBoundingClientRect().toJSON() }));
    const isAcross = ({ left, right }) => left >= frame.left && right <= frame.right;
    const isDown = ({ top, bottom }) => top >= frame.top && bottom <= Math.min(frame.bottom, innerHeight);
    const isNear = ({ left, right }) => right > frame.left + 3 && left < frame.right - 3;
    return {
      whole: boxes.filter((box) => isAcross(box) && isDown(box)).map(({ text }) => text),
      cut: boxes.filter((box) => isNear(box) && !isAcross(box)).map(({ text }) => text),
    };
  });
const scrollAcross = (left) =>
  page
    .locator('.scroller')
    .first()
    .evaluate((frame, to) => frame.scrollTo({ left: to }), left);

describe('on a phone', () => {
  test.each([
    ['knockout', '.in-play', /Ash.*Dawn/],
    ['double', '.in-play', /山田.*Brock/],
    ['double/bracket?q=Misty', '.in-play', /Misty/],
    ['tables/bracket', '.box', /Ash.*Maxi/],
  ])('%s opens on one whole round, and scrolls to a whole final', async (name, boxes, players) => {
    await visit(name);
    expect((await inFrame(boxes)).whole[0]).toMatch(players);
    expect((await inFrame('.box, .round')).cut).toEqual([]);
    await scrollAcross(9999);
    expect((await inFrame('.box, .round')).cut).toEqual([]);
  });

  test('a bracket stays put at a new result, and moves to the path of a name that is typed', async () => {
    await visit('knockout');
    await scrollAcross(40);
    await knockout.server.playOpenMatches();
    await expect.poll(() => page.locator('.in-play').count(), { timeout: 20_000 }).toBe(1);
    expect(await page.locator('.scroller').evaluate((frame) => frame.scrollLeft)).toBe(40);
    await page.getByRole('searchbox').fill('Gary');
    await page.locator('.box .marked').first().waitFor();
    expect((await inFrame('.box')).whole).toEqual([
      expect.stringContaining('Gary'),
      expect.stringMatching(/Ash.*Gary/),
    ]);
  });

  test('a laptop shows a whole double elimination', async () => {
    await page.setViewportSize({ width: 1280, height: 800 });
    await visit('double');
    expect(await page.locator('.scroller').evaluate((frame) => frame.scrollWidth - frame.clientWidth)).toBe(0);
    await page.setViewportSize(PHONE.viewport);
  });

  test.each(['swiss/standings', 'swiss/bracket', 'league/bracket', 'ranking', 'series'])(
    '%s keeps rank, name and points in view',
    async (name) => {
      await visit(name);
      const cells = 'tbody tr:has(.rank):first-child > :nth-child(-n + 3)';
      const places = () =>
        page.locator(cells).evaluateAll((all) => all.map((cell) => Math.round(cell.getBoundingClientRect().x)));
      const before = await places();
      await scrollAcross(9999);
      expect(await places()).toEqual(before);
      expect((await inFrame(cells)).whole).toHaveLength(3);
    },
  );
});
