import { Refusal } from '../../domain/refusal.js';
import type { RoundOutlook, Scene } from '../../domain/steps/scene.js';
import { isOver } from '../../domain/tournament/tournament.js';
import { planRound } from '../rounds/create-round.js';
import type { Services } from '../services.js';
import { Memos } from '../tournament-state/memo.js';
import { loadSnapshot, type Snapshot } from '../tournament-state/snapshot.js';
import { isNameInUse } from '../tournaments/create.js';
import { overviewOf } from '../tournaments/overview.js';

const memos = new Memos<{ last?: { version: number; outlook: RoundOutlook } }>(() => ({}));

/** Only pairing a round tells whether there is one, so that is tried, once for each version, and nothing is saved. */
async function outlookOf(services: Services, snapshot: Snapshot): Promise<RoundOutlook> {
  const { id, version } = snapshot.tournament;
  const memo = memos.of(services, id);
  if (memo.last?.version === version) return memo.last.outlook;
  try {
    const { plan } = await planRound(services, null, snapshot, {});
    memo.last = { version, outlook: { kind: plan.kind === 'over' ? plan.reason : plan.kind } };
    return memo.last.outlook;
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    return { kind: 'refused', reason: error.reason, advice: error.advice };
  }
}

/** What `staffSteps` decides on. The caller has made sure that the tournament is of their server. */
export async function loadScene(services: Services, id: number, triesLeft = 3): Promise<Scene> {
  const snapshot = await loadSnapshot(services, id);
  const { tournament, play, scoringFault } = snapshot;
  const overview = await overviewOf(services, tournament);
  // A change between the two reads would show the old state beside the new counts.
  const hasMoved = (await loadSnapshot(services, id)).tournament.version !== tournament.version;
  if (hasMoved && triesLeft > 1) return loadScene(services, id, triesLeft - 1);
  return {
    tournament,
    play,
    scoringFault,
    overview,
    outlook: await outlookOf(services, snapshot),
    isNameTaken: isOver(tournament) && (await isNameInUse(services.store.db, tournament.guildId, tournament.name, id)),
  };
}
