import type { Scene } from '../../domain/steps/scene.js';
import { staffSteps } from '../../domain/steps/steps.js';
import { nextStepAdvice } from '../../domain/steps/wording.js';
import type { Situation } from '../../domain/tournament/player-step.js';
import { stateLine } from '../../domain/tournament/summary.js';
import { isOver } from '../../domain/tournament/tournament.js';
import { bold, timestamp } from '../../text/markup.js';
import { shortened } from '../../text/shortened.js';
import { BLANK, clipped, facts, type Maybe, type Text } from '../../text/text.js';
import { words } from '../../text/words.js';
import { button } from '../control.js';
import { type Button, type Line, rowsOf } from '../message.js';
import { manageButton, stepButton } from '../steps/buttons.js';
import { comingCheckinLine } from '../tournaments/card.js';
import { claimLines } from '../tournaments/claims.js';
import {
  checkinControl,
  confirmElsewhereControl,
  disputeElsewhereControl,
  joinControl,
  myMatchControl,
  showStandingsControl,
} from '../tournaments/controls.js';
import { matchButtons } from '../tournaments/match.js';
import { agreedTag, attendanceLine, deadlineLines, tableTag } from '../tournaments/match-times.js';
import { matchLine } from '../tournaments/names.js';
import type { HelpPage } from './page.js';

export interface Now {
  readonly situations: readonly Situation[];
  /** For staff: the tournament that they are running. */
  readonly scene: Scene | undefined;
  readonly otherEvents: number;
}

function adviceFor({ step, entrant }: Situation): Text {
  switch (step) {
    case 'confirm':
      return words.helpNow.confirm({
        confirm: bold(words.common.confirm),
        dispute: bold(words.reported.disputeButton),
      });
    case 'invited':
    case 'formingTeam':
      return words.helpNow[step]({ accept: bold(words.entryButton.accept) });
    case 'left':
      return words.helpNow.left({ status: entrant?.status ?? 'dropped' });
    case 'disputed':
      return words.ownMatch.disputed;
    default:
      return words.helpNow[step];
  }
}

function matchLines({ tournament, matches, roster, reports, entrant, lengthOf }: Situation): Line[] {
  return matches.flatMap((match) => {
    const games = lengthOf(match);
    const isHere = entrant && match.times?.attendance?.here.includes(entrant.id);
    return [
      facts(
        words.helpNow.yourMatch({ number: match.number, match: clipped(matchLine(match, roster), 160) }),
        games !== null && words.atAGlance.bestOf({ games }),
        tableTag(match),
        agreedTag(match),
      ),
      ...deadlineLines(tournament, [match]),
      !isHere && attendanceLine(tournament, [match]),
      ...claimLines(reports, match, roster, 2),
    ];
  });
}

function timeLines({ tournament, step }: Situation): Line[] {
  const { state, startsAt, checkinEndsAt } = tournament;
  return [
    state === 'registration' &&
      startsAt !== null &&
      words.tournamentCard.starts({ time: timestamp(startsAt, 'f'), fromNow: timestamp(startsAt, 'R') }),
    comingCheckinLine(tournament),
    step === 'checkIn' &&
      checkinEndsAt !== null &&
      words.tournamentCard.checkinCloses({ when: timestamp(checkinEndsAt, 'R') }),
  ];
}

function situationLines(situation: Situation): Line[] {
  const { otherMatches: count } = situation;
  return [
    ...matchLines(situation),
    adviceFor(situation),
    ...timeLines(situation),
    count > 0 && words.helpNow.moreMatches({ count }),
  ];
}

/** Among several tournaments, it says which one it is for. */
function mainButton({ tournament, step, matches }: Situation, isOneOfSeveral: boolean): Maybe<Button> {
  const ref = { tournament: tournament.id };
  const named = (label: Text) => facts(label, isOneOfSeveral && shortened(tournament.name, 24));
  if (matches.length > 0) return button(named(words.entryButton.myMatch), myMatchControl.id(ref));
  if (step === 'join') return button(named(words.entryButton.join), joinControl.id(ref), 'main');
  if (step === 'checkIn') return button(named(words.entryButton.checkIn), checkinControl.id(ref), 'good');
  const hasTable = tournament.state === 'running' || tournament.state === 'finished';
  return hasTable && button(named(words.entryButton.standings), showStandingsControl.id(ref));
}

/** The report itself has usually scrolled away among everyone else's. */
function answerButtons({ tournament, step, reports }: Situation, match: number): Button[] {
  const report = step === 'confirm' && reports.findLast(({ claim }) => claim.kind === 'result');
  if (!report) return [];
  const ref = { tournament: tournament.id, match, report: report.id };
  return [
    button(words.common.confirm, confirmElsewhereControl.id(ref), 'good'),
    button(words.reported.disputeButton, disputeElsewhereControl.id(ref), 'danger'),
  ];
}

function ownRows(situations: readonly Situation[], isOneOfSeveral: boolean) {
  const [first] = situations;
  const [match] = first?.matches ?? [];
  if (first && match && !isOneOfSeveral)
    return [...rowsOf(answerButtons(first, match.number)), ...matchButtons(first.tournament, match)];
  return rowsOf(situations.map((situation) => mainButton(situation, isOneOfSeveral)));
}

const headed = (situation: Situation) => [bold(situation.tournament.name), ...situationLines(situation), BLANK];

export function playerNow({ situations, otherEvents: count }: Now): HelpPage {
  return {
    title: words.helpNow.title,
    lines: [
      ...(situations.length > 0 ? situations.flatMap(headed) : [words.helpNow.noEvent, words.helpNow.meanwhile, BLANK]),
      count > 0 && words.helpNow.moreEvents({ count }),
      words.helpNow.ask,
    ],
    rows: ownRows(situations, situations.length > 1),
  };
}

export function staffNow({ situations, scene, otherEvents: count }: Now): HelpPage {
  const title = words.helpNow.staffTitle;
  if (!scene)
    return { title, lines: [words.helpNow.createFirst, words.help.organisingSetup, BLANK, words.helpNow.ask] };
  const { tournament, overview } = scene;
  const [step] = staffSteps(scene);
  const isManaged = (situation: Situation) => situation.tournament.id === tournament.id;
  const elsewhere = situations.filter((situation) => !isManaged(situation));
  return {
    title,
    lines: [
      facts(bold(tournament.name), stateLine(overview)),
      nextStepAdvice(scene, step),
      isOver(tournament) && words.helpNow.createNext,
      BLANK,
      ...situations.filter(isManaged).flatMap((situation) => [...situationLines(situation), BLANK]),
      ...elsewhere.flatMap(headed),
      count > 0 && words.helpNow.moreToManage({ count }),
      words.helpNow.ask,
    ],
    rows: [
      ...rowsOf([step && stepButton(tournament, step), manageButton(tournament)]),
      ...ownRows(
        situations.filter(({ step, matches }) => step === 'checkIn' || matches.length > 0),
        elsewhere.length > 0,
      ),
    ],
  };
}
