import type { Step, StepKind } from '../../domain/steps/steps.js';
import { isEntrantStep, isMatchStep } from '../../domain/steps/targets.js';
import { stepLabel } from '../../domain/steps/wording.js';
import type { Tournament } from '../../domain/tournament/tournament.js';
import { words } from '../../text/words.js';
import { button } from '../control.js';
import { type Button, type Message, rowsOf } from '../message.js';
import { manageControl, showStepControl, stepFormControl, stepListControl, takeStepControl } from './controls.js';

/** They change nothing, and only whoever asks sees the reply. */
export const SHOWN_STEPS = ['disputes', 'open', 'standings', 'entrants'] as const satisfies readonly StepKind[];
export const FORM_STEPS = ['add', 'timer', 'timeCheckin', 'cut'] as const satisfies readonly StepKind[];

type Ref = Pick<Tournament, 'id'>;

export function manageButton({ id }: Ref): Button {
  return button(words.manage.button, manageControl.id({ tournament: id }));
}

/** A step's reply, with the way back to a fresh panel. */
export function withManageButton<Reply extends Message>(reply: Reply, tournament: Ref): Reply {
  return { ...reply, rows: [...(reply.rows ?? []), ...rowsOf([manageButton(tournament)])] };
}

function idOf({ id }: Ref, step: Step): string {
  const { kind } = step;
  const args = { tournament: id, ...step };
  if (isEntrantStep(kind) || isMatchStep(kind)) return stepListControl.id({ ...args, page: 1, typed: '' });
  if (SHOWN_STEPS.some((shown) => shown === kind)) return showStepControl.id(args);
  return (FORM_STEPS.some((form) => form === kind) ? stepFormControl : takeStepControl).id(args);
}

export function stepButton(tournament: Ref, step: Step, style: 'main' | 'plain' = 'main'): Button {
  return button(stepLabel(step), idOf(tournament, step), style);
}
