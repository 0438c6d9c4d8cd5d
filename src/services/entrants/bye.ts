import { type ByeOrder, missedRoundBye, requireByesOnRequest } from '../../domain/tournament/requested-bye.js';
import { lastMatchNumber, lastRound, matchesOfEntrant } from '../../storage/tournaments/matches.js';
import { allStages } from '../../storage/tournaments/stages.js';
import { updateEntrants } from '../../storage/tournaments/write-entrants.js';
import { words } from '../../text/words.js';
import type { Caller } from '../core/caller.js';
import { addMatches } from '../matches/save-matches.js';
import type { Services } from '../services.js';
import { changeTournament } from '../tournament-state/change.js';
import { stageNumbered } from '../tournament-state/find-stage.js';
import { findEntrant } from './find.js';

export interface ByeInput {
  readonly entrant: string;
  readonly points?: ByeOrder['points'];
  /** A round that they have missed. Left out, the next. */
  readonly round?: number;
}

export function giveBye(services: Services, caller: Caller, id: number, input: ByeInput): Promise<ByeOrder> {
  return changeTournament(services, caller, id, async (change) => {
    const { tournament, db } = change;
    const stage = stageNumbered(await allStages(db, id), undefined);
    requireByesOnRequest(tournament, stage);
    const entrant = await findEntrant(change, input.entrant);
    const next = (await lastRound(db, id, stage.number)) + 1;
    const { points = 'full', round = next } = input;
    const order = { tournament, entrant, points, round };
    const missed = missedRoundBye(order, { stage, next, own: await matchesOfEntrant(db, id, entrant.id) });
    const requestedBye = points === 'cancel' ? null : { points, stage: stage.number, round };
    if (missed) await addMatches(change, [{ ...missed, number: (await lastMatchNumber(db, id)) + 1 }]);
    else await updateEntrants(db, id, [entrant.id], { requestedBye });
    const earlier = entrant.requestedBye;
    const isReplaced = earlier?.stage === stage.number && earlier.round === round;
    await change.log({
      action: points === 'cancel' ? words.entrantLog.withdrewBye : words.entrantLog.gaveBye({ points, round }),
      entrants: [entrant.id],
      before: isReplaced ? words.entrantLog.bye({ points: earlier.points }) : undefined,
    });
    return order;
  });
}
