import { applyCorrections, type Correction } from '../../domain/rating/corrections.js';
import { type Day, dayAt } from '../../domain/rating/days.js';
import { isFrozen, type Ranking } from '../../domain/rating/ranking.js';
import type { Db } from '../../storage/database.js';
import { guildSettings } from '../../storage/guilds.js';
import { insertEntries, type NewEntry, saveEntry } from '../../storage/rankings/results.js';
import type { Tx } from '../core/write.js';
import { rateNewEntries, replayRatings } from './ratings.js';

export type Addition = Pick<NewEntry, 'day' | 'at' | 'outcome'> & Partial<NewEntry>;

export interface HistoryChange {
  readonly additions?: readonly Addition[];
  readonly corrections?: readonly Correction[];
}

/** Gives the date of a moment in the server's time zone. */
export async function calendarOf(db: Db, guildId: string): Promise<(time: number) => Day> {
  const { timeZone } = await guildSettings(db, guildId);
  return (time) => dayAt(time, timeZone);
}

/** What is frozen is held: stored, but not rated. `isVerbatim` additions are the very history that was frozen. */
export function entryOf(ranking: Ranking, addition: Addition, isVerbatim = false): NewEntry {
  const { day, at, outcome, match, frozenAs, season = ranking.season, state = 'present' } = addition;
  const { event = null, eventKey = null, externalKey = null, importNumber = null } = addition;
  // Spelt out, since merging by spread is several times slower, and an import does this for every row.
  const entry = { season, day, at, event, eventKey, externalKey, importNumber, state, outcome, frozenAs, match };
  return !isVerbatim && isFrozen(ranking, entry) ? { ...entry, frozenAs: null } : entry;
}

/** Stores the change and leaves the ratings to the caller. */
export async function storeChange({ db }: Tx, ranking: Ranking, { additions = [], corrections = [] }: HistoryChange) {
  const { changed, isHeld, isRewritten } = applyCorrections(ranking, corrections);
  for (const entry of changed) await saveEntry(db, entry);
  const added = await insertEntries(
    db,
    ranking.id,
    additions.map((addition) => entryOf(ranking, addition)),
  );
  return { added, isRewritten, isHeld: isHeld || added.some(({ frozenAs }) => frozenAs === null) };
}

/** Changes a locked ranking's history, and its ratings with it. */
export async function changeHistory(tx: Tx, ranking: Ranking, change: HistoryChange) {
  const { added, isRewritten, isHeld } = await storeChange(tx, ranking, change);
  const rated = isRewritten
    ? { ranking: await replayRatings(tx, ranking), changes: [] }
    : await rateNewEntries(tx, ranking, added);
  return { ...rated, added, isHeld };
}
