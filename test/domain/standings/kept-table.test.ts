import fc from 'fast-check';
import { expect, test } from 'vitest';
import { seededRandom, shuffled } from '../../../src/domain/basics/random.js';
import { atOnce } from '../../../src/domain/basics/steps.js';
import { countedMatchesOf } from '../../../src/domain/standings/annulment.js';
import { KeptTable } from '../../../src/domain/standings/kept-table.js';
import { TIEBREAK_PRESETS } from '../../../src/domain/standings/presets.js';
import { standingsOf } from '../../../src/domain/standings/standings.js';
import { lapsedRulings } from '../../../src/domain/standings/tie-rulings.js';
import { TIEBREAK_NAMES } from '../../../src/domain/tournament/stage.js';
import { event, randomEvent, randomResult, resultOf, SEEDED, withStatus } from './events.js';

const fresh = (play) => atOnce(KeptTable.of(play, standingsOf(play).stages.slice(0, -1)));
const withRules = (play, rules) => ({ ...play, stages: play.stages.with(-1, { ...play.stages.at(-1), ...rules }) });
const withResult = (play, number, result) => ({
  ...play,
  matches: play.matches.map((match) => (match.number === number ? { ...match, result } : match)),
});

const settings = fc.record({
  players: fc.integer({ min: 2, max: 20 }),
  rounds: fc.integer({ min: 1, max: 5 }),
  seed: fc.integer(),
  matchSize: fc.constantFrom(2, 2, 2, 3, 4, 12),
  format: fc.constantFrom('swiss', 'swiss', 'round-robin'),
  scoring: fc.constantFrom('standard', 'three-point', 'ranking', 'percentage', 'custom'),
  points: fc.constantFrom('0.7,0.2,0.1', 'win=0.3 draw=0.1 loss=-0.2'),
  groups: fc.constantFrom(1, 1, 2, 3),
  tiebreaks: fc.oneof(fc.shuffledSubarray([...TIEBREAK_NAMES]), fc.constantFrom(...Object.values(TIEBREAK_PRESETS))),
  more: fc.constantFrom(
    {},
    {},
    { edition: 1 },
    { scorePoints: 0.5 },
    { carryPoints: true },
    { winsToAdvance: 2, lossesToExit: 3, bestOf: 1, laterBestOf: 'deciding=5' },
  ),
  isAfterCut: fc.constantFrom(false, false, true),
});

/** Its last round is being played. */
function eventOf({ more, isAfterCut, ...setting }) {
  const play = randomEvent({ ...setting, ...more });
  const open = (match) => (match.round === setting.rounds && match.entrants.length > 1 ? { result: null } : {});
  const current = { ...play, matches: play.matches.map((match) => ({ ...match, ...open(match) })) };
  if (!isAfterCut) return current;
  const first = randomEvent({ ...setting, players: setting.players + 4 });
  const later = current.matches.map((match) => ({ ...match, stage: 2, number: match.number + first.matches.length }));
  return {
    ...first,
    stages: [first.stages[0], { ...play.stages[0], number: 2 }],
    matches: [...first.matches, ...later],
  };
}

function changed(play, random) {
  const pick = (items) => items[Math.floor(random() * items.length)];
  const stage = play.stages.at(-1);
  const [entrant, match] = [pick(stage.field), pick(play.matches)];
  const played = (one) => withResult(play, one.number, randomResult(one.entrants.length, random));
  const result = () => played(play.matches.find((one) => !one.result) ?? match);
  const ruling = () => {
    const table = standingsOf(play).stages.at(-1);
    const { points } = pick(table);
    const level = shuffled(
      table.filter((row) => row.points === points),
      random,
    );
    const order = level.slice(0, 2).map((row) => row.entrant);
    return order.length < 2 ? play : withRules(play, { tieRulings: [{ order }] });
  };
  return pick([
    result,
    result,
    result,
    () => played(match),
    () => played(match),
    () => played(match),
    () => withResult(play, match.number, null),
    () => withStatus(play, pick(['dropped', 'disqualified', 'active']), entrant),
    () => withStatus(play, 'active', ...(stage.annulled ?? [])),
    () => withRules(withStatus(play, 'dropped', entrant), { annulled: [entrant] }),
    () => withRules(play, { adjustments: [...(stage.adjustments ?? []), { entrant, points: pick([-1, 0.1, 3]) }] }),
    ruling,
    ruling,
  ])();
}

/** With groups, each is shown by itself, and nothing compares one with another. */
function asShown(rows, hasGroups) {
  if (!hasGroups) return rows;
  const inOrder = rows.toSorted((a, b) => b.stage - a.stage || a.group - b.group || a.groupRank - b.groupRank);
  return inOrder.map(({ rank: _, groupMatches: __, ...row }) => row);
}

test('after any changes, a page of the kept table and the whole of it equal a rebuild', () => {
  const counts = { updated: 0, rebuilt: 0 };
  const property = fc.property(settings, (setting) => {
    const random = seededRandom(setting.seed);
    let play = eventOf(setting);
    let table = fresh(play);
    for (let step = 0; step < 12; step++) {
      do play = changed(play, random);
      while (random() < 0.3);
      const updated = table.after(play);
      counts[updated ? 'updated' : 'rebuilt']++;
      table = updated ?? fresh(play);

      const rebuilt = standingsOf(play);
      const stage = play.stages.at(-1);
      const from = Math.floor(random() * rebuilt.overall.length);
      const page = ({ overall }) => asShown(overall, table.hasGroups).slice(from, from + 3);
      const part = table.standingsFor(page);
      expect(page(part)).toEqual(page(rebuilt));
      expect(lapsedRulings(stage, part.stages.at(-1))).toEqual(lapsedRulings(stage, rebuilt.stages.at(-1)));
      const { entrant } = rebuilt.stages.at(-1)[0];
      expect(table.matchesOf(entrant, stage)).toEqual(countedMatchesOf(entrant, play, stage));
      const tables = ({ overall, stages }) => [overall, ...stages].map((rows) => asShown(rows, table.hasGroups));
      expect(tables(atOnce(table.whole()))).toEqual(tables(rebuilt));
    }
  });
  fc.assert(property, SEEDED);
  expect(counts.updated).toBeGreaterThan(counts.rebuilt);
});

test('a result, a correction, a void, a drop and an adjustment in mid-round need no rebuild', () => {
  const play = event({}, ['A 2-0 B', 'C 2-0 D', 'E 2-0 F'], ['A 2-0 C', 'B v E', 'D v F']);
  const changes = [
    withResult(play, 5, resultOf([1, 2])),
    withResult(play, 1, resultOf([2, 1])),
    withResult(play, 4, null),
    withStatus(play, 'dropped', 'A'),
    withRules(play, { adjustments: [{ entrant: 'A', points: -1 }] }),
  ];
  const table = fresh(play);
  for (const after of changes) expect(atOnce(table.after(after).whole())).toEqual(standingsOf(after));
});

test('a correction that makes a later match no decider changes what its walkover was worth', () => {
  const rules = { winsToAdvance: 2, bestOf: 1, laterBestOf: 'deciding=5', tiebreaks: ['game-difference'] };
  const play = event(rules, ['A 1-0 B', 'C 0-1 D'], ['A +- C', 'B v D']);
  const after = withResult(play, 1, resultOf([2, 1]));
  expect(atOnce((fresh(play).after(after) ?? fresh(after)).whole())).toEqual(standingsOf(after));
});

test('only the tie that is looked at is broken', () => {
  const play = event({ tiebreaks: ['omw'] }, ['A 2-0 B', 'C 2-0 D']);
  const { overall } = fresh(play).standingsFor((standings) => standings.overall.slice(0, 1));
  expect(overall.filter(({ tiebreaks }) => 'omw' in tiebreaks).map(({ entrant }) => entrant)).toEqual(['A', 'C']);
});

test('a large table is rebuilt in many steps', () => {
  const play = randomEvent({ players: 1200, rounds: 4, seed: 1 });
  expect([...KeptTable.of(play, [])].length).toBeGreaterThan(4);
  expect([...fresh(play).whole()].length).toBeGreaterThan(0);
});

test('a page is exact while the whole table is being drawn up in steps', () => {
  const play = randomEvent({ players: 1200, rounds: 4, seed: 1, tiebreaks: ['omw', 'buchholz'] });
  const lastPage = ({ overall }) => overall.slice(-20);
  const expected = lastPage(standingsOf(play));
  const table = fresh(play);
  const pages = Array.from(table.whole(), () => structuredClone(lastPage(table.standingsFor(lastPage))));
  expect(pages.length).toBeGreaterThan(1);
  for (const page of pages) expect(page).toEqual(expected);
});
