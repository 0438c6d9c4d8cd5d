import { matchesOf } from '../../domain/rating/career.js';
import type { PlayerProgress } from '../../domain/rating/replay.js';
import type { RankingTables } from './tables.js';
import { trailText } from './trail-text.js';

const STEPS_A_PART = 100;

/** Ready to be written. A worker prepares these, so this file loads no database code. */
export interface CareerRows {
  readonly careers: RankingTables['ranking_careers'][];
  readonly trails: RankingTables['ranking_trails'][];
}

function trailParts({ player, career, steps: added }: PlayerProgress): CareerRows['trails'] {
  const steps = added.list();
  const earlier = matchesOf(career) - steps.length;
  const parts: CareerRows['trails'] = [];
  for (let start = 0; start < steps.length; ) {
    const part = Math.floor((earlier + start) / STEPS_A_PART);
    const end = (part + 1) * STEPS_A_PART - earlier;
    parts.push({ player_id: player, part, steps: trailText(steps.slice(start, end)) });
    start = end;
  }
  return parts;
}

export function careerRows(rankingId: number, progress: readonly PlayerProgress[]): CareerRows {
  const careers = progress.map(({ player, career, lastAt }) => ({
    player_id: player,
    ranking_id: rankingId,
    rating: career.rating,
    wins: career.wins,
    matches: matchesOf(career),
    last_day: career.lastDay,
    last_at: lastAt,
    career: JSON.stringify(career),
  }));
  return { careers, trails: progress.flatMap(trailParts) };
}
