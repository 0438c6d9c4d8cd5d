import { gzipSync } from 'node:zlib';
import { seededRandom } from '../harness/build.mjs';

export const PLAYERS = 5000;

/** A gzipped CSV of so many results over 2,000 days, between players drawn at random. */
export function resultFile(count) {
  const random = seededRandom(1);
  const rows = Array.from({ length: count }, (_, index) => {
    const winner = Math.floor(random() * PLAYERS);
    const loser = (winner + 1 + Math.floor(random() * (PLAYERS - 1))) % PLAYERS;
    const day = new Date(Date.UTC(2020, 0, 1 + Math.floor((index / count) * 2000))).toISOString().slice(0, 10);
    return `${day},Player ${winner},Player ${loser}\n`;
  });
  return gzipSync(`date,winner,loser\n${rows.join('')}`);
}
