import type { Member, StoredEntrant } from '../../storage/tournaments/entrants.js';
import { matchesOfEntrant } from '../../storage/tournaments/matches.js';
import { deleteEntrants, insertEntrants } from '../../storage/tournaments/write-entrants.js';
import { words } from '../../text/words.js';
import { syncRatings } from '../matches/ratings.js';
import type { Change } from '../tournament-state/change.js';

/** Makes an entrant this member, in the ranking too. */
export async function tieToMember(change: Change, entrant: StoredEntrant, member: Member): Promise<void> {
  await deleteEntrants(change.db, change.id, [entrant.id]);
  await insertEntrants(change.db, change.id, [{ ...entrant, users: [member.id], members: [member] }]);
  await change.log({ action: words.entrantLog.tiedMember, entrants: [entrant.id] });
  await syncRatings(change, await matchesOfEntrant(change.db, change.id, entrant.id));
}
