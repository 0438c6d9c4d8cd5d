import { Refusal } from '../../domain/refusal.js';
import type { GuestClaim } from '../../domain/tournament/guest-claim.js';
import { requireNotOver } from '../../domain/tournament/life-cycle.js';
import { savePlayer } from '../../storage/rankings/players.js';
import { rosterOf, type StoredEntrant } from '../../storage/tournaments/entrants.js';
import { words } from '../../text/words.js';
import type { Caller, Person } from '../core/caller.js';
import { playerOfUser } from '../rankings/choose-player.js';
import { lockedRanking } from '../rankings/choose-ranking.js';
import { mergeUnlessFinal } from '../rankings/merging.js';
import { isGuest } from '../rankings/possible-entries.js';
import { rosterOfEntrants } from '../rankings/rosters.js';
import type { Services } from '../services.js';
import { type Change, changeTournament } from '../tournament-state/change.js';
import { makeWayFor } from './enter.js';
import { tellEntrantsApart } from './entrant-tags.js';
import { tieToMember } from './tie-to-member.js';

/** Anyone can take a guest's name as a nickname, so a member's own word only asks staff. */
export function claimGuestEntry(
  change: Change,
  guest: StoredEntrant,
  member: Person,
): Promise<GuestClaim> | GuestClaim {
  const { tournament, caller } = change;
  if (caller?.isStaff) return giveGuestEntry(change, guest, member);
  return { kind: 'guest-claimed', tournament, guest, userId: member.id, organiserId: tournament.organiserId };
}

export function grantGuestClaim(
  services: Services,
  caller: Caller,
  ref: { readonly tournament: number; readonly entrant: string; readonly user: string },
): Promise<GuestClaim> {
  return changeTournament(services, caller, ref.tournament, async (change) => {
    const guest = (await rosterOf(change.db, change.id, [ref.entrant])).get(ref.entrant);
    if (!guest || !isGuest(guest)) {
      throw new Refusal(words.entering.noLongerGuest({ tournament: change.tournament.name }));
    }
    return giveGuestEntry(change, guest, { id: ref.user, name: guest.name });
  });
}

async function giveGuestEntry(change: Change, guest: StoredEntrant, member: Person): Promise<GuestClaim> {
  const { db, tournament } = change;
  requireNotOver(tournament);
  await makeWayFor(change, [{ name: member.name, members: [member] }]);
  const history = await joinHistories(change, guest, member.id);
  await tieToMember(change, { ...guest, isCheckedIn: guest.isCheckedIn || tournament.state === 'checkin' }, member);
  await tellEntrantsApart(db, change.id, [guest.name]);
  return { kind: 'guest-given', tournament, guest, userId: member.id, history };
}

async function joinHistories(change: Change, guest: StoredEntrant, userId: string) {
  const { db, tournament } = change;
  const ranking = await lockedRanking(change, tournament.guildId, tournament.rankingId);
  const roster = await rosterOfEntrants(db, ranking.id, [guest]);
  const named = roster.named(guest.name);
  const player = named && roster.main(named);
  if (!player || player.user !== null) return 'none';
  const own = await playerOfUser(db, ranking.id, userId);
  if (!own) {
    await savePlayer(db, { ...player, user: userId });
    return 'attached';
  }
  // Final ratings are no reason to keep someone out of a tournament.
  return (await mergeUnlessFinal(change, ranking, own, player)) ? 'merged' : 'final';
}
