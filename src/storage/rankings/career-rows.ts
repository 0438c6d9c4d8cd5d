import { matchesOf } from '../../domain/rating/career.js';
import { type PlayerProgress, type RatingStep, stepOf } from '../../domain/rating/replay.js';
import type { RankingTables } from './tables.js';

const STEPS_A_PART = 100;

/** Ready to be written. A worker prepares these, so this file loads no database code. */
export interface CareerRows {
  readonly careers: RankingTables['ranking_careers'][];
  readonly trails: RankingTables['ranking_trails'][];
}

const CENTS = Array.from({ length: 100 }, (_, cents) => String(cents / 100).slice(1));

/** To two decimals, by way of whole numbers, which are written several times faster. */
function rounded(value: number): string {
  const cents = Math.round(value * 100);
  const size = Math.abs(cents);
  return `${cents < 0 ? '-' : ''}${Math.floor(size / 100)}${CENTS[size % 100]}`;
}

function stepText({ entry, day, rating, deviation, change }: RatingStep): string {
  return `${entry},${day},${rounded(rating)},${rounded(deviation)},${rounded(change)};`;
}

export function stepsFrom(text: string): RatingStep[] {
  return text
    .split(';')
    .slice(0, -1)
    .map((step) => stepOf(step.split(',').map(Number)));
}

function trailParts({ player, career, steps: added }: PlayerProgress): CareerRows['trails'] {
  const steps = added.list();
  const earlier = matchesOf(career) - steps.length;
  const parts: CareerRows['trails'] = [];
  for (const [index, step] of steps.entries()) {
    const part = Math.floor((earlier + index) / STEPS_A_PART);
    const last = parts.at(-1);
    if (last?.part === part) last.steps += stepText(step);
    else parts.push({ player_id: player, part, steps: stepText(step) });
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
