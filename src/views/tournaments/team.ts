import { LIMITS } from '../../domain/basics/limits.js';
import { isAlone, type TeamInvitation } from '../../domain/tournament/invitation.js';
import { rosterSizeOf } from '../../domain/tournament/lineup.js';
import { freeSeats, type SeatChange } from '../../domain/tournament/team.js';
import { isOpenForEntry, type Tournament } from '../../domain/tournament/tournament.js';
import { bold, mention, mentions } from '../../text/markup.js';
import { sentences, type Text } from '../../text/text.js';
import { words } from '../../text/words.js';
import { control, type Modal, modal } from '../control.js';
import { type Message, say } from '../message.js';
import { pinging } from './pings.js';

export const teamFormControl = control('team-form', { tournament: 'integer' });

export function teamForm(tournament: Tournament): Modal {
  const { id, name, teamSize } = tournament;
  const mates = rosterSizeOf(tournament) - 1;
  return modal(teamFormControl.id({ tournament: id }), words.teamReply.formTitle({ tournament: name }), [
    {
      name: 'teammates',
      label: mates < teamSize ? words.teamReply.formTeammates({ count: mates }) : words.rosterReply.formTeammates,
      description: words.rosterReply.formHint,
      kind: 'people',
      most: mates,
      isOptional: true,
    },
    { name: 'team-name', label: words.teamReply.formName, maxLength: LIMITS.nameLength, isOptional: true },
  ]);
}

export function seatFilledView({ tournament, team, member, comingIn }: SeatChange): Message {
  const free = freeSeats(tournament, team);
  const who = { member: mention(member.id), team: bold(team.name), tournament: bold(tournament.name) };
  return {
    ...say(
      comingIn.length > 0
        ? words.teamReply.seatFilled(who)
        : sentences(words.rosterReply.benched(who), words.rosterReply.fieldThem),
      free > 0 && words.teamReply.seatsLeft({ count: free }),
      words.teamReply.ifMistake,
    ),
    pings: { users: [member.id] },
  };
}

export function seatFreedView({ tournament, team, member, comingIn }: SeatChange): Message {
  const message = say(
    words.teamReply.seatFreed({ name: bold(member.name), team: bold(team.name), tournament: bold(tournament.name) }),
    comingIn.length > 0 && words.rosterReply.stepsIn({ users: mentions(comingIn) }),
    words.teamReply.captainCanFill({ captain: mentions(team.users.slice(0, 1)) }),
  );
  return { ...message, pings: { users: [...comingIn] } };
}

/** `wayIn` says how a latecomer gets in, as things stand. */
export function leftOutNews(tournament: Tournament, forming: readonly TeamInvitation[], wayIn: Text): Message[] {
  if (isOpenForEntry(tournament)) return [];
  const teams = forming.filter((team) => !isAlone(team));
  return [...teamsLeftOut(tournament, teams, wayIn), ...peopleLeftOut(tournament, forming.filter(isAlone))];
}

function peopleLeftOut({ name }: Tournament, alone: readonly TeamInvitation[]): Message[] {
  if (alone.length === 0) return [];
  const people = alone.map(({ captainId }) => mention(captainId));
  return pinging([words.teamDraw.startedWithout({ tournament: bold(name) }), ...people, words.teamDraw.wayIn]);
}

function teamsLeftOut(tournament: Tournament, teams: readonly TeamInvitation[], wayIn: Text): Message[] {
  if (teams.length === 0) return [];
  return pinging([
    words.teamReply.leftOut({ tournament: bold(tournament.name), button: bold(words.entryButton.accept) }),
    ...teams.map(({ name, captainId }) =>
      words.teamReply.withCaptain({ team: bold(name), captain: mention(captainId) }),
    ),
    wayIn,
  ]);
}
