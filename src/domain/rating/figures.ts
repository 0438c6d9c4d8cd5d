import { digits } from '../../text/figure.js';
import { sentences, type Text, verbatim } from '../../text/text.js';
import { words } from '../../text/words.js';
import type { NamedStanding } from './reports.js';

export const ratingText = ({ rating, deviation }: Pick<NamedStanding, 'rating' | 'deviation'>): string =>
  `${Math.round(rating)} ±${Math.round(deviation)}`;

/** The largest deviations that count as such. A newcomer's is 350. */
const FAIRLY_SURE = 160;
const SURE = 80;

export const surenessText = ({ deviation }: Pick<NamedStanding, 'deviation'>): Text =>
  words.ratingFigure.sureness({ level: deviation <= SURE ? 'high' : deviation <= FAIRLY_SURE ? 'medium' : 'low' });

export const likelyRangeText = ({ rating, deviation }: Pick<NamedStanding, 'rating' | 'deviation'>): Text =>
  words.profile.likelyRange({ low: Math.round(rating - 2 * deviation), high: Math.round(rating + 2 * deviation) });

export function changeText(change: number): string {
  const rounded = Math.round(change);
  return rounded < 0 ? `−${-rounded}` : `+${rounded}`;
}

export const ratedRecordText = ({ wins, draws, losses }: Pick<NamedStanding, 'wins' | 'draws' | 'losses'>): Text =>
  words.ratingFigure.record({ wins, draws, losses });

export const wholePercent = (share: number): Text => digits(`${Math.round(share * 100)}%`);

/** Follows a name or a place. */
export function movementText({ movement }: NamedStanding): Text | null {
  if (movement === 'new') return sentences('·', words.ratingFigure.newlyListed);
  if (!movement) return null;
  return verbatim(movement > 0 ? `▲${movement}` : `▼${-movement}`);
}
