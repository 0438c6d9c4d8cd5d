import { LIMITS } from '../../domain/basics/limits.js';
import { departuresFrom, recogniseEntrants } from '../../domain/mirrors/adopted-entrants.js';
import type { RemoteState, RemoteStatePlayer } from '../../domain/mirrors/copy.js';
import type { RemoteEvent } from '../../domain/mirrors/event.js';
import { seededInOrder } from '../../domain/tournament/seeding.js';
import { isOpenForEntry } from '../../domain/tournament/tournament.js';
import { allEntrants, lastPosition, type Member, type StoredEntrant } from '../../storage/tournaments/entrants.js';
import { insertEntrants, saveSeeds, updateEntrants } from '../../storage/tournaments/write-entrants.js';
import { listed } from '../../text/listed.js';
import { shortened } from '../../text/shortened.js';
import { words } from '../../text/words.js';
import { linkedUsers } from '../challonge/recognise.js';
import { alertStaff } from '../core/alerts.js';
import { tieToMember } from '../entrants/tie-to-member.js';
import { playerOfUser } from '../rankings/choose-player.js';
import type { Change } from '../tournament-state/change.js';

/** Under the name that the ranking has for them, which a name on Challonge must not replace. */
async function memberOf({ db, tournament }: Change, userId: string, fallback: string): Promise<Member> {
  return { id: userId, name: (await playerOfUser(db, tournament.rankingId, userId))?.name ?? fallback };
}

async function enterGuest(change: Change, name: string): Promise<StoredEntrant> {
  const position = (await lastPosition(change.db, change.id)) + 1;
  const entrant: StoredEntrant = {
    id: `e${position}`,
    name: shortened(name, LIMITS.nameLength),
    members: [],
    users: [],
    formerMembers: [],
    seed: position,
    position,
    status: 'active',
    isCheckedIn: false,
    requestedBye: null,
  };
  await insertEntrants(change.db, change.id, [entrant]);
  return entrant;
}

/** Gives every participant an entrant. */
export async function adoptEntrants(change: Change, event: RemoteEvent, held: RemoteState): Promise<RemoteState> {
  const { db, id } = change;
  const recognised = recogniseEntrants({ event, held }, await allEntrants(db, id), await linkedUsers(db, event));
  const players: RemoteStatePlayer[] = [];
  for (const { player, name, entrant: known, isAdmitted, userId } of recognised) {
    const found = known ?? (await enterGuest(change, name));
    if (isAdmitted) await updateEntrants(db, id, [found.id], { status: 'active' });
    const entrant: StoredEntrant = isAdmitted ? { ...found, status: 'active' } : found;
    if (userId !== undefined) await tieToMember(change, entrant, await memberOf(change, userId, entrant.name));
    players.push({ ...player, entrant: entrant.id });
  }
  if (isOpenForEntry(change.tournament)) await adoptSeeds(change, players);
  return { ...held, players };
}

async function adoptSeeds({ db, id }: Change, players: readonly RemoteStatePlayer[]): Promise<void> {
  const places = new Map(players.map(({ entrant }, index) => [entrant, index]));
  const placeOf = (entrant: StoredEntrant) => places.get(entrant.id) ?? players.length;
  await saveSeeds(db, id, seededInOrder((await allEntrants(db, id)).sort((a, b) => placeOf(a) - placeOf(b))));
}

/** Drops those whom Challonge has removed, and those whom it started without. It settles their matches itself. */
export async function adoptDepartures(change: Change, before: RemoteState | null, held: RemoteState): Promise<void> {
  const { gone, late } = departuresFrom(before, held, await allEntrants(change.db, change.id, 'active'));
  if (gone.length === 0) return;
  const ids = gone.map(({ id }) => id);
  await updateEntrants(change.db, change.id, ids, { status: 'dropped' });
  await change.log({ action: words.challongeLog.dropped, entrants: ids });

  if (late.length === 0) return;
  const text = words.followed.startedWithout({
    name: change.tournament.name,
    names: listed(late.map(({ name }) => name)),
  });
  await alertStaff(change, change.tournament, { key: `challonge-late:${change.tournament.version}`, text });
}
