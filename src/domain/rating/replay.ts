import { type Career, matchesOf, newCareer, startOf } from './career.js';
import type { Day } from './days.js';
import { type EntryOutcome, type HistoryEntry, outcomeThatCounts, withMainIds } from './history.js';
import type { PlayerRoster } from './player.js';
import { Rater } from './rater.js';
import type { PlayerId, RatedResult } from './result.js';
import type { OwnStart, RatingPlan } from './rules.js';
import { Steps } from './steps.js';

export interface PlayerProgress {
  readonly player: PlayerId;
  readonly career: Career;
  /** The `at` of their last result. */
  readonly lastAt: number;
  /** Their last steps: those that this run added. */
  readonly steps: Steps;
}

export type EntryToRate = Pick<HistoryEntry, 'id' | 'at'> & RatedResult;

/** An entry with the outcome that counts for it. Null where that is rated as nothing. */
export function entryToRate(
  { id, day, at }: Pick<HistoryEntry, 'id' | 'day' | 'at'>,
  outcome: EntryOutcome | null,
): EntryToRate | null {
  if (!outcome || outcome.isUnrated) return null;
  return { id, day, at, sides: outcome.sides, places: outcome.places, isForfeit: outcome.isForfeit };
}

/** The entries of a season as its ratings see them. */
export function entriesToRate(entries: readonly HistoryEntry[], season: number): EntryToRate[] {
  return entries.flatMap((entry) => (entry.season === season && entryToRate(entry, outcomeThatCounts(entry))) || []);
}

interface Run {
  readonly plan: RatingPlan;
  readonly roster: PlayerRoster;
  /** In order. */
  readonly entries: Iterable<EntryToRate>;
}

function ownStartsOf(roster: PlayerRoster): Map<PlayerId, OwnStart> {
  const starts = new Map<PlayerId, OwnStart>();
  for (const { id, ownStart, mergedInto } of roster.players) if (ownStart && !mergedInto) starts.set(id, ownStart);
  return starts;
}

/** Rates entries on top of the careers given, and tells what became of each player in them. */
export function rateEntries({ plan, roster, entries }: Run, careers: ReadonlyMap<PlayerId, Career> = new Map()) {
  const rater = new Rater({ plan, careers, ownStarts: ownStartsOf(roster) });
  const trails = new Map<PlayerId, { lastAt: number; readonly steps: Steps }>();
  function addStep(player: PlayerId, { id, day, at }: EntryToRate): void {
    const career = rater.peekAt(player);
    if (!career) return;
    const { rating, deviation, opening } = career;
    let trail = trails.get(player);
    if (!trail) {
      trail = { lastAt: at, steps: new Steps((careers.get(player) ?? opening).rating) };
      trails.set(player, trail);
    }
    trail.steps.add(id, day, rating, deviation);
    trail.lastAt = at;
  }

  let newestDay: Day | null = null;
  for (const written of entries) {
    const entry = withMainIds(written, roster);
    if (!rater.rate(entry)) continue;
    newestDay = entry.day;
    for (const side of entry.sides) for (const player of side) addStep(player, entry);
  }
  const progress = new Map<PlayerId, PlayerProgress>();
  for (const [player, { lastAt, steps }] of trails) {
    const career = rater.careerOf(player);
    if (career) progress.set(player, { player, career, lastAt, steps });
  }
  return { progress, newestDay };
}

/** A season from its start. A player whom staff added has a career before their first match. */
export function replay(run: Run) {
  const { progress, newestDay } = rateEntries(run);
  for (const [player, own] of ownStartsOf(run.roster)) {
    if (progress.has(player)) continue;
    const career = newCareer(startOf(run.plan.rules, own));
    progress.set(player, { player, career, lastAt: 0, steps: new Steps() });
  }
  return { progress, newestDay };
}

/** Whether an entry comes after all of this player's, so that it can be rated without a replay. */
export function comesAfter(
  { career, lastAt }: Pick<PlayerProgress, 'career' | 'lastAt'>,
  { day, at }: EntryToRate,
): boolean {
  return matchesOf(career) === 0 || day > career.lastDay || (day === career.lastDay && at >= lastAt);
}
