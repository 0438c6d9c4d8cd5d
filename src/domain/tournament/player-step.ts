import type { Entrant } from './entrant.js';
import { holdsPlace } from './entry.js';
import type { Fixtures } from './fixtures.js';
import { awaitedIn, isAlone, type TeamInvitation } from './invitation.js';
import { isInPlay, type Match } from './match.js';
import type { Report } from './reports.js';
import { hasLeft } from './roster.js';
import type { Stage } from './stage.js';
import { fateOf, winsAndLosses } from './thresholds.js';
import { isOpenForEntry, type Tournament } from './tournament.js';

/** Where a member stands in a tournament. The more it asks of them, the earlier it comes. */
export const PLAYER_STEPS = [
  'confirm',
  'givePlace',
  'checkIn',
  'play',
  'playForStaff',
  'invited',
  'disputed',
  'reported',
  'waiting',
  'checkedIn',
  'entered',
  'formingTeam',
  'awaitingTeam',
  'waitlisted',
  'join',
  'leftWaiting',
  'out',
  'left',
  'late',
  'finished',
  'cancelled',
] as const;
export type PlayerStep = (typeof PLAYER_STEPS)[number];

/** They are in the tournament, or on their way in. */
export const isTakingPart = (step: PlayerStep): boolean => PLAYER_STEPS.indexOf(step) < PLAYER_STEPS.indexOf('join');

/** A member's step in one tournament, with the match that it is about, if there is one. */
export interface Situation extends Fixtures {
  readonly step: PlayerStep;
  readonly entrant: Entrant | undefined;
  readonly reports: readonly (Report & { readonly id: number })[];
  /** How many more they have in play. */
  readonly otherMatches: number;
}

interface PlayerFacts {
  readonly tournament: Tournament;
  readonly userId: string;
  readonly entrant: (Entrant & { readonly isCheckedIn: boolean }) | undefined;
  /** A team of theirs that is not entered yet. */
  readonly invitation: TeamInvitation | undefined;
  /** The current one. It is needed only for an entrant. */
  readonly stage: Stage | undefined;
  /** All of the entrant's. */
  readonly matches: readonly Match[];
  /** Those of `pressingMatch`. */
  readonly reports: readonly Report[];
}

/** Of an entrant's matches in play, one with a report comes first, since that will stand if nobody answers. */
export function pressingMatch<M extends Match>(matches: readonly M[]): M | undefined {
  return matches.find(({ state }) => state === 'reported') ?? matches.find(isInPlay);
}

function beforePlay({ tournament, userId, entrant, invitation }: PlayerFacts): PlayerStep {
  if (entrant && holdsPlace(tournament, entrant)) {
    if (hasLeft(entrant)) return 'left';
    if (tournament.state === 'checkin' && !entrant.isCheckedIn) return 'checkIn';
    if (entrant.status === 'waitlisted') return 'waitlisted';
    return tournament.state === 'checkin' ? 'checkedIn' : 'entered';
  }
  if (!invitation) return 'join';
  if (isAlone(invitation)) return 'awaitingTeam';
  return awaitedIn(invitation).includes(userId) ? 'invited' : 'formingTeam';
}

function inMatch({ tournament, reports }: PlayerFacts, { id }: Entrant, { state }: Match): PlayerStep {
  if (tournament.reporting === 'staff') return 'playForStaff';
  if (state === 'disputed') return 'disputed';
  if (reports.some(({ entrant }) => entrant === id)) return 'reported';
  if (reports.some(({ claim }) => claim.kind === 'result')) return 'confirm';
  return reports.length > 0 ? 'givePlace' : 'play';
}

function isOut({ stage, matches }: PlayerFacts, { id }: Entrant): boolean {
  if (!stage?.field.includes(id)) return true;
  const own = matches.filter((match) => match.stage === stage.number);
  if (stage.kind !== 'bracket') return fateOf(stage, winsAndLosses(own).get(id)) === 'out';
  const last = own.at(-1);
  return !!last && own.every(({ result }) => result) && last.result?.places[last.entrants.indexOf(id)] !== 1;
}

export function playerStep(facts: PlayerFacts): PlayerStep {
  const { tournament, entrant, matches } = facts;
  if (tournament.state === 'finished' || tournament.state === 'cancelled') return tournament.state;
  if (isOpenForEntry(tournament)) return beforePlay(facts);
  if (!entrant) return 'late';
  if (hasLeft(entrant)) return 'left';
  if (entrant.status === 'waitlisted') return 'leftWaiting';
  const match = pressingMatch(matches);
  if (match) return inMatch(facts, entrant, match);
  return isOut(facts, entrant) ? 'out' : 'waiting';
}
