import { promotions } from '../../domain/tournament/admission.js';
import { allEntrants, entrantCounts, type StoredEntrant } from '../../storage/tournaments/entrants.js';
import { updateEntrants } from '../../storage/tournaments/write-entrants.js';
import { words } from '../../text/words.js';
import type { Change } from '../tournament-state/change.js';

export async function promote(change: Change, entrants: readonly StoredEntrant[]): Promise<void> {
  const ids = entrants.map(({ id }) => id);
  if (ids.length === 0) return;
  await updateEntrants(change.db, change.id, ids, { status: 'active' });
  await change.log({ action: words.entrantLog.movedUp, entrants: ids });
  await change.announce({ kind: 'entrants', topic: 'promoted', entrants: ids });
}

export async function fillFromWaitlist(change: Change): Promise<void> {
  const { db, id, tournament } = change;
  const { active } = await entrantCounts(db, id);
  await promote(change, promotions(tournament, await allEntrants(db, id, 'waitlisted'), active));
}
