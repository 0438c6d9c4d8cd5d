import { MINUTE } from '../../domain/basics/time.js';
import { Refusal } from '../../domain/refusal.js';
import {
  checkinLosses,
  checkinOutcome,
  requireCanCheckIn,
  requireCheckinOpen,
  requireOwnCheckin,
} from '../../domain/tournament/admission.js';
import type { EntrantId } from '../../domain/tournament/entrant.js';
import { timeLeft } from '../../domain/tournament/log-entry.js';
import { reminderLead } from '../../domain/tournament/pace.js';
import { hasLeft } from '../../domain/tournament/roster.js';
import { endOfLateCheckin, isCheckinDue } from '../../domain/tournament/timed-checkin.js';
import { allEntrants } from '../../storage/tournaments/entrants.js';
import { updateEntrants } from '../../storage/tournaments/write-entrants.js';
import { words } from '../../text/words.js';
import { agree } from '../ask.js';
import type { Caller } from '../core/caller.js';
import type { Services } from '../services.js';
import { type Change, changeTournament } from '../tournament-state/change.js';
import { checkinReminderTimer, checkinTimer } from '../tournament-state/job-kinds.js';
import { followCheckin } from '../tournament-state/start-time.js';
import { findEntrant, ownEntrant } from './find.js';
import { requireNotLate } from './late-entry.js';
import { promote } from './waitlist.js';

/** Without `minutes` it lasts until the first round. While it is open, this only moves its end; 0 calls it off. */
export function openCheckin(services: Services, caller: Caller, id: number, minutes: number | undefined) {
  return changeTournament(services, caller, id, async (change) => {
    requireOwnCheckin(change.tournament);
    const before = timeLeft(change.tournament.checkinEndsAt, change.now);
    if (minutes === 0) {
      change.move('endCheckin');
      await change.log({ action: words.entrantLog.calledOffCheckin, before });
      await followCheckin(change);
      return change.tournament;
    }
    const isNew = change.tournament.state !== 'checkin';
    change.move('openCheckin');
    if (minutes !== undefined) await endCheckinAt(change, change.now + minutes * MINUTE);
    await change.log({
      action: isNew ? words.entrantLog.openedCheckin : words.entrantLog.movedCheckin,
      before,
      after: minutes === undefined ? undefined : words.entrantLog.minutes({ count: minutes }),
    });
    if (isNew) await callEveryone(change);
    return change.tournament;
  });
}

/** Once for each start time, so that staff can call it off. */
export async function openCheckinIfDue(change: Change, opensAt: number): Promise<void> {
  if (!isCheckinDue(change.tournament, change.now)) return;
  if (!(await change.isFirstTime(`checkin-opened:${change.tournament.startsAt}`))) return;
  change.move('openCheckin');
  const endsAt = endOfLateCheckin(change.tournament, opensAt, change.now);
  if (endsAt !== null) await endCheckinAt(change, endsAt);
  await change.log({ action: words.entrantLog.openedCheckin });
  await callEveryone(change);
}

export async function endCheckinAt(change: Change, endsAt: number): Promise<void> {
  const tournamentId = change.id;
  change.update({ checkinEndsAt: endsAt });
  await change.setTimer(checkinReminderTimer, { tournamentId, endsAt }, endsAt - reminderLead(endsAt - change.now));
  await change.setTimer(checkinTimer, { tournamentId, setAt: change.now }, endsAt);
  await followCheckin(change);
}

/** Those who would be dropped if check-in closed now. */
export async function absentOf({ db, tournament }: Change): Promise<EntrantId[]> {
  return checkinOutcome(await allEntrants(db, tournament.id), tournament.capacity).absent.map(({ id }) => id);
}

export async function remindOfCheckin(change: Change, endsAt: number): Promise<void> {
  const { state, checkinEndsAt } = change.tournament;
  if (state !== 'checkin' || checkinEndsAt !== endsAt || endsAt <= change.now) return;
  const absent = await absentOf(change);
  if (absent.length === 0 || !(await change.isFirstTime(`checkin-reminder:${endsAt}`))) return;
  await change.announce({ kind: 'entrants', topic: 'checkin-closing', entrants: absent });
}

async function callEveryone(change: Change): Promise<void> {
  const expected = (await allEntrants(change.db, change.id)).filter((entrant) => !hasLeft(entrant)).map(({ id }) => id);
  await updateEntrants(change.db, change.id, expected, { isCheckedIn: false });
  await change.announce({ kind: 'entrants', topic: 'checkin', entrants: expected });
}

/** Any member checks in their team. Staff may check in someone else. */
export function checkIn(services: Services, caller: Caller, id: number, typedEntrant?: string) {
  return changeTournament(services, caller, id, async (change) => {
    const { tournament } = change;
    await requireNotLate(change, caller.id);
    if (typedEntrant !== undefined && !caller.isStaff) throw new Refusal(words.checkingIn.onlyStaff);
    const entrant =
      typedEntrant === undefined ? await ownEntrant(change, caller) : await findEntrant(change, typedEntrant);
    requireCanCheckIn(tournament, entrant);
    if (!entrant.isCheckedIn) {
      await updateEntrants(change.db, id, [entrant.id], { isCheckedIn: true });
      await change.log({ action: words.entrantLog.checkedIn, entrants: [entrant.id] });
    }
    return { tournament, entrant };
  });
}

export async function closeCheckin(change: Change): Promise<void> {
  const { absent, promoted } = checkinOutcome(await allEntrants(change.db, change.id), change.tournament.capacity);
  const ids = absent.map(({ id }) => id);
  change.move('endCheckin');
  await updateEntrants(change.db, change.id, ids, { status: 'dropped' });
  const action = ids.length > 0 ? words.entrantLog.closedCheckinDropping : words.entrantLog.closedCheckin;
  await change.log({ action, entrants: ids });
  await change.announce({ kind: 'entrants', topic: 'absent', entrants: ids });
  await promote(change, promoted);
}

/** Staff are first shown whom it drops. */
export function closeCheckinNow(services: Services, caller: Caller, id: number) {
  return changeTournament(services, caller, id, async (change) => {
    const { name, capacity } = change.tournament;
    requireCheckinOpen(change.tournament);
    const losses = checkinLosses(checkinOutcome(await allEntrants(change.db, id), capacity));
    if (losses.length > 0) agree(caller, words.closingCheckin.ask({ tournament: name }), losses);
    await closeCheckin(change);
    await followCheckin(change);
    return change.tournament;
  });
}

export async function closeCheckinIfDue(change: Change): Promise<void> {
  const { state, checkinEndsAt } = change.tournament;
  if (state === 'checkin' && checkinEndsAt !== null && checkinEndsAt <= change.now) await closeCheckin(change);
}
