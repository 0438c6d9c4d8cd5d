import type { PagePosition } from '../basics/page.js';
import type { Choice } from '../question.js';
import { type Attendee, checkinOutcome, requireCanCheckIn } from '../tournament/admission.js';
import { dropSteps, requireCanLeave } from '../tournament/departure.js';
import { requireTakingEntries } from '../tournament/entry.js';
import { enteredLate, trialIds } from '../tournament/late-entry.js';
import { requireNotCancelled } from '../tournament/life-cycle.js';
import { isInPlay, type Match } from '../tournament/match.js';
import { wayBack } from '../tournament/restoration.js';
import { hasLeft } from '../tournament/roster.js';
import { requireForfeitable, requireRulable, voided } from '../tournament/ruling.js';
import { isOpenForEntry } from '../tournament/tournament.js';
import { passes, type Scene } from './scene.js';

// Some steps are about one entrant or one match. Each gives a test of which, made of the rules of its command.

export function takesNewcomer({ tournament, play }: Scene): boolean {
  return passes(() => {
    requireTakingEntries(tournament);
    if (isOpenForEntry(tournament)) return;
    const gone = new Set(play.entrants.filter(hasLeft).map(({ id }) => id));
    const matches = play.matches.filter(({ stage }) => stage === 1);
    enteredLate({ tournament, stages: play.stages, matches, gone }, trialIds(1));
  });
}

const leaving =
  (disqualify: boolean) =>
  ({ tournament }: Scene) =>
  (entrant: Attendee) =>
    passes(() => {
      requireNotCancelled(tournament);
      const { status } = dropSteps(tournament, entrant, { disqualify });
      if (status) requireCanLeave(tournament, entrant, status);
    });

export const ENTRANT_STEPS = {
  checkIn({ tournament, play }: Scene) {
    const absent = new Set(checkinOutcome(play.entrants, tournament.capacity).absent);
    return (entrant: Attendee) => absent.has(entrant) && passes(() => requireCanCheckIn(tournament, entrant));
  },
  drop: leaving(false),
  disqualify: leaving(true),
  restore(scene: Scene) {
    const { tournament, play, overview } = scene;
    const hasRoom = takesNewcomer(scene);
    return (entrant: Attendee) => {
      let isLate = false;
      const hasWay = () => {
        requireNotCancelled(tournament);
        isLate = wayBack(tournament, play.stages, entrant, overview.active) === 'late-entry';
      };
      return entrant.status !== 'active' && passes(hasWay) && (hasRoom || !isLate);
    };
  },
} satisfies Record<string, (scene: Scene) => (entrant: Attendee) => boolean>;

/** Byes and walkovers have nobody to beat, and are left to the commands. */
const contested =
  (isWanted: (match: Match, scene: Scene) => boolean) =>
  (scene: Scene) =>
  (match: Match): boolean =>
    isWanted(match, scene) &&
    passes(() => {
      requireNotCancelled(scene.tournament);
      requireRulable(scene.tournament, match);
      requireForfeitable(match);
    });

export const MATCH_STEPS = {
  result: contested(isInPlay),
  forfeit: contested(isInPlay),
  correct: contested(({ result }) => result !== null),
  void: contested((match, { tournament }) => match.state !== 'waiting' && passes(() => voided(tournament, match))),
} satisfies Record<string, (scene: Scene) => (match: Match) => boolean>;

export type EntrantStep = keyof typeof ENTRANT_STEPS;
export type MatchStep = keyof typeof MATCH_STEPS;

/** A page of the entrants or matches that a step can be about. */
export interface StepList extends PagePosition {
  readonly kind: EntrantStep | MatchStep;
  readonly typed: string;
  readonly total: number;
  readonly choices: readonly Choice[];
}

export const isEntrantStep = (kind: string): kind is EntrantStep => Object.hasOwn(ENTRANT_STEPS, kind);
export const isMatchStep = (kind: string): kind is MatchStep => Object.hasOwn(MATCH_STEPS, kind);

export function entrantsFor(scene: Scene, kind: EntrantStep): Attendee[] {
  return scene.play.entrants.filter(ENTRANT_STEPS[kind](scene)).sort((a, b) => a.name.localeCompare(b.name));
}

/** Disputes lead the matches in play. A mistake is likeliest in the latest results. */
export function matchesFor(scene: Scene, kind: MatchStep): Match[] {
  const matches = scene.play.matches.filter(MATCH_STEPS[kind](scene));
  if (kind === 'correct' || kind === 'void') return matches.reverse();
  return matches.sort((a, b) => Number(b.state === 'disputed') - Number(a.state === 'disputed'));
}
