import { groupBy } from '../../domain/basics/lists.js';
import type { Scene } from '../../domain/steps/scene.js';
import { type StepKind, staffSteps } from '../../domain/steps/steps.js';
import { nextStepAdvice } from '../../domain/steps/wording.js';
import { checkinOutcome } from '../../domain/tournament/admission.js';
import { fieldLine, stateLine } from '../../domain/tournament/summary.js';
import { isOpenForEntry, isOver } from '../../domain/tournament/tournament.js';
import { bold, timestamp } from '../../text/markup.js';
import { BLANK, facts, sentences } from '../../text/text.js';
import { words } from '../../text/words.js';
import { button } from '../control.js';
import { card, type Line, type Message, rowsOf, say } from '../message.js';
import { deadlineLine } from '../tournaments/rounds.js';
import { stepButton } from './buttons.js';
import { panelControl } from './controls.js';

/** Each of these begins a row, so that a thumb finds play, people and corrections in the same places all evening. */
const ROWS: readonly (readonly StepKind[])[] = [
  ['add', 'drop', 'disqualify', 'restore'],
  ['correct', 'void', 'undo', 'cut', 'finish', 'reopen'],
];

function standingLines({ tournament, overview, play }: Scene): Line[] {
  const { startsAt, checkinEndsAt, capacity } = tournament;
  const disputed = play.matches.filter(({ state }) => state === 'disputed').length;
  return [
    facts(bold(stateLine(overview)), fieldLine(overview)),
    isOpenForEntry(tournament) &&
      startsAt !== null &&
      words.tournamentCard.starts({ time: timestamp(startsAt, 'f'), fromNow: timestamp(startsAt, 'R') }),
    tournament.state === 'checkin' &&
      words.manage.absent({ count: checkinOutcome(play.entrants, capacity).absent.length }),
    checkinEndsAt !== null && words.tournamentCard.checkinCloses({ when: timestamp(checkinEndsAt, 'R') }),
    overview.inPlay > 0 &&
      !isOver(tournament) &&
      facts(
        words.manage.inPlay({ count: overview.inPlay }),
        disputed > 0 && words.manage.disputed({ count: disputed }),
      ),
    overview.inPlay > 0 && deadlineLine(tournament),
  ];
}

export function panelView(scene: Scene): Message {
  const { tournament } = scene;
  const [first, ...others] = staffSteps(scene);
  const rows = groupBy(others, ({ kind }) => ROWS.findIndex((row) => row.includes(kind)));
  return {
    isPrivate: true,
    embeds: card({
      title: words.manage.title({ name: tournament.name }),
      lines: [...standingLines(scene), BLANK, nextStepAdvice(scene, first)],
    }),
    rows: [
      [
        first && stepButton(tournament, first),
        button(words.manage.refresh, panelControl.id({ tournament: tournament.id })),
      ],
      ...[...rows.values()].map((steps) => steps.map((step) => stepButton(tournament, step, 'plain'))),
    ].flatMap(rowsOf),
  };
}

/** The answer to a step that no longer means what it did. */
export function stalePanelView(scene: Scene): Message {
  return { ...panelView(scene), ...say(sentences('⚠️', words.manage.stale)) };
}
