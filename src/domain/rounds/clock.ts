import { words } from '../../text/words.js';
import { MINUTE } from '../basics/time.js';
import { Refusal } from '../refusal.js';
import { requireRunning } from '../tournament/life-cycle.js';
import type { Match } from '../tournament/match.js';
import type { Tournament } from '../tournament/tournament.js';

type Clock = Pick<Tournament, 'roundMinutes' | 'roundEndsAt' | 'hasAutoRounds'>;

/** A new round is timed as asked, or as set. Failing both, one that opens by itself or from a button is timed like the last. */
export function minutesOfRound(
  { hasAutoRounds, roundMinutes, roundLength }: Omit<Clock, 'roundEndsAt'> & Partial<Pick<Tournament, 'roundLength'>>,
  asked: { minutes?: number; afterMatch?: number },
): number | null {
  return asked.minutes ?? roundLength ?? (hasAutoRounds || asked.afterMatch !== undefined ? roundMinutes : null);
}

export const isOnRoundClock = ({ times }: Match) => !times?.deadline;

export function requireTimeable(tournament: Tournament, inPlay: readonly Match[]): void {
  const { name } = tournament;
  requireRunning(tournament);
  if (inPlay.length === 0) throw new Refusal(words.roundClock.nothingToTime({ name }));
  if (!inPlay.some(isOnRoundClock)) throw new Refusal(words.matchClock.allHaveOwn({ name }));
}

/** An extension is for this round alone, so it becomes the length of later rounds only where they had none. */
export function lengthAfterTimer({ roundMinutes }: Clock, minutes: number): number | null {
  return minutes === 0 ? null : (roundMinutes ?? minutes);
}

/** A timed cut stays timed: for a whole round where its length is known, and otherwise until the same moment. */
export function minutesOfRedraw({ roundEndsAt, roundMinutes }: Clock, now: number): number | undefined {
  if (roundEndsAt === null) return undefined;
  return roundMinutes ?? Math.max(1, Math.ceil((roundEndsAt - now) / MINUTE));
}
