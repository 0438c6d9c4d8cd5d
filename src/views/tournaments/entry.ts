import type { Departure } from '../../domain/tournament/departure.js';
import type { Entrant } from '../../domain/tournament/entrant.js';
import type { Entry } from '../../domain/tournament/entry.js';
import { awaitedIn, type TeamInvitation } from '../../domain/tournament/invitation.js';
import type { Match } from '../../domain/tournament/match.js';
import type { ByeOrder } from '../../domain/tournament/requested-bye.js';
import type { Restoration } from '../../domain/tournament/restoration.js';
import { fieldLine } from '../../domain/tournament/summary.js';
import { isOpenForEntry, type Tournament } from '../../domain/tournament/tournament.js';
import { listed } from '../../text/listed.js';
import { bold, mention, timestamp } from '../../text/markup.js';
import { sentences } from '../../text/text.js';
import { words } from '../../text/words.js';
import { button } from '../control.js';
import { type Message, rowsOf, say } from '../message.js';
import { comingCheckinLine } from './card.js';
import { acceptInvitationControl, declineInvitationControl } from './controls.js';
import { matchLine, numberTag } from './names.js';

const named = (entrant: Entrant, tournament: Tournament) => ({
  name: bold(entrant.name),
  tournament: bold(tournament.name),
});

const numbersOf = (matches: readonly Match[]) => listed(matches.map(({ number }) => number));

export function entryView(entry: Entry): Message {
  const { tournament, entrant, waitlisted } = entry;
  const who = named(entrant, tournament);
  if (entrant.status === 'waitlisted')
    return say(words.entryReply.waitlisted({ ...who, position: waitlisted }), words.entering.pingIfPlaceFrees);
  if (!isOpenForEntry(tournament))
    return say(
      words.entryReply.enteredLate(who),
      entry.isInBracket ? words.entryReply.inBracket : words.entryReply.pairedNextRound,
    );
  return say(
    sentences(
      words.entryReply.entered({ ...who, field: fieldLine(entry) }),
      tournament.startsAt !== null && words.entryReply.startsAt({ when: timestamp(tournament.startsAt, 'R') }),
    ),
    entrant.users.length > 0 && comingCheckinLine(tournament),
    entrant.users.length > 0 ? words.entryReply.waitOrLeave : words.entryReply.guestResults,
  );
}

export function teamInvitationView(tournament: Tournament, invitation: TeamInvitation): Message {
  const { id, name, captainId } = invitation;
  const awaited = awaitedIn(invitation);
  const ref = { tournament: tournament.id, invitation: id };
  const members = listed(awaited.map(mention), awaited.length);
  return {
    ...say(
      words.teamReply.forming({ captain: mention(captainId), team: bold(name), tournament: bold(tournament.name) }),
      words.teamReply.awaiting({ members, count: awaited.length, button: bold(words.entryButton.accept) }),
    ),
    isPrivate: false,
    pings: { users: awaited },
    rows: rowsOf([
      button(words.entryButton.accept, acceptInvitationControl.id(ref), 'good'),
      button(words.entryButton.decline, declineInvitationControl.id(ref)),
    ]),
  };
}

export function declinedView(tournament: Tournament, { name, captainId }: TeamInvitation, decliner: string): Message {
  return say(
    words.teamReply.declined({ name: bold(decliner), team: bold(name), tournament: bold(tournament.name) }),
    words.teamReply.inviteOthers({ captain: mention(captainId) }),
  );
}

export function departureView(departure: Departure): Message {
  const { tournament, entrant, substitute, forfeited, unsettled } = departure;
  const who = named(entrant, tournament);
  const canRejoin = isOpenForEntry(tournament) && entrant.status === 'dropped' && entrant.users.length > 0;
  return say(
    entrant.status === 'disqualified' ? words.entryReply.disqualified(who) : words.entryReply.left(who),
    substitute && words.entryReply.substitute({ name: bold(substitute.name) }),
    forfeited.length > 0 && words.entryReply.forfeited({ count: forfeited.length, numbers: numbersOf(forfeited) }),
    unsettled.length > 0 && words.entryReply.unsettled({ numbers: numbersOf(unsettled) }),
    departure.annulment && words.annulmentNote[departure.annulment.kind],
    canRejoin ? words.entryReply.rejoin : words.entryReply.ifMistake,
  );
}

export function restoredView({ tournament, entrant, hasMissedCut, matches, roster }: Restoration): Message {
  const toPlay = (match: Match) =>
    words.entryReply.toPlay({ number: numberTag(match.number), match: matchLine(match, roster) });
  return say(
    words.entryReply.restored(named(entrant, tournament)),
    ...matches.slice(0, 3).map(toPlay),
    hasMissedCut && words.entryReply.missedCut,
    matches.length > 0 ? words.entryReply.reportAsUsual : words.entryReply.seeMatch,
  );
}

export function byeView({ tournament, entrant, points, round }: ByeOrder): Message {
  const bye = { ...named(entrant, tournament), round, points };
  return points === 'cancel'
    ? say(words.entryReply.byeWithdrawn(bye))
    : say(words.entryReply.bye(bye), words.entryReply.undoBye);
}

export function checkedInView({ tournament, entrant }: { tournament: Tournament; entrant: Entrant }): Message {
  const next = entrant.status === 'waitlisted' ? words.entryReply.pingIfAbsent : words.entryReply.waitForMatch;
  return say(sentences(words.entryReply.checkedIn(named(entrant, tournament)), next));
}

export function checkinClosedView({ name }: Tournament): Message {
  return say(words.closingCheckin.done({ tournament: bold(name) }));
}

export function checkinOpenedView({ name, state, checkinEndsAt }: Tournament): Message {
  const tournament = bold(name);
  if (state !== 'checkin') return say(words.entryReply.checkinOff({ tournament }));
  return say(
    checkinEndsAt === null
      ? words.entryReply.checkinUntilStart({ tournament })
      : words.entryReply.checkinUntil({ tournament, time: timestamp(checkinEndsAt, 't') }),
    words.entryReply.seeMissing,
  );
}
