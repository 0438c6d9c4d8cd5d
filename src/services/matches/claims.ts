import { isDrawn } from '../../domain/claims/level-score.js';
import { judgementOf, takenOnTrust } from '../../domain/tournament/judge-reports.js';
import { entryForClaim } from '../../domain/tournament/log-entry.js';
import { completed, type MatchResult } from '../../domain/tournament/match.js';
import { resultIfUnanswered } from '../../domain/tournament/reports.js';
import type { Roster } from '../../domain/tournament/roster.js';
import { findMatch, type StoredMatch } from '../../storage/tournaments/matches.js';
import { findReports, saveReport } from '../../storage/tournaments/reports.js';
import { updateMatch } from '../../storage/tournaments/write-matches.js';
import { words } from '../../text/words.js';
import type { Change } from '../tournament-state/change.js';
import { allowsDraws } from '../tournament-state/find-stage.js';
import { rosterFor } from '../tournament-state/match-lines.js';
import { armReportTimer, hasTimeLeft } from './report-timer.js';
import { disputeAlert, logged, saveMatches } from './save-matches.js';

function settle(change: Change, match: StoredMatch, result: MatchResult) {
  return saveMatches(change, [{ ...completed(match, result), isForfeitedByLeaving: false }]);
}

/** Stores one entrant's claim about a match in play, and acts on what all of them now add up to. */
export async function submitClaim(
  change: Change,
  { match, roster }: { match: StoredMatch; roster: Roster },
  submitted: Omit<Parameters<typeof saveReport>[2], 'match'>,
) {
  const earlier = match.state === 'open' ? [] : await findReports(change.db, change.id, match.number);
  const reports = [...earlier.filter(({ entrant }) => entrant !== submitted.entrant), submitted];
  const { claim } = submitted;
  const judgement = takenOnTrust(change.tournament, match, claim, roster) ?? judgementOf(match, reports, roster);
  await change.log(entryForClaim(match, claim, judgement.kind === 'agreed'));
  if (judgement.kind === 'agreed') {
    const progress = await settle(change, match, judgement.result);
    const done = completed(match, judgement.result);
    return { kind: 'complete', tournament: change.tournament, match: done, roster, progress } as const;
  }

  const report = await saveReport(change.db, change.id, { ...submitted, match: match.number });
  const claimed = { ...match, state: judgement.kind === 'disputed' ? 'disputed' : 'reported' } as const;
  await updateMatch(change.db, change.id, claimed);
  const about = { tournament: change.tournament, match: claimed, roster };
  if (judgement.kind === 'pending') {
    const standsAt = judgement.standing && (await armReportTimer(change, report, match));
    return { ...about, kind: 'pending', report, awaited: judgement.awaited, standsAt } as const;
  }
  await alertStaff(change, match);
  return { ...about, kind: 'disputed', reports } as const;
}

async function alertStaff(change: Change, { number }: StoredMatch): Promise<void> {
  if (await change.isFirstTime(disputeAlert(number))) await change.announce({ kind: 'dispute', match: number });
}

/** When time is up for a report that nobody answered. A later report has a timer of its own. */
export async function letReportStand(change: Change, number: number, reportId: number): Promise<void> {
  const match = await findMatch(change.db, change.id, number);
  if (match?.state !== 'reported' || change.tournament.state !== 'running' || (await hasTimeLeft(change, number)))
    return;
  const reports = await findReports(change.db, change.id, number);
  const judgement = judgementOf(match, reports, await rosterFor(change, [match]));
  const result = resultIfUnanswered(judgement);
  if (result && reports.at(-1)?.id === reportId) await settleUnasked(change, match, result, 'stood');
}

/** After someone has left or forfeited a table: the reports that are in may now be all that it was waiting for. */
export async function judgeAgain(change: Change, number: number): Promise<void> {
  const match = await findMatch(change.db, change.id, number);
  const reports = await findReports(change.db, change.id, number);
  const latest = reports.at(-1);
  if (!match || !latest || match.entrants.length <= 2) return;
  const judgement = judgementOf(match, reports, await rosterFor(change, [match]));
  if (judgement.kind === 'disputed') return;
  if (judgement.kind === 'pending') {
    await updateMatch(change.db, change.id, { ...match, state: 'reported' });
    if (judgement.standing) await armReportTimer(change, latest, match);
    return;
  }
  await settleUnasked(change, match, judgement.result, 'changed');
}

async function settleUnasked(change: Change, match: StoredMatch, result: MatchResult, topic: 'stood' | 'changed') {
  // Draws were turned off after this one was reported, so staff have to decide it.
  if (isDrawn(result) && !(await allowsDraws(change, match))) {
    await updateMatch(change.db, change.id, { ...match, state: 'disputed' });
    return alertStaff(change, match);
  }
  const action = topic === 'stood' ? words.resultLog.letStand : words.resultLog.settledTable;
  await change.log({ action, match: match.number, after: logged(completed(match, result)) });
  await change.announce({ kind: 'matches', topic, matches: [match.number] });
  await settle(change, match, result);
}
