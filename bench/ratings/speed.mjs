import { seededRandom } from '../../dist/domain/basics/random.js';
import { numberSetting } from '../harness/figures.mjs';
import { arbiter, glicko2Monthly, openskill } from './methods.mjs';

export const RESULTS = numberSetting('RATINGS_RESULTS', 100_000);
export const PLAYERS = Math.ceil(RESULTS / 20);
const DAYS = 3043; // 100 months
const ROUNDS = 5;
const PEERS = [
  { mode: 'monthly', peer: 'glicko2', makePeer: glicko2Monthly, target: 3 },
  { mode: 'per-match', peer: 'openskill', makePeer: openskill, target: 5 },
];

export function history(results, players) {
  const random = seededRandom(1);
  const skills = Array.from({ length: players }, () => 4 * (random() - random()));
  return Array.from({ length: results }, (_, index) => {
    const first = Math.floor(random() * players);
    const second = (first + 1 + Math.floor(random() * (players - 1))) % players;
    const score = random() < 1 / (1 + Math.exp(skills[second] - skills[first])) ? 1 : 0;
    return { day: Math.floor((index / results) * DAYS), first, second, score };
  });
}

/** Milliseconds of processor time, the collector's and compiler's threads included. */
function replayTime(makeMethod, matches) {
  const before = process.cpuUsage();
  const method = makeMethod();
  for (const match of matches) method.learn(match);
  method.close?.();
  const { user, system } = process.cpuUsage(before);
  return (user + system) / 1000;
}

/** They take turns, so that a change in the machine's speed falls on all alike. */
function medianTimes(replays) {
  const rounds = Array.from({ length: ROUNDS }, () => replays.map(([method, matches]) => replayTime(method, matches)));
  return replays.map((_, index) => rounds.map((times) => times[index]).sort((a, b) => a - b)[ROUNDS >> 1]);
}

export function compareSpeed() {
  const histories = [history(RESULTS, PLAYERS), history(10 * RESULTS, PLAYERS), history(10 * RESULTS, 10 * PLAYERS)];
  const ms = (time) => `${time.toFixed(0)} ms`;
  const rows = PEERS.flatMap(({ mode, peer, makePeer, target }) => {
    const replays = histories.map((matches) => [() => arbiter(mode), matches]);
    const [own, longer, larger, peers] = medianTimes([...replays, [makePeer, histories[0]]]);
    const row = (measure, ratio, goal) => ({ mode, measure, ratio: Number(ratio.toFixed(1)), target: goal });
    return [
      row(`${ms(own)}, against ${ms(peers)} for ${peer}`, peers / own, `at least ${target}`),
      row(`${ms(longer)} for ten times the results`, longer / own, 'at most 12'),
      row(`${ms(larger)} for ten times the results and players`, larger / own, 'at most 12'),
    ];
  });
  console.log(
    `Replay of ${RESULTS} results among ${PLAYERS} players over 100 months (processor time, median of ${ROUNDS})`,
  );
  console.table(rows);
}
