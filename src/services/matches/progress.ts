import { builtInCalculator } from '../../domain/scoring/built-in.js';
import { IN_PLAY_STATES, type Match } from '../../domain/tournament/match.js';
import {
  isBracketOver,
  isRoundComplete,
  mayCompleteRound,
  type NewResults,
  type Progress,
} from '../../domain/tournament/progress.js';
import { clearOtherAlerts } from '../../storage/tournaments/alerts.js';
import { countInPlay, findMatches, lastMatchNumber, lastRound } from '../../storage/tournaments/matches.js';
import { findReports } from '../../storage/tournaments/reports.js';
import { stageHeadings } from '../../storage/tournaments/stages.js';
import { words } from '../../text/words.js';
import type { Change } from '../tournament-state/change.js';
import { currentStage } from '../tournament-state/find-stage.js';
import { autoRoundJob, pluginScoringJob } from '../tournament-state/job-kinds.js';
import { clearStall } from '../tournament-state/stall.js';
import { forgetAttendance } from './match-clocks.js';
import { armReportTimer } from './report-timer.js';
import { syncAllThreads } from './threads.js';

/** Followed by a digest of the podium that was last posted. */
export const PODIUM_ALERT = 'podium:';

export async function markFinished(change: Change): Promise<void> {
  change.move('finish');
  await change.log({ action: words.resultLog.finished });
  await change.announce({ kind: 'finished' });
  await syncAllThreads(change);
}

/** Takes up a tournament that had ended. Reports that were waiting get their time again. */
export async function markRunning(change: Change): Promise<void> {
  const before = words.tournamentState[change.tournament.state];
  await change.log({ action: words.resultLog.reopened, before });
  change.move('resume');
  await clearOtherAlerts(change.db, change.id, PODIUM_ALERT);
  await forgetAttendance(change);
  for (const report of await findReports(change.db, change.id)) await armReportTimer(change, report);
  await syncAllThreads(change);
}

/** The job names the last match so far, so that it does nothing if staff have made the round first. */
async function queueAutoRound(change: Change): Promise<void> {
  await clearStall(change);
  await change.queue(autoRoundJob, {
    tournamentId: change.id,
    afterMatch: await lastMatchNumber(change.db, change.id),
  });
}

/** For a change of settings that may have given a tournament between rounds another to play. */
export async function resumeAutoRounds(change: Change): Promise<void> {
  const { hasAutoRounds, state } = change.tournament;
  if (hasAutoRounds && state === 'running' && (await currentStage(change.db, change.id)).kind !== 'bracket')
    await queueAutoRound(change);
}

export async function scoreByPlugins(change: Change): Promise<void> {
  const stages = await stageHeadings(change.db, change.id);
  if (stages.every(({ scoring }) => builtInCalculator(scoring))) return;
  await change.queue(pluginScoringJob, { tournamentId: change.id });
}

async function hasCompletedRound({ db, id }: Change, results: NewResults): Promise<boolean> {
  const stage = results.stage.number;
  // The count spares most results the reading of every open match.
  if (!mayCompleteRound(results) || (await countInPlay(db, id, { stage, round: results.round })) > 0) return false;
  return isRoundComplete(results, await findMatches(db, id, { stage, states: IN_PLAY_STATES }));
}

/**
 * What follows a change to results: a bracket ends or is taken up again, and a complete round is followed by the next.
 * `ended` are the matches that were in play until now.
 */
export async function advance(change: Change, ended: readonly Match[]): Promise<Omit<Progress, 'isFrozen'>> {
  await scoreByPlugins(change);
  const inPlay = await countInPlay(change.db, change.id);
  const { state, hasAutoRounds } = change.tournament;
  const stage = await currentStage(change.db, change.id);
  if (stage.kind === 'bracket') {
    if (isBracketOver(state, inPlay)) await markFinished(change);
    if (state === 'finished' && (await countInPlay(change.db, change.id, { stage: stage.number })) > 0)
      await markRunning(change);
    return { inPlay, isMovingOn: false };
  }
  const round = await lastRound(change.db, change.id, stage.number);
  if (!(await hasCompletedRound(change, { state, stage, round, ended, inPlay }))) return { inPlay, isMovingOn: false };
  change.update({ roundEndsAt: null });
  if (change.tournament.challongeRole === 'follow') return { inPlay, isMovingOn: true };
  if (hasAutoRounds) await queueAutoRound(change);
  else await change.announce({ kind: 'round-complete', round });
  return { inPlay, isMovingOn: hasAutoRounds };
}
