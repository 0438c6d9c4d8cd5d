import fc from 'fast-check';
import { chunks, range } from '../../../src/domain/basics/lists.js';
import { seededRandom, shuffled } from '../../../src/domain/basics/random.js';
import { standingsOf } from '../../../src/domain/standings/standings.js';
import { byeResult } from '../../../src/domain/tournament/match.js';
import { DEFAULT_RULES, TIEBREAK_NAMES } from '../../../src/domain/tournament/stage.js';

export const resultOf = (places, more = {}) => ({ outcome: 'played', places, scores: null, drawnGames: 0, ...more });

const FORFEITS = { '+-': [1, 2], '-+': [2, 1], '--': [null, null] };

/** Reads `A 2-1 B`, `A 1-1-1 B`, `A v B` (open), `A +- B` (a forfeit), `A bye`, `A half-bye` and `A > B = C > D`. */
function parsed(text) {
  const words = text.split(' ');
  const entrants = words.filter((_, index) => index % 2 === 0);
  const sign = words[1];
  if (sign.endsWith('bye')) return { entrants, result: byeResult(sign) };
  if (sign === 'v') return { entrants, result: null };
  if (sign in FORFEITS) return { entrants, result: resultOf(FORFEITS[sign], { outcome: 'forfeit' }) };
  if (sign === '>' || sign === '=') {
    const placeOf = (seat) => (words[2 * seat - 1] === '=' ? placeOf(seat - 1) : seat + 1);
    return { entrants, result: resultOf(entrants.map((_, seat) => placeOf(seat))) };
  }
  const [first, second, drawnGames = 0] = sign.split('-').map(Number);
  const places = [first < second ? 2 : 1, second < first ? 2 : 1];
  return { entrants, result: resultOf(places, { scores: [first, second], drawnGames }) };
}

export function playOf(field, rules = {}, matches = []) {
  return {
    stages: [{ ...DEFAULT_RULES, ...rules, number: 1, field }],
    entrants: field.map((id, index) => ({ id, name: id, users: [], seed: index + 1, status: 'active' })),
    matches,
  };
}

const numbered = (tables) =>
  tables.map((table, index) => ({ number: index + 1, stage: 1, state: table.result ? 'complete' : 'open', ...table }));

/** A stage of these rounds, seeded by the alphabet. With `groups`, a name's first letter is its group. */
export function event(rules, ...rounds) {
  const tables = rounds.flatMap((round, index) => round.map((text) => ({ ...parsed(text), round: index + 1 })));
  if (rules.groups > 1) for (const table of tables) table.group = table.entrants[0].charCodeAt(0) - 64;
  return playOf([...new Set(tables.flatMap((table) => table.entrants))].sort(), rules, numbered(tables));
}

export const withStatus = (play, status, ...ids) => ({
  ...play,
  entrants: play.entrants.map((entrant) => (ids.includes(entrant.id) ? { ...entrant, status } : entrant)),
});

export const withStage = (play, field, rules) => ({
  ...play,
  stages: [...play.stages, { ...DEFAULT_RULES, ...rules, number: play.stages.length + 1, field }],
});

const ranksOf = (rows) => rows.map((row) => `${row.rank} ${row.entrant}`).join(', ');
export const ranks = (play) => ranksOf(standingsOf(play).overall);

export const figures = (play, name) =>
  Object.fromEntries(standingsOf(play).overall.map((row) => [row.entrant, row.tiebreaks[name] ?? row[name]]));

export function randomResult(size, random) {
  const below = (limit) => Math.floor(random() * limit);
  if (size === 1) return byeResult(below(3) === 0 ? 'half-bye' : 'bye');
  if (size === 2)
    return parsed(`A ${['2-0', '2-1', '0-2', '1-2', '2-0', '1-1-1', '+-', '-+', '--'][below(9)]} B`).result;
  const marks = range(size).map(() => below(size + 1));
  return resultOf(marks.map((mark) => (mark === 0 ? null : 1 + marks.filter((other) => other > mark).length)));
}

/** Complete rounds at random tables, with draws, byes, forfeits and absences. */
export function randomEvent({ players, rounds, seed, ...rules }) {
  const random = seededRandom(seed);
  const field = range(players).map((index) => `P${index + 1}`);
  const tables = range(rounds).flatMap((round) => {
    const present = shuffled(field, random).filter((_, index) => index < 2 || random() > 0.1);
    return chunks(present, rules.matchSize ?? 2).map((entrants) => ({
      round: round + 1,
      entrants,
      result: randomResult(entrants.length, random),
    }));
  });
  return playOf(field, rules, numbered(tables));
}

export const anyEvent = (fixed = {}) =>
  fc
    .record({
      players: fc.integer({ min: 2, max: 24 }),
      rounds: fc.integer({ min: 1, max: 6 }),
      seed: fc.integer(),
      matchSize: fc.constantFrom(2, 2, 3, 4, 12),
      format: fc.constantFrom('swiss', 'round-robin'),
      scoring: fc.constantFrom('standard', 'three-point', 'ranking', 'percentage', 'custom'),
      points: fc.constantFrom('0.7,0.2,0.1', 'win=0.3 draw=0.1 loss=-0.2'),
      tiebreaks: fc.shuffledSubarray([...TIEBREAK_NAMES]),
    })
    .map((setting) => randomEvent({ ...setting, ...fixed }));

export const SEEDED = { seed: 20260301, numRuns: 150 };
