import type { Choices } from '../../domain/imports/sheet-reading.js';
import type { ImportedResult } from '../../domain/rating/imported.js';
import { words } from '../../text/words.js';
import type { RowsRead } from './result-rows.js';

/** A "Player, Opponent" sheet may list each match twice, once from each side. It does if nearly every row has a twin. */
export function withoutMirrors(read: RowsRead, choices: Choices): RowsRead {
  const awaited = new Map<string, number>();
  const single = [...read.results].filter((result) => {
    const [own, mirrored] = [keyOf(result, false), keyOf(result, true)];
    const isTwin = (awaited.get(own) ?? 0) > 0;
    const key = isTwin ? own : mirrored;
    awaited.set(key, (awaited.get(key) ?? 0) + (isTwin ? -1 : 1));
    return !isTwin;
  });
  const twins = read.results.length - single.length;
  if (twins === 0) return read;

  const chosen = choices.twins ?? (twins >= 0.8 * single.length ? 'one' : 'two');
  const adjustment = {
    key: 'twins',
    label: words.resultLayout.mirroredRows,
    question: words.resultLayout.isMirrorOneMatch,
    choices: [
      { label: words.resultLayout.oneMatch, value: 'one' },
      { label: words.resultLayout.twoMatches, value: 'two' },
    ],
    chosen,
  };
  const adjustments = [...read.adjustments, adjustment];
  if (chosen !== 'one') return { ...read, adjustments };
  return {
    ...read,
    results: single,
    adjustments,
    notes: [...read.notes, words.resultLayout.mirrorCountsOnce],
  };
}

function keyOf({ date, event, sides, places, scores }: ImportedResult, isMirrored: boolean): string {
  const lists = [sides, places, scores ?? []].map((list) => (isMirrored ? list.toReversed() : list));
  return JSON.stringify([date, event, lists]).toLowerCase();
}
