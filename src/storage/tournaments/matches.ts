import { at } from '../../domain/basics/lists.js';
import type { EntrantId } from '../../domain/tournament/entrant.js';
import { IN_PLAY_STATES, type Match, type MatchState } from '../../domain/tournament/match.js';
import { batches } from '../columns.js';
import type { Db } from '../database.js';
import { statement } from '../statement.js';
import { COLUMNS, fromRow, type StoredMatch } from './match-row.js';

export type { StoredMatch };

function matchesOf(db: Db, tournamentId: number) {
  return db.selectFrom('matches').select(COLUMNS).where('tournament_id', '=', tournamentId);
}

const byNumber = (a: Match, b: Match) => a.number - b.number;

interface MatchFilter {
  readonly stage?: number;
  readonly round?: number;
  readonly states?: readonly MatchState[];
  /** A version of the tournament. */
  readonly changedSince?: number;
}

const selectFiltered = statement((db, tournamentId: number, filter: MatchFilter) => {
  let query = matchesOf(db, tournamentId);
  if (filter.stage !== undefined) query = query.where('stage', '=', filter.stage);
  if (filter.round !== undefined) query = query.where('round', '=', filter.round);
  if (filter.changedSince !== undefined) query = query.where('version', '>', filter.changedSince);
  return filter.states ? query.where('state', 'in', filter.states) : query;
});

/** By number. They are sorted here, since an `order by` would tempt SQLite away from the index that narrows them. */
export async function findMatches(db: Db, tournamentId: number, filter: MatchFilter = {}): Promise<StoredMatch[]> {
  return (await selectFiltered(db, tournamentId, filter)).rows.map(fromRow).sort(byNumber);
}

export async function matchesAfter(db: Db, tournamentId: number, number: number, most: number): Promise<StoredMatch[]> {
  return (await matchesOf(db, tournamentId).where('number', '>', number).orderBy('number').limit(most).execute()).map(
    fromRow,
  );
}

const selectNumbered = statement((db, tournamentId: number, numbers: number[]) =>
  matchesOf(db, tournamentId).where('number', 'in', numbers),
);

export async function matchesNumbered(
  db: Db,
  tournamentId: number,
  numbers: readonly number[],
): Promise<StoredMatch[]> {
  const found: StoredMatch[] = [];
  for (const batch of batches(numbers)) {
    found.push(...(await selectNumbered(db, tournamentId, batch)).rows.map(fromRow));
  }
  return found.sort(byNumber);
}

export async function findMatch(db: Db, tournamentId: number, number: number): Promise<StoredMatch | undefined> {
  return (await matchesNumbered(db, tournamentId, [number]))[0];
}

function slotsOf(db: Db, tournamentId: number) {
  return db.selectFrom('match_slots').select('match_number').where('tournament_id', '=', tournamentId);
}

const selectOfEntrant = statement((db, tournamentId: number, entrant: EntrantId) =>
  matchesOf(db, tournamentId).where('number', 'in', slotsOf(db, tournamentId).where('entrant_id', '=', entrant)),
);

export async function matchesOfEntrant(db: Db, tournamentId: number, entrant: EntrantId): Promise<StoredMatch[]> {
  return (await selectOfEntrant(db, tournamentId, entrant)).rows.map(fromRow).sort(byNumber);
}

const selectFed = statement((db, tournamentId: number, number: number) =>
  slotsOf(db, tournamentId).where('source_match', '=', number),
);

export async function numbersFedBy(db: Db, tournamentId: number, number: number): Promise<number[]> {
  return (await selectFed(db, tournamentId, number)).rows.map((row) => row.match_number);
}

const selectInPlay = statement((db, tournamentId: number, within: Pick<MatchFilter, 'stage' | 'round'>) =>
  db
    .selectFrom('matches')
    .select(db.fn.countAll<number>().as('total'))
    .where((where) => where.and({ tournament_id: tournamentId, ...within }))
    .where('state', 'in', IN_PLAY_STATES),
);

export async function countInPlay(
  db: Db,
  tournamentId: number,
  within: Pick<MatchFilter, 'stage' | 'round'> = {},
): Promise<number> {
  return at((await selectInPlay(db, tournamentId, within)).rows, 0).total;
}

const selectLastRound = statement((db, tournamentId: number, stage: number) =>
  db
    .selectFrom('matches')
    .select(db.fn.max<number | null>('round').as('last'))
    .where('tournament_id', '=', tournamentId)
    .where('stage', '=', stage),
);

/** 0 before the stage's first round. */
export async function lastRound(db: Db, tournamentId: number, stage: number): Promise<number> {
  return at((await selectLastRound(db, tournamentId, stage)).rows, 0).last ?? 0;
}

export async function lastMatchNumber(db: Db, tournamentId: number): Promise<number> {
  const row = await matchesOf(db, tournamentId).orderBy('number', 'desc').limit(1).executeTakeFirst();
  return row?.number ?? 0;
}

/** A stage's highest-numbered matches. */
export async function closingMatches(db: Db, tournamentId: number, { stage, most }: { stage: number; most: number }) {
  return (
    await matchesOf(db, tournamentId).where('stage', '=', stage).orderBy('number', 'desc').limit(most).execute()
  ).map(fromRow);
}
