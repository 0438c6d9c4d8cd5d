import { isUnplayedSlot } from '../../domain/bracket/advance.js';
import { needsSeating } from '../../domain/bracket/seating.js';
import type { Match } from '../../domain/tournament/match.js';
import {
  becomesReady,
  changesSeats,
  endsPlay,
  isRealChange,
  type MatchEdit,
  startedAfresh,
  unseatedBy,
  wasUnderWay,
} from '../../domain/tournament/match-edit.js';
import type { Progress } from '../../domain/tournament/progress.js';
import { clearAlerts } from '../../storage/tournaments/alerts.js';
import type { StoredMatch } from '../../storage/tournaments/matches.js';
import { deleteReports } from '../../storage/tournaments/reports.js';
import { deleteMatches, insertMatches, updateMatch } from '../../storage/tournaments/write-matches.js';
import { words } from '../../text/words.js';
import { cancelJobs } from '../core/outbox.js';
import { storedRatingChanges } from '../rankings/rating-changes.js';
import type { Change } from '../tournament-state/change.js';
import { matchKey, reportTimer } from '../tournament-state/job-kinds.js';
import { calledToPlay, recallToPlay } from './call-to-play.js';
import { withLaterMatches } from './later-matches.js';
import { advance, scoreByPlugins } from './progress.js';
import { syncRatings } from './ratings.js';
import { seatBracketMatch } from './seating.js';
import { syncThreads } from './threads.js';

export interface Saved extends Progress {
  readonly edits: readonly MatchEdit<StoredMatch>[];
  /** Later matches of a bracket that had been opened or played, and have now changed. */
  readonly disturbed: readonly MatchEdit<StoredMatch>[];
}

export const disputeAlert = (match: number) => `dispute:${match}`;

/** Every result, correction and reseating goes through here, which keeps brackets, ratings and threads in step. */
export async function saveMatches(
  change: Change,
  matches: readonly StoredMatch[],
  recheck: readonly number[] = [],
): Promise<Saved> {
  const edits = (await withLaterMatches(change, matches, recheck)).filter(isRealChange).map(({ before, after }) => ({
    before,
    after: {
      ...after,
      ...startedAfresh({ before, after }, change.now),
      completedAt: after.completedAt ?? (after.result && change.now),
    },
  }));
  const unsaved = edits.map(({ after }) => after);
  for (const edit of edits)
    if (needsSeating(edit.after, edit.before)) edit.after = await seatBracketMatch(change, edit.after, unsaved);
  await recallToPlay(change, edits);
  for (const edit of edits) await updateMatch(change.db, change.id, edit.after, changesSeats(edit));
  const restated = edits.filter(({ before, after }) => before.state !== after.state).map(({ before }) => before);
  await forgetClaims(change, restated);
  const saved = edits.map(({ after }) => after);
  const { isFrozen, changes } = await syncRatings(change, saved);
  // A result that replaces another is rated by a replay, which leaves its changes only in the stored trails.
  const [first] = edits;
  const isReplayed = first?.after.result && first.before.completedAt !== null && !isFrozen;
  const ratings = isReplayed ? await storedRatingChanges(change.db, change.tournament, first.after.number) : changes;
  await syncThreads(change, saved);

  const own = new Set([...matches.map(({ number }) => number), ...recheck]);
  const later = edits.filter(({ after }) => !own.has(after.number));
  const disturbed = later.filter(wasUnderWay);
  await change.logAll(
    disturbed.map(({ before, after }) => ({
      action: words.resultLog.changedLaterMatch,
      match: after.number,
      before: logged(before),
      after: logged(after),
    })),
  );
  await tellChanged(change, disturbed);
  const ready = later.filter(becomesReady).map(({ after }) => after.number);
  if (ready.length > 0) await change.announce({ kind: 'matches', topic: 'ready', matches: ready });
  const ended = edits.filter(endsPlay).map(({ after }) => after);
  return { ...(await advance(change, ended)), isFrozen, ratings, edits, disturbed };
}

/** Tells the players of matches that somebody else changed, and those who are no longer in them. */
export async function tellChanged(change: Change, edits: readonly MatchEdit[]): Promise<void> {
  const shown = edits.filter(({ after }) => !isUnplayedSlot(after)).map(({ after }) => after.number);
  if (shown.length > 0) await change.announce({ kind: 'matches', topic: 'changed', matches: shown });
  const entrants = unseatedBy(edits);
  if (entrants.length > 0) await change.announce({ kind: 'entrants', topic: 'unseated', entrants });
}

export function logged({ entrants, result }: Match): Pick<Match, 'entrants' | 'result'> {
  return { entrants, result };
}

async function forgetClaims(change: Change, matches: readonly Match[]): Promise<void> {
  const claimed = matches
    .filter(({ state }) => state === 'reported' || state === 'disputed')
    .map(({ number }) => number);
  await deleteReports(change.db, change.id, claimed);
  await cancelJobs(
    change,
    reportTimer,
    claimed.map((number) => matchKey(change.id, number)),
  );
  await clearAlerts(change.db, change.id, claimed.map(disputeAlert));
}

export async function addMatches(change: Change, matches: readonly (Match & { isRated?: boolean })[]): Promise<void> {
  const stored = matches.map((match) => ({
    isRated: true,
    ...match,
    openedAt: change.now,
    completedAt: match.result && change.now,
    isForfeitedByLeaving: match.result?.outcome === 'forfeit',
  }));
  for (const [index, match] of stored.entries())
    if (needsSeating(match)) stored[index] = await seatBracketMatch(change, match, matches);
  await insertMatches(change.db, change.id, await calledToPlay(change, stored));
  await syncRatings(change, stored);
  await syncThreads(change, stored);
  if (stored.some(({ result }) => result)) await scoreByPlugins(change);
}

export async function removeMatches(change: Change, matches: readonly StoredMatch[]): Promise<{ isFrozen: boolean }> {
  await forgetClaims(change, matches);
  const emptied = matches.map((match) => ({ ...match, state: 'waiting' as const, result: null }));
  await deleteMatches(
    change.db,
    change.id,
    matches.map(({ number }) => number),
  );
  await syncThreads(change, emptied);
  return syncRatings(change, emptied);
}
