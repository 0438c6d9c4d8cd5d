import type { RoundOrder } from '../domain/pairing/next-round.js';
import { traitsOf } from '../domain/pairing/traits.js';
import type { Play } from '../domain/tournament/play.js';
import type { Stage } from '../domain/tournament/stage.js';

// Up to here the work takes a few milliseconds, which is less than it takes to start a thread.
const MOST_INLINE_SEATS = 1000;

/** After fewer matches, even a new thread pairs a round quickly. */
export const isWorthRehearsing = (matches: number): boolean => matches >= 500;

export function isSmall({ entrants, matches }: Play): boolean {
  return matches.reduce((seats, match) => seats + match.entrants.length, entrants.length) <= MOST_INLINE_SEATS;
}

/** Small fields can be the slow ones, as pods and the last rounds of a Swiss are searched. These never are. */
export function isQuickToPair({ play, format, matchSize, all }: RoundOrder, stage: Stage): boolean {
  const isPlain = (format ?? stage.format) === stage.format && (matchSize ?? stage.matchSize) === 2 && !all;
  const rounds = play.matches.findLast((match) => match.stage === stage.number)?.round ?? 0;
  const playing = play.entrants.filter(({ status }) => status === 'active').length;
  const isRoomy = playing <= 6 || Math.max(rounds + 1, stage.rounds ?? Math.log2(stage.field.length)) <= playing / 2;
  // A round robin plans the sides of all its remaining rounds.
  if (traitsOf(stage).hasFixedSchedule && stage.field.length / stage.groups > 12) return false;
  return isPlain && isSmall(play) && play.entrants.length <= 64 && (stage.kind === 'bracket' || isRoomy);
}
