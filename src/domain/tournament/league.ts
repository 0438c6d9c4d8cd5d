import { type OfFormat, traitsOf } from '../pairing/traits.js';
import type { Match } from './match.js';

export type OpenMatch = Pick<Match, 'round'> & { readonly completedAt: number | null };

/**
 * The round being played: a stage's last so far, but in a league, which has every round open, its earliest unfinished.
 * A match that had a result and was voided is a replay, and holds up no round.
 */
export function roundInPlay(stage: OfFormat, open: readonly OpenMatch[], last: number): number {
  if (!traitsOf(stage).hasFixedSchedule) return last;
  return open.reduce((least, { round, completedAt }) => (completedAt === null ? Math.min(least, round) : least), last);
}
