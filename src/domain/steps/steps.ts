import { present } from '../../text/text.js';
import { presentIn } from '../pairing/round-request.js';
import { requireTimeable } from '../rounds/clock.js';
import { plannedCutOf } from '../rounds/cut.js';
import { requireCuttable } from '../rounds/readiness.js';
import { requireUndoable, undoScope } from '../rounds/undo.js';
import { requireCheckinOpen, requireOwnCheckin } from '../tournament/admission.js';
import { requireRunning, requireStarted } from '../tournament/life-cycle.js';
import { isInPlay } from '../tournament/match.js';
import { suitedCut } from '../tournament/suited-cut.js';
import { isOver } from '../tournament/tournament.js';
import { passes, type Scene } from './scene.js';
import { ENTRANT_STEPS, type EntrantStep, MATCH_STEPS, type MatchStep, takesNewcomer } from './targets.js';

const USUAL_CUT = 4;

const someEntrant = (kind: EntrantStep) => (scene: Scene) => scene.play.entrants.some(ENTRANT_STEPS[kind](scene));
const someMatch = (kind: MatchStep) => (scene: Scene) => scene.play.matches.some(MATCH_STEPS[kind](scene));
const checkinIsOpen = ({ tournament }: Scene) => passes(() => requireCheckinOpen(tournament));
const canPair = ({ outlook }: Scene) => outlook.kind === 'paired' || outlook.kind === 'dead-end';
const isFollowed = ({ tournament }: Scene) => tournament.challongeRole === 'follow';
const stillIn = ({ play, overview }: Scene) => presentIn(play, overview.stage).length;
const canCut = (scene: Scene) => passes(() => requireCuttable(scene)) && stillIn(scene) >= 2;

/** When each step makes sense, in the order in which they are shown after the likeliest. */
const OFFERED = {
  disputes: ({ tournament, play }) => !isOver(tournament) && play.matches.some(({ state }) => state === 'disputed'),
  result: someMatch('result'),
  forfeit: someMatch('forfeit'),
  open: ({ tournament, overview }) => !isOver(tournament) && overview.inPlay > 0,
  timer: ({ tournament, play }) => passes(() => requireTimeable(tournament, play.matches.filter(isInPlay))),
  sync: (scene) => isFollowed(scene) && !isOver(scene.tournament),
  pair: canPair,
  plannedCut: (scene) => scene.outlook.kind === 'rounds-played' && plannedCutOf(scene) !== null && canCut(scene),
  openCheckin: (scene) => passes(() => requireOwnCheckin(scene.tournament)) && !checkinIsOpen(scene),
  closeCheckin: checkinIsOpen,
  timeCheckin: checkinIsOpen,
  checkIn: (scene) => checkinIsOpen(scene) && someEntrant('checkIn')(scene),
  standings: ({ tournament, overview }) => passes(() => requireStarted(tournament)) && overview.round > 0,
  entrants: ({ overview, play }) => overview.round === 0 && play.entrants.length > 0,
  add: takesNewcomer,
  drop: (scene) => !isOver(scene.tournament) && someEntrant('drop')(scene),
  disqualify: (scene) => scene.overview.round > 0 && someEntrant('disqualify')(scene),
  restore: someEntrant('restore'),
  correct: someMatch('correct'),
  void: someMatch('void'),
  undo: ({ tournament }) => passes(() => requireUndoable(tournament)),
  cut: canCut,
  finish: ({ tournament }) => passes(() => requireRunning(tournament)),
  reopen: ({ tournament, isNameTaken }) => isOver(tournament) && !isNameTaken,
} satisfies Record<string, (scene: Scene) => boolean>;

export type StepKind = keyof typeof OFFERED;
const STEP_KINDS = Object.keys(OFFERED) as StepKind[];

export interface Step {
  readonly kind: StepKind;
  /** The round that is paired or undone, 0 for a whole bracket, or the size of a cut. */
  readonly figure: number;
  /** Changes whenever the step comes to mean something else, so that an old button can be told from a fresh one. */
  readonly moment: string;
}

/** The steps that act on the round as it stands. */
const OF_THE_ROUND: readonly StepKind[] = ['pair', 'plannedCut', 'cut', 'undo', 'timer', 'finish'];

function figureOf(scene: Scene, kind: StepKind): number {
  const { stage, round } = scene.overview;
  if (kind === 'pair') return stage.kind === 'bracket' ? 0 : round + 1;
  if (kind === 'undo') return undoScope(stage) === 'bracket' ? 0 : round;
  if (kind === 'plannedCut') return plannedCutOf(scene) ?? 0;
  if (kind === 'cut') return Math.min(stillIn(scene), suitedCut(stage, stage.field.length) ?? USUAL_CUT);
  return 0;
}

/** The step of this kind, if it makes sense now. */
export function stepNow(scene: Scene, kind: StepKind): Step | undefined {
  if (!OFFERED[kind](scene)) return undefined;
  const { stage, round, lastMatch } = scene.overview;
  const figure = figureOf(scene, kind);
  // The size of a cut that staff make is only a suggestion.
  const moment = [stage.number, round, lastMatch, kind === 'cut' ? 0 : figure].join('.');
  return { kind, figure, moment: OF_THE_ROUND.includes(kind) ? moment : '' };
}

/** What moves the event on, most pressing first. */
function likeliest({ tournament, overview, outlook }: Scene): StepKind[] {
  if (isOver(tournament)) return tournament.state === 'cancelled' ? ['reopen'] : ['standings'];
  if (overview.inPlay > 0) return ['disputes', 'result'];
  const isPlayedOut = outlook.kind !== 'refused' || overview.stage.kind === 'bracket';
  return ['sync', 'pair', 'plannedCut', ...(isPlayedOut ? (['finish'] as const) : []), 'checkIn', 'add'];
}

/** The steps that make sense for staff now, the likeliest first. None of them would be refused. */
export function staffSteps(scene: Scene): Step[] {
  const steps = present(STEP_KINDS.map((kind) => stepNow(scene, kind)));
  const first = likeliest(scene).flatMap((kind) => steps.filter((step) => step.kind === kind))[0];
  return first ? [first, ...steps.filter((step) => step !== first)] : steps;
}
