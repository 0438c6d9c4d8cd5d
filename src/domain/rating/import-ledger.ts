import { nameKey } from '../people/names.js';
import { fingerprint, type HistoryEntry, outcomeThatCounts, withMainIds } from './history.js';
import type { PlayerRoster } from './player.js';

/** A result on its way into a ranking, its players already found. */
export type Draft = Pick<HistoryEntry, 'day' | 'event' | 'eventKey' | 'externalKey' | 'outcome'> &
  Partial<Pick<HistoryEntry, 'season' | 'state' | 'frozenAs'>>;

/** `restored` and `changed` name the entry that the draft brings back or corrects. With `isSame` it keeps its outcome. */
export type LedgerFinding =
  | { readonly kind: 'new' | 'known' }
  | { readonly kind: 'restored' | 'changed'; readonly entry: number; readonly isSame?: boolean };

interface Twin {
  readonly id: number;
  readonly isRemoved: boolean;
  readonly hasKey: boolean;
  readonly isUnrated: boolean;
}

/**
 * Tells which results of an import a ranking has already. One with its source's key is found by that. Any other is
 * found by what it says, and each stored result answers for only one: a second match of the same pair on the same day
 * is new if the ranking has one such match and the import has two.
 */
export class ImportLedger {
  readonly #roster: PlayerRoster;
  readonly #byKey = new Map<string, HistoryEntry>();
  readonly #byContent = new Map<string, Twin[]>();
  readonly #seenKeys = new Set<string>();

  constructor(roster: PlayerRoster) {
    this.#roster = roster;
  }

  addStored(entry: HistoryEntry): void {
    if (entry.externalKey !== null) this.#byKey.set(entry.externalKey, entry);
    if (entry.state === 'withdrawn' && outcomeThatCounts(entry) === null) return;
    const { id, state, externalKey, outcome } = entry;
    const twin = { id, isRemoved: state === 'removed', hasKey: externalKey !== null, isUnrated: outcome.isUnrated };
    const content = this.#contentOf(entry);
    const twins = this.#byContent.get(content);
    if (twins) twins.push(twin);
    else this.#byContent.set(content, [twin]);
  }

  find(draft: Draft): LedgerFinding {
    const { externalKey } = draft;
    if (externalKey === null) return this.#findByContent(draft);
    if (this.#seenKeys.has(externalKey)) return { kind: 'known' };
    this.#seenKeys.add(externalKey);
    const stored = this.#byKey.get(externalKey);
    if (!stored) return this.#findByContent(draft);
    if (stored.state === 'removed') return { kind: 'restored', entry: stored.id };
    const isSame = stored.state === 'present' && this.#outcomeOf(stored) === this.#outcomeOf(draft);
    return isSame ? { kind: 'known' } : { kind: 'changed', entry: stored.id };
  }

  /** Stored results of these events that their source no longer has. Ask once every draft has been found. */
  missingFrom(eventKeys: ReadonlySet<string | null>): HistoryEntry[] {
    return [...this.#byKey].flatMap(([key, entry]) =>
      entry.state === 'present' && eventKeys.has(entry.eventKey) && !this.#seenKeys.has(key) ? entry : [],
    );
  }

  #findByContent(draft: Draft): LedgerFinding {
    const twins = (this.#byContent.size > 0 && this.#byContent.get(this.#contentOf(draft))) || [];
    const index = twins.findLastIndex(({ hasKey }) => !hasKey || draft.externalKey === null);
    const [twin] = index < 0 ? [] : twins.splice(index, 1);
    if (!twin) return { kind: 'new' };
    if (!twin.isRemoved || draft.state === 'removed') return { kind: 'known' };
    return { kind: 'restored', entry: twin.id, isSame: twin.isUnrated === draft.outcome.isUnrated };
  }

  #outcomeOf({ outcome }: Draft): string {
    return fingerprint(withMainIds(outcome, this.#roster));
  }

  #contentOf(result: Draft): string {
    return `${result.day}|${this.#outcomeOf(result)}|${result.event === null ? '' : nameKey(result.event)}`;
  }
}
