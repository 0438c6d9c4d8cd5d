import type { Value } from '../../text/text.js';
import { words } from '../../text/words.js';
import { Refusal } from '../refusal.js';
import type { Entrant } from './entrant.js';
import { requireOpenForEntry, requireOwnPairing } from './life-cycle.js';
import { hasLeft } from './roster.js';
import { isOpenForEntry, type Tournament } from './tournament.js';

export interface Attendee extends Entrant {
  readonly position: number;
  readonly isCheckedIn: boolean;
}

export function freePlaces({ capacity }: Tournament, active: number): number {
  return (capacity ?? Number.POSITIVE_INFINITY) - active;
}

/** Once play has begun the waitlist stays put, since nobody should be paired who may no longer be there. */
export function promotions<E extends Attendee>(tournament: Tournament, waiting: readonly E[], active: number): E[] {
  return isOpenForEntry(tournament) ? movingUp(waiting, freePlaces(tournament, active)) : [];
}

/** Those of the waitlist who fit, in their order of entry. */
function movingUp<E extends Attendee>(waiting: readonly E[], places: number): E[] {
  return waiting.toSorted((a, b) => a.position - b.position).slice(0, Math.max(0, places));
}

/** When check-in closes the absent are dropped, and those of the waitlist who are present take the free places. */
export function checkinOutcome<E extends Attendee>(entrants: readonly E[], capacity: number | null) {
  // A guest has no way to check in, so staff who added one vouch for them.
  const isPresent = (entrant: E) => entrant.isCheckedIn || entrant.users.length === 0;
  const absent = entrants.filter((entrant) => !hasLeft(entrant) && !isPresent(entrant));
  const staying = entrants.filter((entrant) => entrant.status === 'active' && isPresent(entrant));
  const waiting = entrants.filter((entrant) => entrant.status === 'waitlisted' && isPresent(entrant));
  const places = (capacity ?? Number.POSITIVE_INFINITY) - staying.length;
  return { absent, promoted: movingUp(waiting, places) };
}

/** For a preview: whom closing check-in drops, and who takes their places. Empty where nobody is absent. */
export function checkinLosses({ absent, promoted }: Record<'absent' | 'promoted', readonly Entrant[]>): Value[] {
  if (absent.length === 0) return [];
  return [
    words.firstRound.absent({ count: absent.length }),
    ...absent.map(({ name }) => name),
    ...(promoted.length > 0 ? ['', words.firstRound.promoted, ...promoted.map(({ name }) => name)] : []),
  ];
}

/** Staff may open check-in, move its end or call it off. */
export function requireOwnCheckin(tournament: Tournament): void {
  requireOwnPairing(tournament, 'checkin');
  requireOpenForEntry(tournament, words.checkingIn.dropAbsent);
}

export function requireCheckinOpen(tournament: Tournament): void {
  requireOwnCheckin(tournament);
  if (tournament.state !== 'checkin') throw new Refusal(words.closingCheckin.notOpen({ tournament: tournament.name }));
}

export function requireCanCheckIn({ name: tournament, state }: Tournament, entrant: Entrant): void {
  if (hasLeft(entrant)) throw new Refusal(words.checkingIn.noLongerIn({ name: entrant.name, tournament }));
  if (state !== 'checkin') throw new Refusal(words.checkingIn.notOpen({ tournament }));
}
