import { LIMITS } from '../../domain/basics/limits.js';
import { MOST_CHOICES } from '../../domain/question.js';
import type { Step } from '../../domain/steps/steps.js';
import { stepLabel } from '../../domain/steps/wording.js';
import { rosterSizeOf } from '../../domain/tournament/lineup.js';
import type { Tournament } from '../../domain/tournament/tournament.js';
import { words } from '../../text/words.js';
import { type Modal, type ModalField, modal } from '../control.js';
import type { FORM_STEPS } from './buttons.js';
import { takeStepControl } from './controls.js';

const MOST_DIGITS = 6;

function newcomerFields(tournament: Tournament): ModalField[] {
  const user = { name: 'user', kind: 'people', isOptional: true } as const;
  const name = { name: 'name', maxLength: LIMITS.nameLength, isOptional: true };
  const most = Math.min(rosterSizeOf(tournament) - 1, MOST_CHOICES);
  if (tournament.teamSize === 1) {
    return [
      { ...user, label: words.stepForm.member, description: words.stepForm.memberHint },
      { ...name, label: words.stepForm.guest, description: words.stepForm.guestHint },
    ];
  }
  return [
    { ...user, label: words.stepForm.captain, description: words.stepForm.memberHint },
    { name: 'teammates', kind: 'people', most, isOptional: true, label: words.stepForm.teammates },
    { ...name, label: words.stepForm.teamName },
  ];
}

export function stepForm(tournament: Tournament, step: Step & { kind: (typeof FORM_STEPS)[number] }): Modal {
  const minutes = { name: 'minutes', label: words.stepForm.minutes, maxLength: MOST_DIGITS };
  const usualLength = (tournament.roundLength ?? tournament.roundMinutes)?.toString();
  const fields = {
    add: newcomerFields(tournament),
    timer: [{ ...minutes, description: words.stepForm.timerHint, value: usualLength }],
    timeCheckin: [{ ...minutes, description: words.stepForm.checkinHint }],
    cut: [{ name: 'top', label: words.stepForm.top, value: String(step.figure), maxLength: MOST_DIGITS }],
  }[step.kind];
  return modal(takeStepControl.id({ tournament: tournament.id, ...step }), stepLabel(step), fields);
}
