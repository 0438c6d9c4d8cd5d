import type { RANKING_SETTINGS } from '../settings/ranking.js';
import type { Values } from '../settings/setting.js';
import type { Day } from './days.js';
import { isFinal, type RatingPlan } from './rules.js';

export type RankingSettings = Values<typeof RANKING_SETTINGS>;

export interface Ranking extends RankingSettings {
  readonly id: number;
  readonly guildId: string;
  readonly name: string;
  readonly slug: string;
  readonly plan: RatingPlan;
  /** Counts from 1. Only this season's results are rated. */
  readonly season: number;
  /** The day of the newest rated result. */
  readonly newestDay: Day | null;
  /** Rises with every change of any kind. */
  readonly version: number;
  /** Rises when history is rewritten, but not when a result is added to its end. */
  readonly revision: number;
  /** Set while the stored ratings await a replay: the last result that the replay is to include. */
  readonly replayUntil: number | null;
  /** How many imports have begun. */
  readonly imports: number;
  /** The results of this import and of later ones are not yet part of the history. */
  readonly unfinishedImport: number | null;
}

/** Whether a result's effect on the ratings can no longer change. */
export function isFrozen(ranking: Ranking, result: { season: number; day: Day; at: number }): boolean {
  return result.season < ranking.season || isFinal(ranking.plan, result);
}

export interface RankingOverview {
  readonly ranking: Ranking;
  /** Commands that name no ranking mean the server's first. */
  readonly isFirst: boolean;
  /** How many results lie in no period. */
  readonly outside: number;
}
