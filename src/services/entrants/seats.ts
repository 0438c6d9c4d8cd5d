import { Refusal } from '../../domain/refusal.js';
import { lineupOf, requireLineup } from '../../domain/tournament/lineup.js';
import {
  isCaptain,
  isShort,
  requireFreeToSign,
  requireManagerOf,
  requireMember,
  requireRemovable,
  requireSeatFor,
  requireTeams,
  type SeatChange,
} from '../../domain/tournament/team.js';
import { entrantsOfUsers, formerTeamsOf, type StoredEntrant } from '../../storage/tournaments/entrants.js';
import type { StoredTournament } from '../../storage/tournaments/tournaments.js';
import { mention, mentions } from '../../text/markup.js';
import { words } from '../../text/words.js';
import type { Caller, Person } from '../core/caller.js';
import type { Services } from '../services.js';
import { type Change, changeTournament } from '../tournament-state/change.js';
import type { TournamentSource } from '../tournament-state/match-lines.js';
import { requireEligible, waiveRequirements } from './eligibility.js';
import { findEntrant, requireNotWaiting } from './find.js';
import { comingIn, discardEntry, saveMembers } from './members.js';
import { rename } from './rename.js';

interface TeamInput {
  /** Left out, the caller's own team. */
  readonly entrant?: string;
}

type SeatInput = TeamInput & { readonly user: Person };

export async function showTeam(services: Services, caller: Caller, tournament: StoredTournament, input: TeamInput) {
  requireTeams(tournament);
  const team = await teamMeant({ db: services.store.db, tournament }, caller, input, true);
  return { tournament, team };
}

export function addTeammate(services: Services, caller: Caller, id: number, input: SeatInput): Promise<SeatChange> {
  return changeTournament(services, caller, id, async (change) => {
    const { db, tournament } = change;
    const member = input.user;
    const before = await managedTeam(change, caller, input);
    const [other] = await entrantsOfUsers(db, id, [member.id]);
    requireSeatFor(tournament, before, member, other);
    if (!caller.isStaff) requireFreeToSign(before, member, await formerTeamsOf(db, id, member.id));
    if (other) await discardEntry(change, other);
    if (caller.isStaff) await waiveRequirements(change, caller, [member]);
    else await requireEligible(change, caller, member);
    const team = await saveMembers(change, before, { members: [...before.members, member] });
    await change.log({ action: words.entrantLog.filledSeat, entrants: [team.id], after: mention(member.id) });
    return { tournament, team, member, comingIn: comingIn(before, team) };
  });
}

export function removeTeammate(services: Services, caller: Caller, id: number, input: SeatInput): Promise<SeatChange> {
  return changeTournament(services, caller, id, async (change) => {
    const team = await managedTeam(change, caller, input);
    requireRemovable(team, input.user);
    return freeSeat(change, team, input.user);
  });
}

/** The next member takes over from a captain, and a substitute from a player. A team left short is pinged. */
export async function freeSeat(change: Change, before: StoredEntrant, member: Person): Promise<SeatChange> {
  const { tournament } = change;
  const team = await saveMembers(change, before, { members: before.members.filter(({ id }) => id !== member.id) });
  const actor = change.caller?.id ?? '';
  const action = actor === member.id ? words.entrantLog.gaveUpSeat : words.entrantLog.freedSeat;
  await change.log({ action, entrants: [team.id], before: mention(member.id) });
  if (!isCaptain(team, actor) && isShort(tournament, team))
    await change.announce({ kind: 'entrants', topic: 'seat-free', entrants: [team.id] });
  return { tournament, team, member, comingIn: comingIn(before, team) };
}

export function handOverTeam(services: Services, caller: Caller, id: number, input: SeatInput) {
  return changeTournament(services, caller, id, async (change) => {
    const { user } = input;
    const before = await managedTeam(change, caller, input);
    requireMember(before, user);
    if (isCaptain(before, user.id))
      throw new Refusal(words.rosterRule.alreadyCaptain({ name: user.name, team: before.name }));
    const members = [user, ...before.members.filter((member) => member.id !== user.id)];
    const team = await saveMembers(change, before, { members });
    const captains = { before: mentions(before.users.slice(0, 1)), after: mention(user.id) };
    await change.log({ action: words.personLog.changedCaptain, entrants: [team.id], ...captains });
    return { team, captain: user.id };
  });
}

export function chooseLineup(
  services: Services,
  caller: Caller,
  id: number,
  input: TeamInput & { readonly players: readonly Person[] },
) {
  return changeTournament(services, caller, id, async (change) => {
    const before = await managedTeam(change, caller, input);
    requireLineup(change.tournament, before, input.players);
    const playing = input.players.map((player) => player.id);
    const team = await saveMembers(change, before, { members: before.members, playing });
    const lineups = { before: mentions(lineupOf(before)), after: mentions(lineupOf(team)) };
    await change.log({ action: words.personLog.changedLineup, entrants: [team.id], ...lineups });
    return { team, earlier: lineupOf(before), comingIn: comingIn(before, team) };
  });
}

export function renameTeam(
  services: Services,
  caller: Caller,
  id: number,
  input: TeamInput & { readonly name: string },
) {
  return changeTournament(services, caller, id, async (change) =>
    rename(change, await managedTeam(change, caller, input), input),
  );
}

async function teamMeant(source: TournamentSource, caller: Caller, { entrant }: TeamInput, mayName: boolean) {
  const { db, tournament } = source;
  if (entrant === undefined && !caller.isStaff) await requireNotWaiting(source, caller);
  const [team] =
    entrant === undefined
      ? await entrantsOfUsers(db, tournament.id, [caller.id])
      : [await findEntrant(source, entrant)];
  if (!team) throw new Refusal(words.teamRule.noTeam({ tournament: tournament.name, isStaff: mayName }));
  return team;
}

async function managedTeam(change: Change, caller: Caller, input: TeamInput): Promise<StoredEntrant> {
  requireTeams(change.tournament);
  const team = await teamMeant(change, caller, input, caller.isStaff);
  requireManagerOf(change.tournament, team, caller);
  return team;
}
