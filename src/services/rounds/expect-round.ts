import { isWorthRehearsing } from '../../plugins/workload.js';
import { lastMatchNumber } from '../../storage/tournaments/matches.js';
import type { Services } from '../services.js';
import { loadSnapshot } from '../tournament-state/snapshot.js';

/** Staff are about to ask for the next round, so a large event is read and its pairing rehearsed meanwhile. */
export async function expectRound(services: Services, tournamentId: number): Promise<void> {
  if (!isWorthRehearsing(await lastMatchNumber(services.store.db, tournamentId))) return;
  await services.engine.rehearse((await loadSnapshot(services, tournamentId)).play);
}
