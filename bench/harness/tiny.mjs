// What `npm run bench -- --tiny` gives each benchmark: sizes that only show that it still runs, and made-up data.
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { swissBeforeLastRound } from '../load/events.mjs';

/** A benchmark that reads a size which is missing here fails. */
const SIZES = {
  LOAD_BOMB_MIB: 65,
  LOAD_BRACKET: 4,
  LOAD_CAP_MB: 512,
  LOAD_ENTRANTS: 16,
  LOAD_FIELD: 16,
  LOAD_FLAT_OUT: 20,
  LOAD_HIGHEST_RATE: 20,
  LOAD_IDLE_SECONDS: 0.1,
  LOAD_IDLE_SERVERS: 2,
  LOAD_RATE: 10,
  LOAD_ROWS: 100,
  LOAD_SECONDS: 0.5,
  LOAD_SERVERS: 2,
  LOAD_SOAK: 20,
  LOAD_WARM_UP: 10,
  PAIRING_UP_TO: 16,
  PICTURE_RUNS: 1,
  PICTURE_UP_TO: 64,
  RATINGS_RESULTS: 2000,
  RATINGS_TURNS: 3,
  ROUND_RUNS: 1,
};

/** Files with the names and the form of the real ones. */
function writeReferenceData(folder) {
  const players = Array.from({ length: 16 }, (_, index) => ({
    id: `1${'0'.repeat(15)}${index + 10}`,
    name: `P${index}`,
  }));
  const dates = Array.from({ length: 10 }, (_, index) => `2020-01-${index + 10}`);
  const rows = (rowOf) =>
    dates.flatMap((date) => players.slice(1).map(({ name }, index) => rowOf(date, name, index + 1)));
  const files = {
    'events/magic-1045.json': [JSON.stringify(swissBeforeLastRound({ players }, 4))],
    'results/duels.csv': ['date,player1,player2,score1,score2', ...rows((date, name) => `${date},P0,${name},2,1`)],
    'results/races.csv': [
      'date,event,player,place',
      ...rows((date, name, place) => `${date},${date},${name},${place}`),
    ],
  };
  for (const name of ['events', 'results']) mkdirSync(join(folder, name));
  for (const [name, lines] of Object.entries(files)) writeFileSync(join(folder, name), lines.join('\n'));
}

/** `folder` is an empty one. */
export function tinySettings(folder) {
  writeReferenceData(folder);
  return { ...SIZES, BENCH_TINY: 'yes', REFERENCE_DATA: folder };
}

/** Whether the output has a table with a number in it, besides its first column. */
export const hasFigure = (output) => /^│[^│]+│(.*│)? +-?\d[\d.]* +│/m.test(output);
