import type { Entrant, Member } from '../../domain/tournament/entrant.js';
import { lineupOf, rosterSizeOf } from '../../domain/tournament/lineup.js';
import { hasLeft } from '../../domain/tournament/roster.js';
import { isOpenForEntry, type Tournament } from '../../domain/tournament/tournament.js';
import { listed } from '../../text/listed.js';
import { bold, italic, mention, mentions } from '../../text/markup.js';
import { sentences, verbatim } from '../../text/text.js';
import { words } from '../../text/words.js';
import { card, type Message, say } from '../message.js';

export function teamView({ tournament, team }: { tournament: Tournament; team: Entrant }): Message {
  const { users, bench } = team;
  const people = [
    words.rosterReply.captain({ user: mentions(users.slice(0, 1)) }),
    words.rosterReply.lineup({ users: mentions(lineupOf(team)) }),
    bench && words.rosterReply.substitutes({ users: mentions(bench) }),
    words.rosterReply.size({ count: users.length, most: rosterSizeOf(tournament), size: tournament.teamSize }),
  ];
  return {
    embeds: card({
      title: verbatim(team.name),
      lines: [
        ...(users.length > 0 ? people : [words.rosterReply.guests]),
        (hasLeft(team) || team.status === 'waitlisted') && italic(words.entrantStatus[team.status]),
      ],
      footer: words.rosterReply.howToChange,
    }),
  };
}

export function captainView({ team, captain }: { team: Entrant; captain: string }): Message {
  return {
    ...say(words.rosterReply.newCaptain({ user: mention(captain), team: bold(team.name) }), words.rosterReply.handBack),
    pings: { users: [captain] },
  };
}

export function lineupView(chosen: { team: Entrant; earlier: readonly string[]; comingIn: string[] }): Message {
  const { team, earlier, comingIn } = chosen;
  return {
    ...say(
      words.rosterReply.newLineup({ team: bold(team.name), users: mentions(lineupOf(team)) }),
      words.rosterReply.fromNowOn,
      comingIn.length > 0 && words.rosterReply.undoLineup({ users: mentions(earlier) }),
    ),
    pings: { users: comingIn },
  };
}

export function aloneView(alone: {
  kind: 'joined-alone' | 'left-alone';
  tournament: Tournament;
  member: Member;
}): Message {
  const who = { name: bold(alone.member.name), tournament: bold(alone.tournament.name) };
  if (alone.kind === 'left-alone')
    return say(words.teamDraw.left(who), isOpenForEntry(alone.tournament) && words.teamDraw.joinAgain);
  return say(
    words.teamDraw.joined(who),
    words.teamDraw.whatNext,
    alone.tournament.questions.length > 0 && words.teamDraw.questionsLater,
  );
}

export function teamsMadeView(made: { tournament: Tournament; count: number; leftOver: readonly Member[] }): Message {
  const { tournament, count, leftOver } = made;
  const names = listed(leftOver.map(({ name }) => bold(name)));
  const hasBench = rosterSizeOf(tournament) > tournament.teamSize;
  return say(
    words.teamDraw.made({ count, tournament: bold(tournament.name) }),
    leftOver.length > 0 && sentences(words.teamDraw.leftOver({ names }), words.teamDraw.forLeftOver({ hasBench })),
    isOpenForEntry(tournament) ? words.teamDraw.howToUndo : words.teamDraw.moveInstead,
  );
}

export function teamsUnmadeView(count: number): Message {
  return say(words.teamDraw.unmade({ count }));
}
