import { MINUTE } from '../../domain/basics/time.js';
import { isOnRoundClock, lengthAfterTimer, requireTimeable } from '../../domain/rounds/clock.js';
import { requireRunning } from '../../domain/tournament/life-cycle.js';
import { timeLeft } from '../../domain/tournament/log-entry.js';
import { IN_PLAY_STATES } from '../../domain/tournament/match.js';
import { reminderLead } from '../../domain/tournament/pace.js';
import { findMatches } from '../../storage/tournaments/matches.js';
import type { StoredTournament } from '../../storage/tournaments/tournaments.js';
import { words } from '../../text/words.js';
import type { Caller } from '../core/caller.js';
import type { Services } from '../services.js';
import { type Change, changeTournament } from '../tournament-state/change.js';
import { roundTimer, warningTimer } from '../tournament-state/job-kinds.js';

/** With `null` or 0 there is no clock. A timer left from an earlier clock finds that, and does nothing. */
export async function startClock(change: Change, minutes: number | null): Promise<void> {
  if (!minutes) return change.update({ roundEndsAt: null });
  await endRoundAt(change, change.now + minutes * MINUTE);
}

export async function endRoundAt(change: Change, endsAt: number): Promise<void> {
  change.update({ roundEndsAt: endsAt });
  await change.setTimer(warningTimer, { tournamentId: change.id, endsAt }, endsAt - reminderLead(endsAt - change.now));
  await change.setTimer(roundTimer, { tournamentId: change.id, setAt: change.now }, endsAt);
}

export function setRoundTimer(
  services: Services,
  caller: Caller,
  id: number,
  minutes: number,
): Promise<StoredTournament> {
  return changeTournament(services, caller, id, async (change) => {
    requireRunning(change.tournament);
    if (minutes > 0) requireTimeable(change.tournament, await findMatches(change.db, id, { states: IN_PLAY_STATES }));
    const before = timeLeft(change.tournament.roundEndsAt, change.now);
    await startClock(change, minutes);
    change.update({ roundMinutes: lengthAfterTimer(change.tournament, minutes) });
    await change.log({ action: words.roundLog.setTimer, before, after: words.roundLog.timerLength({ minutes }) });
    return change.tournament;
  });
}

/** The matches in play that have no time of their own. */
export async function onRoundClock({ db, id }: Change) {
  return (await findMatches(db, id, { states: IN_PLAY_STATES })).filter(isOnRoundClock);
}

export async function warnOfTime(change: Change, endsAt: number): Promise<void> {
  if (change.tournament.roundEndsAt !== endsAt || endsAt <= change.now) return;
  if (!(await change.isFirstTime(`warning:${endsAt}`))) return;
  const open = await onRoundClock(change);
  await change.announce({ kind: 'matches', topic: 'time-warning', matches: open.map(({ number }) => number) });
}

export async function callTime(change: Change): Promise<void> {
  const { roundEndsAt } = change.tournament;
  if (roundEndsAt === null || roundEndsAt > change.now) return;
  change.update({ roundEndsAt: null });
  await change.log({ action: words.roundLog.calledTime });
  await change.announce({ kind: 'time' });
}
