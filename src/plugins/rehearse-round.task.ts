import { PLAIN_ROUND } from '../domain/pairing/round-order.js';
import pairPackedRound from './next-round.task.js';
import type { PackedPlay } from './packed-play.js';

/** By the third time V8 has compiled what matters. A slow pairing does that in one. */
const MOST_TIMES = 4;
const ENOUGH_MS = 150;

/** Pairs the coming round for nothing, which leaves this thread several times quicker at doing it in earnest. */
export default function rehearseRound(play: PackedPlay): void {
  const until = performance.now() + ENOUGH_MS;
  for (let seed = 0; seed < MOST_TIMES && performance.now() < until; seed++)
    pairPackedRound({ ...PLAIN_ROUND, play, seed, ratings: new Map(), requestedByes: [] });
}
