import { bestOfFor, matchLengths } from '../../domain/tournament/best-of.js';
import type { Match } from '../../domain/tournament/match.js';
import type { Db } from '../../storage/database.js';
import { findMatches } from '../../storage/tournaments/matches.js';
import { stageHeadings } from '../../storage/tournaments/stages.js';
import { stageNumbered } from './find-stage.js';

/** A stored match's best-of. Other matches are read only where the length changes from round to round. */
export async function readBestOf(db: Db, tournamentId: number, match: Match): Promise<number | null> {
  const stage = stageNumbered(await stageHeadings(db, tournamentId), match.stage);
  return bestOfFor(match, stage, stage.laterBestOf ? await findMatches(db, tournamentId, { stage: match.stage }) : []);
}

/** The best-of of each of these matches. */
export async function readLengths(db: Db, tournamentId: number, matches: readonly Match[]) {
  const lengths = new Map<number, (match: Match) => number | null>();
  for (const stage of await stageHeadings(db, tournamentId)) {
    const { number, laterBestOf } = stage;
    if (!matches.some((match) => match.stage === number)) continue;
    const all = laterBestOf ? await findMatches(db, tournamentId, { stage: number }) : [];
    lengths.set(number, matchLengths(stage, number, all));
  }
  return (match: Match) => lengths.get(match.stage)?.(match) ?? null;
}
