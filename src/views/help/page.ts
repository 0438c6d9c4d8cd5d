import type { Text } from '../../text/text.js';
import { words } from '../../text/words.js';
import { button, menu } from '../control.js';
import { card, type Line, type Message, type Row, rowsOf } from '../message.js';
import { helpControl, helpMenuControl } from './controls.js';
import { ALL_COMMANDS, GUIDES } from './guides.js';
import { QUESTIONS } from './questions.js';

export interface HelpPage {
  readonly title: Text;
  readonly lines: readonly Line[];
  readonly rows?: readonly Row[];
}

const MOST_IN_MENU = 25;

/** Every page ends with the ways to the others. */
export function helpView(
  { rows = [], ...page }: HelpPage,
  reader: { isStaff: boolean; isOnFirstPage: boolean },
): Message {
  const to = (label: Text, topic: string) => button(label, helpControl.id({ topic }));
  const guides = Object.entries(GUIDES).filter(([, { isForStaff }]) => reader.isStaff || !isForStaff);
  const common = QUESTIONS.slice(0, MOST_IN_MENU).map((value) => ({ label: words.helpTitle[value], value }));
  return {
    embeds: card(page),
    rows: [
      ...rows,
      menu(helpMenuControl.id({}), words.helpNow.questions, common),
      ...rowsOf([
        !reader.isOnFirstPage && to(words.helpNow.back, ''),
        ...guides.map(([topic, { title }]) => to(title, topic)),
        to(words.help.commands, ALL_COMMANDS),
      ]),
    ],
  };
}
