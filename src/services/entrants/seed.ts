import { randomInt } from 'node:crypto';
import { seededRandom, shuffled } from '../../domain/basics/random.js';
import { Refusal } from '../../domain/refusal.js';
import type { EntrantId } from '../../domain/tournament/entrant.js';
import { requireOpenForEntry, requireOwnPairing } from '../../domain/tournament/life-cycle.js';
import { byRating, bySeed, seededInOrder, withSeed } from '../../domain/tournament/seeding.js';
import { allEntrants, type StoredEntrant } from '../../storage/tournaments/entrants.js';
import type { StoredTournament } from '../../storage/tournaments/tournaments.js';
import { saveSeeds } from '../../storage/tournaments/write-entrants.js';
import { words } from '../../text/words.js';
import type { Caller } from '../core/caller.js';
import { ratingsOf } from '../rankings/seeding.js';
import type { Services } from '../services.js';
import { type Change, changeTournament } from '../tournament-state/change.js';
import { findEntrant } from './find.js';

export const SEEDING_METHODS = ['rating', 'random', 'entry'] as const;

export interface SeedInput {
  readonly method?: (typeof SEEDING_METHODS)[number];
  readonly entrant?: string;
  readonly seed?: number;
}

type Ratings = ReadonlyMap<EntrantId, number>;

/** Fixes the seeds in this order, so that the ranking no longer decides them. Later entrants come last. */
export async function fixSeeds(change: Change, ordered: readonly StoredEntrant[]): Promise<void> {
  await saveSeeds(change.db, change.id, seededInOrder(ordered));
  change.update({ hasFixedSeeds: true });
}

export async function seedEntrants(services: Services, caller: Caller, chosen: StoredTournament, input: SeedInput) {
  const { entrant: typed, seed } = input;
  if ((typed === undefined) !== (seed === undefined) || (typed !== undefined && input.method !== undefined)) {
    throw new Refusal(words.seeding.optionsClash);
  }
  const ratings = await ratingsOf(services, chosen.rankingId, await allEntrants(services.store.db, chosen.id));
  return changeTournament(services, caller, chosen.id, async (change) => {
    requireOwnPairing(change.tournament, 'seeds');
    requireOpenForEntry(change.tournament, words.seeding.setBeforePlay);
    const entrants = await allEntrants(change.db, change.id);
    if (typed !== undefined && seed !== undefined) {
      const current = seededInOrder(change.tournament.hasFixedSeeds ? bySeed(entrants) : byRating(entrants, ratings));
      const entrant = await findEntrant(change, typed);
      await fixSeeds(change, withSeed(change.tournament, current, entrant, seed));
      const before = String(current.findIndex(({ id }) => id === entrant.id) + 1);
      await change.log({ action: words.entrantLog.changedSeed, entrants: [entrant.id], before, after: String(seed) });
    } else {
      const { method = 'rating' } = input;
      await fixSeeds(change, ordered(entrants, method, ratings));
      // Seeds by rating go on following the ranking, so that someone who enters later is still placed rightly.
      if (method === 'rating') change.update({ hasFixedSeeds: false });
      await change.log({ action: words.entrantLog.seeded({ method }) });
    }
    return change.tournament;
  });
}

function ordered(entrants: readonly StoredEntrant[], method: SeedInput['method'], ratings: Ratings) {
  if (method === 'random') return shuffled(entrants, seededRandom(randomInt(2 ** 31)));
  return method === 'rating' ? byRating(entrants, ratings) : entrants;
}
