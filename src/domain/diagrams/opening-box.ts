import { isInPlay } from '../tournament/match.js';
import type { MatchBox } from './bracket-diagram.js';

/** What a reader has come for: the earliest match in play, else the next to be played, else the last. */
export function openingBox(boxes: readonly MatchBox[]): MatchBox | undefined {
  return (
    boxes.find(({ match }) => isInPlay(match)) ??
    boxes.find(({ match }) => !match.result) ??
    boxes.findLast(({ match }) => match.bracket?.side !== 'third-place')
  );
}
