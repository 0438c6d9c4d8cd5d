import type { Match, MatchResult } from '../../domain/tournament/match.js';
import { batches } from '../columns.js';
import type { Db } from '../database.js';
import { insertion, statement } from '../statement.js';
import type { NewRow } from '../tables.js';
import { changingColumns, type StoredMatch } from './match-row.js';
import { currentVersion, notePruning } from './versions.js';

const insertRows = insertion((db, rows: NewRow<'matches'>[]) => db.insertInto('matches').values(rows));
const insertSlotRows = insertion((db, rows: NewRow<'match_slots'>[]) => db.insertInto('match_slots').values(rows));
const updateRow = statement((db, tournamentId: number, number: number, columns: Partial<NewRow<'matches'>>) =>
  db
    .updateTable('matches')
    .set(columns)
    .set({ version: db.selectFrom('tournaments').select('version').where('id', '=', tournamentId) })
    .where('tournament_id', '=', tournamentId)
    .where('number', '=', number),
);

async function insertSlots(db: Db, tournamentId: number, matches: readonly Match[]): Promise<void> {
  const slots = matches.flatMap(({ number, entrants, bracket }) =>
    entrants.map((entrant, slot) => {
      const source = bracket?.sources[slot];
      const feeder = source && 'match' in source ? source.match : null;
      return { tournament_id: tournamentId, match_number: number, slot, entrant_id: entrant, source_match: feeder };
    }),
  );
  await insertSlotRows(db, slots);
}

export async function insertMatches(db: Db, tournamentId: number, matches: readonly StoredMatch[]): Promise<void> {
  const version = await currentVersion(db, tournamentId);
  const rows = matches.map((match) => {
    const { number, stage, round } = match;
    return { tournament_id: tournamentId, number, stage, round, version, ...changingColumns(match) };
  });
  await insertRows(db, rows);
  await insertSlots(db, tournamentId, matches);
}

export async function updateMatch(db: Db, tournamentId: number, match: StoredMatch, isReseated = false): Promise<void> {
  await updateRow(db, tournamentId, match.number, changingColumns(match));
  if (!isReseated) return;
  await db
    .deleteFrom('match_slots')
    .where('tournament_id', '=', tournamentId)
    .where('match_number', '=', match.number)
    .execute();
  await insertSlots(db, tournamentId, [match]);
}

export async function moveToRound(db: Db, tournamentId: number, { number, round }: Match): Promise<void> {
  await updateRow(db, tournamentId, number, { round });
}

/** Only where the result is still `from`, so that it is safe outside the tournament's lock. */
export async function replaceResult(
  db: Db,
  tournamentId: number,
  { number, from, to }: { number: number; from: MatchResult; to: MatchResult },
): Promise<void> {
  await db
    .updateTable('matches')
    .set({ result: JSON.stringify(to) })
    .where((where) => where.and({ tournament_id: tournamentId, number, result: JSON.stringify(from) }))
    .execute();
}

export async function deleteMatches(db: Db, tournamentId: number, numbers: readonly number[]): Promise<void> {
  if (numbers.length > 0) await notePruning(db, tournamentId);
  for (const batch of batches(numbers)) {
    await db.deleteFrom('matches').where('tournament_id', '=', tournamentId).where('number', 'in', batch).execute();
  }
}
