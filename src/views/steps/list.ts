import { isMatchStep, type StepList } from '../../domain/steps/targets.js';
import { stepLabel } from '../../domain/steps/wording.js';
import type { Tournament } from '../../domain/tournament/tournament.js';
import { facts } from '../../text/text.js';
import { words } from '../../text/words.js';
import { button, type Modal, menu, modal } from '../control.js';
import { card, type Message, rowsOf } from '../message.js';
import { pageButtons, pageLabel } from '../paging.js';
import { panelControl, stepListControl, stepPickControl, stepSearchControl } from './controls.js';

/** What is searched for goes in the ids of the page buttons, where a character can take three of Discord's hundred. */
const LONGEST_SEARCH = 18;

export function stepListView({ id, name }: Tournament, list: StepList): Message {
  const { kind, typed, total, choices, pages } = list;
  const ref = { tournament: id, kind };
  const placeholder = isMatchStep(kind) ? words.stepList.pickMatch : words.stepList.pickEntrant;
  return {
    isPrivate: true,
    embeds: card({
      title: facts(stepLabel({ kind, figure: 0 }), name),
      lines: [total > 0 && words.stepList[kind], typed !== '' && words.stepList.found({ count: total, typed })],
      footer: pageLabel(list),
    }),
    rows: [
      ...(total > 0 ? [menu(stepPickControl.id(ref), placeholder, choices)] : []),
      ...rowsOf(pageButtons(list, (page) => stepListControl.id({ ...ref, page, typed }))),
      ...rowsOf([
        (pages > 1 || typed !== '') && button(words.stepList.search, stepSearchControl.id(ref), 'main'),
        button(words.manage.back, panelControl.id(ref)),
      ]),
    ],
  };
}

export function searchForm(ref: { tournament: number; kind: string }): Modal {
  const label = isMatchStep(ref.kind) ? words.stepList.searchMatches : words.stepList.searchEntrants;
  return modal(stepListControl.id({ ...ref, page: 1, typed: '' }), words.stepList.search, [
    { name: 'typed', label, maxLength: LONGEST_SEARCH, isOptional: true },
  ]);
}
