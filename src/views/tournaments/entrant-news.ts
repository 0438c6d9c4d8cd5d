import type { Entrant } from '../../domain/tournament/entrant.js';
import type { EntrantTopic } from '../../domain/tournament/news.js';
import type { Overview } from '../../domain/tournament/overview.js';
import { plannedCut } from '../../domain/tournament/plan.js';
import type { Tournament } from '../../domain/tournament/tournament.js';
import { bold, timestamp } from '../../text/markup.js';
import { sentences, type Text } from '../../text/text.js';
import { words } from '../../text/words.js';
import { type StaffContact, staffPing } from '../alerts.js';
import { button } from '../control.js';
import { type Message, rowsOf, say } from '../message.js';
import { manageButton } from '../steps/buttons.js';
import { checkinControl, finishControl, leaveControl, nextRoundControl, showStandingsControl } from './controls.js';
import { callLines, pinging } from './pings.js';

const timeOf = (time: number | null) => ({ isKnown: time !== null, when: time === null ? '' : timestamp(time, 'R') });

function wordingOf(
  topic: EntrantTopic,
  { name, state, startsAt, checkinEndsAt }: Tournament,
): [heading: Text, next: Text] {
  const tournament = bold(name);
  const button = bold(words.entryButton.checkIn);
  const checkIn =
    checkinEndsAt === null
      ? words.entrantNews.checkInBeforePlay({ button })
      : words.entrantNews.checkInBy({ button, time: timestamp(checkinEndsAt, 't') });
  const beforePlay =
    state === 'checkin' ? checkIn : words.entrantNews.cannotPlay({ button: bold(words.entryButton.leave) });
  const closing = { tournament, ...timeOf(checkinEndsAt) };
  const wordings: Record<EntrantTopic, [Text, Text]> = {
    promoted: [words.entrantNews.promoted({ tournament }), beforePlay],
    reminder: [words.entrantNews.starts({ tournament, ...timeOf(startsAt) }), beforePlay],
    checkin: [words.entrantNews.checkinOpen({ tournament }), checkIn],
    'checkin-closing': [words.entrantNews.checkinClosing(closing), checkIn],
    'checkin-extended': [
      words.entrantNews.checkinExtended(closing),
      sentences(words.entrantNews.notCheckedInYet, checkIn),
    ],
    absent: [words.entrantNews.absent({ tournament }), words.entrantNews.letBackIn],
    undone: [words.entrantNews.undone({ tournament }), words.entrantNews.stopPlaying],
    unseated: [words.entrantNews.unseated({ tournament }), words.entrantNews.seeMatch],
    'seat-free': [words.entrantNews.seatFree({ tournament }), words.entrantNews.fillSeat],
    teamed: [words.teamDraw.news({ tournament }), words.teamDraw.newsNext],
    cancelled: [words.entrantNews.cancelled({ tournament }), words.entrantNews.seeOthers],
  };
  return wordings[topic];
}

export function entrantNews(topic: EntrantTopic, tournament: Tournament, entrants: readonly Entrant[]): Message[] {
  const isAboutClosing = topic === 'checkin-closing' || topic === 'checkin-extended';
  if (isAboutClosing && tournament.state !== 'checkin') return [];
  if (topic === 'absent' && entrants.length === 0)
    return [say(words.entrantNews.allPresent({ tournament: bold(tournament.name) }))];
  const [heading, next] = wordingOf(topic, tournament);
  const ref = { tournament: tournament.id };
  const isBeforePlay = isAboutClosing || ['promoted', 'reminder', 'checkin'].includes(topic);
  const buttons = [
    tournament.state === 'checkin' && button(words.entryButton.checkIn, checkinControl.id(ref), 'good'),
    button(words.entryButton.leave, leaveControl.id(ref)),
    topic === 'checkin' && manageButton(tournament),
  ];
  return pinging(
    [
      heading,
      ...callLines(entrants.filter(({ users }) => users.length > 0)),
      next,
      topic === 'teamed' && tournament.questions.length > 0 && words.answerSheet.afterTeaming,
    ],
    isBeforePlay ? rowsOf(buttons) : [],
  );
}

export function roundCompleteNews(overview: Overview, staff: StaffContact): Message {
  const { tournament, stage, round, rounds, active, eliminated, lastMatch } = overview;
  const ref = { tournament: tournament.id, afterMatch: lastMatch };
  const isLast = rounds !== null && round >= rounds;
  const top = isLast ? plannedCut(tournament, stage, active - eliminated) : null;
  const minutes = tournament.roundMinutes;
  const timed = minutes !== null && words.entrantNews.buttonGivesTime({ minutes });
  const afterLast = top === null ? words.entrantNews.finishOrCut : sentences(words.entrantNews.makePlannedCut, timed);
  const next = isLast ? afterLast : sentences(words.entrantNews.pairNext, timed);
  const buttons = [
    !isLast && button(words.entryButton.nextRound, nextRoundControl.id(ref), 'main'),
    top !== null && button(words.entryButton.cutToTop({ top }), nextRoundControl.id(ref), 'main'),
    isLast && button(words.entryButton.finish, finishControl.id(ref), top === null ? 'main' : 'plain'),
    button(words.entryButton.standings, showStandingsControl.id(ref)),
    manageButton(tournament),
  ];
  // It comes every round, so it is for the organiser alone and not the whole staff role.
  const { text, pings } = staffPing({ ...staff, roleId: null });
  const complete = words.entrantNews.roundComplete({ staff: text, round, tournament: bold(tournament.name) });
  return { ...say(sentences(complete, next)), pings, rows: rowsOf(buttons) };
}

export function deadEndNews({ tournament: { id, name }, lastMatch }: Overview, staff: StaffContact): Message {
  const rows = rowsOf([
    button(words.entryButton.choose, nextRoundControl.id({ tournament: id, afterMatch: lastMatch }), 'main'),
  ]);
  const { text, pings } = staffPing(staff);
  return { ...say(words.entrantNews.deadEnd({ staff: text, tournament: bold(name) })), pings, rows };
}
