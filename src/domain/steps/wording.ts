import { bold } from '../../text/markup.js';
import { sentences, type Text } from '../../text/text.js';
import { words } from '../../text/words.js';
import { isOpenForEntry } from '../tournament/tournament.js';
import type { Scene } from './scene.js';
import type { Step } from './steps.js';

export function stepLabel({ kind, figure }: Pick<Step, 'kind' | 'figure'>): Text {
  if (kind === 'pair' || kind === 'undo') return words.stepLabel[kind]({ round: figure });
  if (kind === 'plannedCut') return words.entryButton.cutToTop({ top: figure });
  if (kind === 'standings' || kind === 'entrants' || kind === 'finish') return words.entryButton[kind];
  return words.stepLabel[kind];
}

function pairingAdvice({ tournament, outlook }: Scene, button: Text): Text {
  if (outlook.kind === 'dead-end') return words.nextStep.deadEnd({ button });
  if (tournament.state === 'checkin') return words.nextStep.startAfterCheckin({ button });
  const { hasAutoRounds, startsAt } = tournament;
  if (isOpenForEntry(tournament))
    return sentences(words.nextStep.start({ button }), hasAutoRounds && startsAt !== null && words.nextStep.automatic);
  return sentences(words.nextStep.pair({ button }), hasAutoRounds && words.nextStep.automatic);
}

/** What comes next, for someone who has the buttons before them. `first` is the likeliest step. */
export function nextStepAdvice(scene: Scene, first: Step | undefined): Text {
  const { tournament, outlook } = scene;
  const hindrance = outlook.kind === 'refused' && outlook;
  const otherwise = hindrance ? sentences(hindrance.reason, hindrance.advice) : sentences();
  if (!first) return scene.isNameTaken ? words.nextStep.nameTaken : otherwise;
  const button = bold(stepLabel(first));
  switch (first.kind) {
    case 'pair':
      return pairingAdvice(scene, button);
    case 'result':
      return words.nextStep[tournament.reporting === 'staff' ? 'resultByStaff' : 'result']({ button });
    case 'add': {
      // With enough entrants, what holds up the round is something other than their number.
      if (!isOpenForEntry(tournament) || scene.overview.active >= 2) return otherwise;
      return words.nextStep.add({ button, join: bold(words.entryButton.join) });
    }
    case 'standings':
      if (tournament.state === 'running') return otherwise;
      return sentences(words.nextStep.standings({ button }), scene.isNameTaken && words.nextStep.nameTaken);
    case 'checkIn':
    case 'disputes':
    case 'sync':
    case 'plannedCut':
    case 'finish':
    case 'reopen':
      return words.nextStep[first.kind]({ button });
    default:
      return otherwise;
  }
}
