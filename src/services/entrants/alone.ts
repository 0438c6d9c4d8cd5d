import { createHash } from 'node:crypto';
import { LIMITS } from '../../domain/basics/limits.js';
import { at } from '../../domain/basics/lists.js';
import { nameKey } from '../../domain/people/names.js';
import { plainName } from '../../domain/people/namesakes.js';
import { Refusal } from '../../domain/refusal.js';
import type { Entrant, Member } from '../../domain/tournament/entrant.js';
import { holdsPlace } from '../../domain/tournament/entry.js';
import { aloneInvitation } from '../../domain/tournament/invitation.js';
import { requireNotOver, requireOpenForEntry } from '../../domain/tournament/life-cycle.js';
import { hasLeft } from '../../domain/tournament/roster.js';
import { defaultTeamName, requireTeams } from '../../domain/tournament/team.js';
import { type DrawMethod, drawTeams, meanRating } from '../../domain/tournament/team-draw.js';
import type { Tournament } from '../../domain/tournament/tournament.js';
import { allEntrants } from '../../storage/tournaments/entrants.js';
import { insertInvitation } from '../../storage/tournaments/invitations.js';
import type { StoredTournament } from '../../storage/tournaments/tournaments.js';
import { saveNames, updateEntrants } from '../../storage/tournaments/write-entrants.js';
import { listed } from '../../text/listed.js';
import { mention } from '../../text/markup.js';
import { shortened } from '../../text/shortened.js';
import { BLANK, facts } from '../../text/text.js';
import { words } from '../../text/words.js';
import { agree } from '../ask.js';
import type { Caller } from '../core/caller.js';
import { ratingsOf } from '../rankings/seeding.js';
import type { Services } from '../services.js';
import { type Change, changeTournament, untilCurrent } from '../tournament-state/change.js';
import { loadSnapshot } from '../tournament-state/snapshot.js';
import { enter, requireNotEntered } from './enter.js';
import { stopWaitingAlone, waitingAlone } from './forming-teams.js';
import { fillFromWaitlist } from './waitlist.js';

export interface Alone {
  readonly kind: 'joined-alone' | 'left-alone';
  readonly tournament: Tournament;
  readonly member: Member;
}

/** They take no place until they are in a team. Joining again keeps their turn. */
export async function joinAlone(change: Change, member: Member): Promise<Alone> {
  const { db, id, tournament } = change;
  await requireNotEntered(change, [{ name: member.name, members: [member] }]);
  if (!(await waitingAlone(db, tournament)).some((one) => one.id === member.id)) {
    await insertInvitation(db, id, aloneInvitation(member));
    await change.log({ action: words.personLog.joinedAlone });
  }
  return { kind: 'joined-alone', tournament, member };
}

/** Null for someone who is not waiting for a team. */
export async function leaveAlone(change: Change, member: Member): Promise<Alone | null> {
  const { db, tournament } = change;
  if (!(await waitingAlone(db, tournament)).some(({ id }) => id === member.id)) return null;
  await stopWaitingAlone(change, [member.id]);
  await change.log({ action: words.personLog.leftAlone });
  return { kind: 'left-alone', tournament, member };
}

export async function dropAlone(change: Change, member: Member, reason?: string): Promise<Alone> {
  await stopWaitingAlone(change, [member.id]);
  await change.log({ action: words.personLog.droppedAlone, after: mention(member.id), reason });
  return { kind: 'left-alone', tournament: change.tournament, member };
}

export function makeTeams(services: Services, caller: Caller | null, id: number, method: DrawMethod) {
  return untilCurrent(async () => {
    const { tournament, play } = await loadSnapshot(services, id);
    requireTeams(tournament);
    requireNotOver(tournament);
    const waiting = await waitingAlone(services.store.db, tournament);
    const size = tournament.teamSize;
    if (waiting.length < size) throw new Refusal(words.teamDraw.tooFew({ count: waiting.length, size }));
    const solos = waiting.map((member) => ({ ...member, users: [member.id] }));
    const ratings = await ratingsOf(services, tournament.rankingId, solos, { isForEveryone: true });
    const people = waiting.map((member) => ({ member, rating: ratings.get(member.id) ?? 0 }));
    const { teams, leftOver } = drawTeams(people, { size, method, seed: seedOf(tournament, waiting) });
    const nameFor = namer(play.entrants.filter((entrant) => holdsPlace(tournament, entrant)));
    const newcomers = teams.map((team) => ({
      name: nameFor(at(team, 0).member),
      members: team.map(({ member }) => member),
    }));
    const left = leftOver.map(({ member }) => member);

    return changeTournament(services, caller, tournament, async (change) => {
      const entered = await enter(change, newcomers);
      const lines = entered.map(({ name, members, status }, index) =>
        facts(
          words.teamDraw.team({
            name,
            members: listed(
              members.map((member) => member.name),
              size,
            ),
          }),
          method === 'rating' && words.teamDraw.rating({ rating: String(Math.round(meanRating(at(teams, index)))) }),
          status === 'waitlisted' && words.entrantStatus.waitlisted,
        ),
      );
      const names = listed(
        left.map(({ name }) => name),
        size,
      );
      const rest = left.length > 0 ? words.teamDraw.leftOver({ names }) : words.teamDraw.nobodyLeft;
      agree(caller, words.teamDraw.ask({ count: entered.length, name: tournament.name }), [rest, BLANK, ...lines]);
      for (const team of entered) await saveNames(change.db, id, { ...team, isDrawn: true });
      await change.announce({ kind: 'entrants', topic: 'teamed', entrants: entered.map((team) => team.id) });
      return { tournament, count: entered.length, leftOver: left };
    });
  });
}

/** The teams are withdrawn, and their members wait again, ahead of those who were left over. */
export function unmakeTeams(services: Services, caller: Caller, id: number) {
  return changeTournament(services, caller, id, async (change) => {
    const { db, tournament } = change;
    requireTeams(tournament);
    requireOpenForEntry(tournament, words.teamDraw.moveInstead);
    const teams = (await allEntrants(db, id)).filter((team) => team.isDrawn && !hasLeft(team));
    if (teams.length === 0) throw new Refusal(words.teamDraw.noneMade({ name: tournament.name }));
    agree(
      caller,
      words.teamDraw.askToUndo({ count: teams.length }),
      teams.map(({ name }) => name),
    );
    const ids = teams.map((team) => team.id);
    const waiting = await waitingAlone(db, tournament);
    await updateEntrants(db, id, ids, { status: 'dropped' });
    for (const member of [...teams.flatMap(({ members }) => members), ...waiting])
      await insertInvitation(db, id, aloneInvitation(member));
    await change.log({ action: words.personLog.unmadeTeams, entrants: ids });
    await fillFromWaitlist(change);
    return teams.length;
  });
}

/** The same for the preview and for its Confirm. */
function seedOf({ slug }: StoredTournament, waiting: readonly Member[]): number {
  return (
    createHash('sha256')
      .update([slug, ...waiting.map(({ id }) => id)].join())
      .digest()
      .readUInt32BE() >>> 1
  );
}

/** Names each team after its captain, with a number where that name is taken. */
function namer(entrants: readonly Entrant[]): (captain: Member) => string {
  const taken = new Set(entrants.map((entrant) => nameKey(plainName(entrant))));
  return (captain) => {
    const plain = shortened(defaultTeamName(captain.name), LIMITS.nameLength - 6);
    let name = plain;
    for (let nth = 2; taken.has(nameKey(name)); nth++) name = `${plain} ${nth}`;
    taken.add(nameKey(name));
    return name;
  };
}
