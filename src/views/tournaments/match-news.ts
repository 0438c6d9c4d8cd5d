import { lookUp } from '../../domain/basics/lists.js';
import type { RatingChange } from '../../domain/rating/change.js';
import type { Fixtures } from '../../domain/tournament/fixtures.js';
import { inSeatOrder, isInPlay, type Match } from '../../domain/tournament/match.js';
import type { MatchTopic } from '../../domain/tournament/news.js';
import { matchText, plainMatchText } from '../../domain/tournament/roster.js';
import { bold, channelMention, heading, timestamp } from '../../text/markup.js';
import { clipped, facts, joined, type Maybe, present, sentences, stacked, type Text } from '../../text/text.js';
import { words } from '../../text/words.js';
import { type StaffContact, staffPing } from '../alerts.js';
import { button } from '../control.js';
import { type Message, rowsOf, say } from '../message.js';
import { playAdvice, playButton } from '../replays/hosted-games.js';
import { whereAnswersAre } from '../signup/answers.js';
import { manageButton } from '../steps/buttons.js';
import { joinThreadControl, myMatchControl, reportControl, settleControl, showPairingsControl } from './controls.js';
import { matchButtons } from './match.js';
import { agreedTag, attendanceLine, deadlineLines, hereButton, tableTag } from './match-times.js';
import {
  callName,
  entrantsIn,
  goesFirst,
  matchLine,
  matchTitle,
  numberTag,
  ratingsLine,
  seatedLine,
  usersIn,
  withShowdown,
} from './names.js';
import { type OpenMatches, openMatchesView } from './open-matches.js';
import { callLines, pinging, pingingLazily } from './pings.js';

/** Past this many matches, those with nobody to ping are left to /pairings. */
const MOST_LISTED_IN_FULL = 40;

function lengthNote({ lengthOf }: Pick<Fixtures, 'lengthOf'>, match: Match): Maybe<Text> {
  const games = isInPlay(match) ? lengthOf(match) : null;
  return games !== null && words.atAGlance.bestOf({ games });
}

function matchCall(fixtures: Fixtures, match: Match): Text[] {
  const { roster, roundName } = fixtures;
  const tag = sentences(numberTag(match.number), match.bracket && joined([roundName(match), ':'], ''));
  const where = isInPlay(match) ? [tableTag(match), agreedTag(match)] : [];
  if (match.entrants.length <= 2) {
    const sides = matchText(match, (id) => withShowdown(callName(lookUp(roster, id)), fixtures, id));
    return [sentences(tag, facts(sides, lengthNote(fixtures, match), goesFirst(match, roster), ...where))];
  }
  const calls = callLines(entrantsIn(roster, inSeatOrder(match)));
  if (match.result) return [sentences(tag, matchLine(match, roster)), ...calls];
  return [sentences(tag, facts(calls[0], lengthNote(fixtures, match), ...where)), ...calls.slice(1)];
}

export function* callAll(fixtures: Fixtures, matches: readonly Match[]): Generator<Text> {
  let unlisted = 0;
  for (const match of matches) {
    if (matches.length > MOST_LISTED_IN_FULL && usersIn(fixtures.roster, match.entrants).length === 0) unlisted++;
    else yield* matchCall(fixtures, match);
  }
  if (unlisted > 0) yield words.matchNews.betweenGuests({ count: unlisted });
}

function headingOf(topic: MatchTopic, { tournament: { name }, roundName }: Fixtures, first: Match): Text {
  const tournament = bold(name);
  return {
    round: heading(
      first.bracket
        ? words.matchNews.bracket({ tournament: name })
        : words.matchNews.round({ tournament: name, round: roundName(first) }),
    ),
    league: stacked(heading(words.matchNews.league({ tournament: name })), words.matchNews.anyOrder),
    ready: words.matchNews.ready({ tournament }),
    changed: words.matchNews.changed({ tournament }),
    stood: words.matchNews.stood({ tournament }),
    'time-warning': words.matchNews.timeWarning({ tournament }),
    'round-extended': words.matchNews.roundExtended({ tournament }),
  }[topic];
}

export function matchNews(
  topic: MatchTopic,
  fixtures: Fixtures,
  ratings: readonly RatingChange[] = [],
): Iterable<Message> {
  const { tournament } = fixtures;
  const matches =
    topic === 'time-warning' || topic === 'round-extended' ? fixtures.matches.filter(isInPlay) : fixtures.matches;
  const [first] = matches;
  if (!first) return [];
  const ref = { tournament: tournament.id, match: 0 };
  const isOpen = tournament.state === 'running' && matches.some(isInPlay);
  const canReport = tournament.reporting !== 'staff';
  const advice =
    playAdvice(tournament, matches) ?? (canReport ? words.matchNews.thenReport : words.matchNews.thenTellStaff);
  const buttons = [
    hereButton(tournament, matches),
    playButton(tournament, matches),
    canReport && button(words.matchButton.report, reportControl.id(ref), 'main'),
    button(words.matchButton.myMatch, myMatchControl.id(ref)),
    button(words.matchButton.pairings, showPairingsControl.id(ref)),
    ['round', 'league', 'ready'].includes(topic) && manageButton(tournament),
  ];
  const title = headingOf(topic, fixtures, first);
  const deadlines = isOpen ? present(deadlineLines(tournament, matches)) : [];
  function* lines() {
    yield title;
    yield* callAll(fixtures, matches);
    yield* [
      ratingsLine(ratings),
      ...deadlines,
      isOpen && attendanceLine(tournament, matches),
      isOpen && matches.some(({ times }) => times?.league) && words.schedule.advice,
      isOpen && whereAnswersAre(tournament),
      isOpen ? advice : words.matchNews.ifWrong,
    ];
  }
  return pingingLazily(lines(), isOpen ? rowsOf(buttons) : [], deadlines.length === 1 ? deadlines[0] : undefined);
}

export function reportsExtendedNews(fixtures: Fixtures, earliest: number): Message[] {
  const waiting = fixtures.matches.filter(({ state }) => state === 'reported');
  if (waiting.length === 0) return [];
  return pinging([
    words.matchNews.reportsExtended({ tournament: bold(fixtures.tournament.name) }),
    ...callAll(fixtures, waiting),
    words.matchNews.reportsStand({
      count: waiting.length,
      when: timestamp(earliest, 'R'),
      confirm: bold(words.common.confirm),
      dispute: bold(words.reported.disputeButton),
    }),
  ]);
}

export function timeNews(all: OpenMatches, staff: StaffContact): Message[] {
  const open = { ...all, matches: all.matches.filter(({ times }) => !times?.deadline) };
  if (open.matches.length === 0) return [];
  const { text, pings } = staffPing(staff);
  const call = pinging([
    words.matchNews.timeUp({ tournament: bold(open.tournament.name) }),
    ...callAll(open, open.matches),
  ]);
  return [...call, { ...openMatchesView(open, 1), content: words.matchNews.noResultYet({ staff: text }), pings }];
}

export function staffCalledNews(
  { tournament, roster }: Fixtures,
  match: Match,
  call: { channelId: string; isInThread: boolean; staff: StaffContact },
): Message {
  const { text, pings } = staffPing(call.staff);
  return {
    ...say(
      words.callStaff.needed({ staff: text, channel: channelMention(call.channelId) }),
      words.callStaff.aboutMatch({ title: matchTitle(tournament, match), match: matchLine(match, roster) }),
    ),
    pings,
    rows: rowsOf([
      call.isInThread &&
        button(
          words.callStaff.joinButton,
          joinThreadControl.id({ tournament: tournament.id, match: match.number }),
          'main',
        ),
      isInPlay(match) &&
        button(words.matchButton.settle, settleControl.id({ tournament: tournament.id, match: match.number })),
    ]),
  };
}

export function threadName({ tournament, roster }: Fixtures, match: Match): Text {
  const sides = clipped(plainMatchText({ ...match, result: null }, roster), 64);
  return clipped(facts(match.number, sides, tournament.name), 100);
}

export function threadIntro({ tournament, roster, roundName, lengthOf }: Fixtures, match: Match): Message {
  const canReport = tournament.reporting !== 'staff';
  return {
    ...say(
      joined([matchTitle(tournament, match), roundName(match)], ', '),
      facts(seatedLine(match, roster), lengthNote({ lengthOf }, match)),
      tableTag(match),
      agreedTag(match),
      ...deadlineLines(tournament, [match]),
      attendanceLine(tournament, [match]),
      whereAnswersAre(tournament),
      sentences(
        words.matchNews.arrangeHere,
        playAdvice(tournament, [match]) ??
          (canReport
            ? words.matchNews.thenPress({ button: bold(words.matchButton.report) })
            : words.matchNews.thenTellStaff),
      ),
    ),
    rows: [...rowsOf([playButton(tournament, [match], match.number)]), ...matchButtons(tournament, match)],
  };
}
