import { nextStroke } from '../../domain/rounds/match-clocks.js';
import { IN_PLAY_STATES, type Match } from '../../domain/tournament/match.js';
import { withTimes } from '../../domain/tournament/match-times.js';
import { findMatches, type StoredMatch } from '../../storage/tournaments/matches.js';
import { updateMatch } from '../../storage/tournaments/write-matches.js';
import { enqueue } from '../core/outbox.js';
import type { Change } from '../tournament-state/change.js';
import { matchClocksTimer } from '../tournament-state/job-kinds.js';

export const matchesInPlay = ({ db, id }: Change) => findMatches(db, id, { states: IN_PLAY_STATES });

/** Sets a timer for the first thing that these matches need. Each run sets the next, and a spare one does nothing. */
export async function windClocks(change: Change, matches: readonly Match[]): Promise<void> {
  const next = nextStroke(change.tournament, matches);
  if (next === null) return;
  const { id: tournamentId, guildId } = change.tournament;
  const at = Math.ceil(next);
  await enqueue(change, matchClocksTimer, { guildId, payload: { tournamentId }, key: `${tournamentId}:${at}`, at });
}

/** For a change to matches' clocks alone, which nothing else follows from. */
export async function saveClocks(change: Change, matches: readonly StoredMatch[]): Promise<void> {
  for (const match of matches) await updateMatch(change.db, change.id, match);
  await windClocks(change, matches);
}

/** Nobody forfeits by a clock that ran while it did not count: before a reopening, or with the setting off. */
export async function forgetAttendance(change: Change): Promise<void> {
  const inPlay = await matchesInPlay(change);
  const forgotten = inPlay
    .filter(({ times }) => times?.attendance && times.attendance.step !== 'ended')
    .map((match) => withTimes(match, { attendance: undefined }));
  await saveClocks(change, forgotten);
  await windClocks(change, inPlay);
}
