import { absentFrom } from '../../domain/rounds/attendance.js';
import { deadlineOf } from '../../domain/rounds/match-clocks.js';
import { yetToAccept } from '../../domain/rounds/schedule.js';
import type { Match } from '../../domain/tournament/match.js';
import type { Roster } from '../../domain/tournament/roster.js';
import type { Tournament } from '../../domain/tournament/tournament.js';
import { mentions, timestamp } from '../../text/markup.js';
import { facts, sentences } from '../../text/text.js';
import { words } from '../../text/words.js';
import { type Message, rowsOf, say } from '../message.js';
import { namesLine } from './claims.js';
import { acceptTimeButton, attendanceLine, deadlineLines, moment, tableTag } from './match-times.js';
import { matchLine, matchTitle, usersIn } from './names.js';
import { MOST_PINGED } from './report.js';

const MOST_MATCHES_SHOWN = 3;

export function hereView({
  tournament,
  matches,
  roster,
}: {
  tournament: Tournament;
  matches: readonly Match[];
  roster: Roster;
}): Message {
  return say(
    ...matches.slice(0, MOST_MATCHES_SHOWN).flatMap((match) => {
      const absent = absentFrom(match, roster);
      const when = timestamp(match.times?.attendance?.endsAt ?? 0, 'R');
      return [
        facts(words.noShow.noted({ title: matchTitle(tournament, match) }), tableTag(match)),
        absent.length === 0
          ? words.noShow.allHere
          : words.noShow.stillAwaited({ names: namesLine(absent, roster), when }),
      ];
    }),
  );
}

export function scheduleView({
  tournament,
  match,
  roster,
}: {
  tournament: Tournament;
  match: Match;
  roster: Roster;
}): Message {
  const { proposal, agreed } = match.times ?? {};
  const heading = facts(matchTitle(tournament, match), matchLine(match, roster));
  if (!proposal) return say(heading, agreed && words.schedule.agreed(moment(agreed.endsAt)));
  const users = usersIn(roster, yetToAccept(match, roster)).slice(0, MOST_PINGED);
  return {
    ...say(
      heading,
      words.schedule.proposed({ names: namesLine(proposal.accepted, roster), ...moment(proposal.at) }),
      agreed && words.schedule.earlierHolds({ time: timestamp(agreed.endsAt, 'f') }),
      words.schedule.acceptOrPropose({ mentions: mentions(users) }),
    ),
    pings: { users },
    rows: rowsOf([acceptTimeButton(tournament, match)]),
  };
}

export function matchTimerView(set: {
  tournament: Tournament;
  match: Match;
  wasDue: number | null;
  isOwn: boolean;
}): Message {
  const { tournament, match, wasDue, isOwn } = set;
  const title = matchTitle(tournament, match);
  const isSooner = wasDue !== null && (deadlineOf(tournament, match) ?? wasDue) < wasDue;
  return say(
    sentences('⏱️', isOwn ? words.matchClock.hasOwnTime({ title }) : words.matchClock.backToRound({ title })),
    ...deadlineLines(tournament, [match]),
    attendanceLine(tournament, [match]) &&
      match.times?.attendance &&
      words.noShow.latePlayersHave({ when: timestamp(match.times.attendance.endsAt, 'R') }),
    isOwn && isSooner && sentences('⚠️', words.matchClock.sooner({ time: timestamp(wasDue, 'f') })),
    isOwn && words.matchClock.howToUndo({ number: String(match.number) }),
  );
}
