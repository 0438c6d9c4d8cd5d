import { at } from '../../domain/basics/lists.js';
import type { Claim, Report } from '../../domain/tournament/reports.js';
import { batches, fromJson } from '../columns.js';
import type { Db } from '../database.js';
import { statement } from '../statement.js';
import type { NewRow } from '../tables.js';

export interface ReportProof {
  readonly name: string;
  readonly bytes: Buffer;
}

export interface StoredReport extends Report {
  readonly id: number;
  readonly match: number;
  readonly userId: string;
}

const deleteOwn = statement((db, key: Pick<NewRow<'reports'>, 'tournament_id' | 'match_number' | 'entrant_id'>) =>
  db
    .deleteFrom('reports')
    .where((where) => where.and(key))
    .returning(['proof_name', 'proof']),
);
const insertRow = statement((db, row: NewRow<'reports'>) => db.insertInto('reports').values(row).returning('id'));

/** Replaces the entrant's earlier report with a new row, so that a button on the old one cannot confirm the new. */
export async function saveReport(
  db: Db,
  tournamentId: number,
  report: Omit<StoredReport, 'id'> & { readonly proof?: ReportProof },
): Promise<StoredReport> {
  const { match, entrant, userId, claim, proof } = report;
  const key = { tournament_id: tournamentId, match_number: match, entrant_id: entrant };
  const [earlier] = (await deleteOwn(db, key)).rows;
  const proofColumns = proof ? { proof_name: proof.name, proof: proof.bytes } : earlier;
  const { rows } = await insertRow(db, { ...key, user_id: userId, claim: JSON.stringify(claim), ...proofColumns });
  return { id: at(rows, 0).id, match, entrant, userId, claim };
}

const selectReports = statement((db, tournamentId: number, match: number | undefined) => {
  const all = db
    .selectFrom('reports')
    .select(['id', 'match_number as match', 'entrant_id as entrant', 'user_id as userId', 'claim'])
    .where('tournament_id', '=', tournamentId);
  return match === undefined ? all : all.where('match_number', '=', match);
});

/** Those of one match, or of all. */
export async function findReports(db: Db, tournamentId: number, match?: number): Promise<StoredReport[]> {
  const { rows } = await selectReports(db, tournamentId, match);
  return rows.map((row) => ({ ...row, claim: fromJson<Claim>(row.claim) })).sort((a, b) => a.id - b.id);
}

export async function findProofs(db: Db, tournamentId: number, match: number, most: number): Promise<ReportProof[]> {
  const rows = await db
    .selectFrom('reports')
    .select(['proof_name', 'proof'])
    .where((where) => where.and({ tournament_id: tournamentId, match_number: match }))
    .where('proof_name', 'is not', null)
    .orderBy('id', 'desc')
    .limit(most)
    .execute();
  return rows.flatMap(({ proof_name: name, proof: bytes }) => (name !== null && bytes ? [{ name, bytes }] : []));
}

const deleteOfMatches = statement((db, tournamentId: number, matches: number[]) =>
  db.deleteFrom('reports').where('tournament_id', '=', tournamentId).where('match_number', 'in', matches),
);

export async function deleteReports(db: Db, tournamentId: number, matches: readonly number[]): Promise<void> {
  for (const batch of batches(matches)) await deleteOfMatches(db, tournamentId, batch);
}
