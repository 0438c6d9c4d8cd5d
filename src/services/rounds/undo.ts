import { requireUndoable, type UndoScope, undoLosses, undoScope } from '../../domain/rounds/undo.js';
import { type Match, seated } from '../../domain/tournament/match.js';
import { findMatches, lastRound } from '../../storage/tournaments/matches.js';
import { deleteStage, type StageHeading, saveStage } from '../../storage/tournaments/stages.js';
import type { StoredTournament } from '../../storage/tournaments/tournaments.js';
import { words } from '../../text/words.js';
import { agree } from '../ask.js';
import type { Caller } from '../core/caller.js';
import { cancelJobs } from '../core/outbox.js';
import { markRunning } from '../matches/progress.js';
import { logged, removeMatches } from '../matches/save-matches.js';
import type { Services } from '../services.js';
import { type Change, changeTournament } from '../tournament-state/change.js';
import { currentStage } from '../tournament-state/find-stage.js';
import { autoRoundJob } from '../tournament-state/job-kinds.js';
import { matchLines } from '../tournament-state/match-lines.js';
import { clearStall } from '../tournament-state/stall.js';

export interface Undone {
  readonly tournament: StoredTournament;
  readonly scope: UndoScope;
  readonly round: number;
  readonly isCutUndone: boolean;
  readonly isFrozen: boolean;
}

/** Takes back the last round, or with `all` the whole stage.  */
export function undoRound(services: Services, caller: Caller, id: number, { all }: { all?: boolean }): Promise<Undone> {
  return changeTournament(services, caller, id, async (change) => {
    requireUndoable(change.tournament);
    const stage = await currentStage(change.db, id);
    const scope = undoScope(stage, all);
    const round = await lastRound(change.db, id, stage.number);
    const matches = await findMatches(change.db, id, { stage: stage.number, ...(scope === 'round' && { round }) });
    const { played, claimed } = undoLosses(matches);
    agree(caller, words.roundUndo.question({ scope, round, name: change.tournament.name }), [
      words.roundUndo.removes({ count: matches.length }),
      ...(played.length > 0 ? [words.roundUndo.resultsGo, ...(await matchLines(change, played))] : []),
      ...(claimed.length > 0 ? [words.roundUndo.reportsGo, ...(await matchLines(change, claimed))] : []),
    ]);

    await logRemovedResults(change, played);
    await change.log({ action: words.roundLog.undid({ scope, round }) });
    const { isFrozen } = await removeMatches(change, matches);
    await cancelJobs(change, autoRoundJob, [id]);
    await clearStall(change);
    if (change.tournament.state === 'finished') await markRunning(change);
    change.update({ roundEndsAt: null });
    const isEmptied = (await lastRound(change.db, id, stage.number)) === 0;
    if (isEmptied) await unbeginStage(change, stage);
    await change.announce({ kind: 'entrants', topic: 'undone', entrants: [...new Set(matches.flatMap(seated))] });
    return { tournament: change.tournament, scope, round, isCutUndone: isEmptied && stage.number > 1, isFrozen };
  });
}

export function logRemovedResults(change: Change, played: readonly Match[]): Promise<void> {
  const action = words.roundLog.removedResult;
  return change.logAll(played.map((match) => ({ action, match: match.number, before: logged(match) })));
}

async function unbeginStage(change: Change, stage: StageHeading): Promise<void> {
  if (stage.number > 1) return deleteStage(change.db, change.id, stage.number);
  await saveStage(change.db, change.id, { ...stage, field: [] });
  change.move('reopenEntry');
  // The seeds were given at the start, and staff who undo a round to add someone do not expect a new draw.
  change.update({ hasFixedSeeds: true });
}
