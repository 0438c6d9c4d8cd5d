import { listed } from '../../text/listed.js';
import { sentences, type Text } from '../../text/text.js';
import { words } from '../../text/words.js';
import { at, range } from '../basics/lists.js';
import type { Day } from './days.js';
import type { PlayerRoster } from './player.js';
import type { RatedResult } from './result.js';

/** Who played and how it ended. Every list follows `sides`. */
export interface EntryOutcome extends Omit<RatedResult, 'day'> {
  readonly scores: readonly number[] | null;
  /** Kept for the record only. */
  readonly isUnrated: boolean;
}

/** `withdrawn` is by its tournament or source, `removed` by staff. Either way it keeps its place, to come back to. */
export type EntryState = 'present' | 'withdrawn' | 'removed';

/** A result in a ranking's history. They are rated in order of `day`, then `at`, then `id`. */
export interface HistoryEntry {
  readonly id: number;
  readonly season: number;
  readonly day: Day;
  /** When it was completed, or else entered. */
  readonly at: number;
  readonly event: string | null;
  /** Tells one attendance from another. */
  readonly eventKey: string | null;
  /** The source's own id for the match. */
  readonly externalKey: string | null;
  /** The import that brought it, by which that can be undone. */
  readonly importNumber: number | null;
  readonly state: EntryState;
  readonly outcome: EntryOutcome;
  /** Set where it changed while frozen: what the ratings go on seeing. Null is nothing at all. */
  readonly frozenAs?: EntryOutcome | null;
}

export function outcomeThatCounts({ state, outcome, frozenAs }: Omit<HistoryEntry, 'id'>): EntryOutcome | null {
  if (frozenAs !== undefined) return frozenAs;
  return state === 'present' ? outcome : null;
}

export function inHistoryOrder(first: HistoryEntry, second: HistoryEntry): number {
  return first.day - second.day || first.at - second.at || first.id - second.id;
}

interface Reported<Side> {
  readonly sides: readonly Side[];
  readonly places: readonly (number | null)[];
  readonly scores: readonly number[] | null;
}

const isWhole = (places: readonly (number | null)[]): places is readonly number[] => !places.includes(null);

/** Without the sides that have no place, or null where that leaves no contest. */
export function placedSides<Side>({ sides, places, scores }: Reported<Side>) {
  if (sides.length > 1 && sides.length === places.length && isWhole(places)) return { sides, places, scores };
  const isPlaced = (_item: unknown, side: number) => typeof places[side] === 'number';
  const placed = sides.filter(isPlaced);
  if (placed.length < 2) return null;
  return { sides: placed, places: places.filter((place) => place !== null), scores: scores?.filter(isPlaced) ?? null };
}

/** With every alias replaced by its player. */
export function withMainIds<Result extends Pick<EntryOutcome, 'sides'>>(outcome: Result, roster: PlayerRoster): Result {
  if (!roster.hasAliases) return outcome;
  return { ...outcome, sides: outcome.sides.map((side) => side.map((id) => roster.mainId(id))) };
}

/** Equal for two records of the same outcome, whichever side each names first. */
export function fingerprint({ sides, places, scores, isForfeit }: EntryOutcome): string {
  const parts = sides.map((side, index) => `${side.toSorted().join('+')}#${places[index]}#${scores?.[index] ?? ''}`);
  return `${parts.sort().join()}${isForfeit ? 'f' : ''}`;
}

export function sideName(side: readonly number[], roster: PlayerRoster): string {
  return side.map((id) => roster.nameOf(id)).join(' + ');
}

/** Such as "Ash beat Misty 2–1". */
export function outcomeText({ sides, places, scores, isForfeit }: EntryOutcome, roster: PlayerRoster): Text {
  const order = range(sides.length).sort((first, second) => at(places, first) - at(places, second));
  const names = order.map((side) => sideName(at(sides, side), roster));
  if (names.length > 2) return words.rankedResult.inOrder({ names: listed(names, 4) });
  const duel = { first: at(names, 0), second: at(names, 1), isDraw: places[0] === places[1] };
  if (isForfeit) return words.rankedResult.duelByForfeit(duel);
  return sentences(words.rankedResult.duel(duel), scores && order.map((side) => scores[side]).join('–'));
}
