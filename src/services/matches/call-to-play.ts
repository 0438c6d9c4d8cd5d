import { indexBy } from '../../domain/basics/lists.js';
import { awaitingPlayers } from '../../domain/rounds/attendance.js';
import { datedLike } from '../../domain/rounds/league-dates.js';
import { withTables } from '../../domain/rounds/table-numbers.js';
import { isInPlay, type Match } from '../../domain/tournament/match.js';
import { changesSeats, type MatchEdit } from '../../domain/tournament/match-edit.js';
import { withTimes } from '../../domain/tournament/match-times.js';
import type { StoredMatch } from '../../storage/tournaments/matches.js';
import { updateMatch } from '../../storage/tournaments/write-matches.js';
import type { Change } from '../tournament-state/change.js';
import { matchesInPlay, windClocks } from './match-clocks.js';

// A match that comes into play gets its table and its clocks here, before it is stored.

function replacing(matches: readonly StoredMatch[], changed: readonly StoredMatch[]): StoredMatch[] {
  const byNumber = indexBy(changed, ({ number }) => number);
  return matches.map((match) => byNumber.get(match.number) ?? match);
}

/** In a league nobody is expected until a time is agreed, since its rounds are all open at once. */
export async function calledToPlay(change: Change, added: readonly StoredMatch[]): Promise<StoredMatch[]> {
  const { tournament, now } = change;
  const fresh = added.filter(isInPlay);
  const [first] = fresh;
  if (!first) return [...added];
  const inPlay = await matchesInPlay(change);
  const ofStage = [...inPlay, ...fresh].filter(
    ({ stage, completedAt }) => stage === first.stage && completedAt === null,
  );
  const dated = ofStage.findLast(({ times }) => times?.league);
  const isLeague = !first.bracket && ofStage.some(({ round }) => round !== first.round);
  const timed = fresh.map((match) => {
    if (dated) return match.times?.league ? match : datedLike(match, dated, now);
    return isLeague || tournament.noShowMinutes === null ? match : awaitingPlayers(tournament, match, now);
  });
  await windClocks(change, timed);
  return replacing(added, tournament.firstTable === null ? timed : withTables(tournament.firstTable, timed, inPlay));
}

/** Other entrants have agreed nothing, and are waited for afresh. A match that is only opened again waits for nobody. */
function retimed({ tournament, now }: Change, edit: MatchEdit<StoredMatch>): StoredMatch {
  const { before, after } = edit;
  if (before.state !== 'waiting' && !changesSeats(edit))
    return before.state === 'open' ? after : withTimes(after, { attendance: undefined });
  const unarranged = withTimes(after, { attendance: undefined, agreed: undefined, proposal: undefined });
  const isExpected = after.bracket !== undefined || (before.times?.attendance && !before.times.agreed);
  return isExpected ? awaitingPlayers(tournament, unarranged, now) : unarranged;
}

export async function recallToPlay(change: Change, edits: readonly { before: StoredMatch; after: StoredMatch }[]) {
  const opened = edits.filter(({ after }) => after.state === 'open');
  for (const edit of opened) edit.after = retimed(change, edit);
  const matches = (some: typeof edits) => some.map(({ after }) => after);
  await windClocks(change, matches(opened));
  const { firstTable } = change.tournament;
  const unplaced = opened.filter(({ before }) => !isInPlay(before));
  if (unplaced.length === 0) return;
  const others = firstTable === null ? [] : replacing(await matchesInPlay(change), matches(edits)).filter(isInPlay);
  const placed = indexBy(atTables(firstTable, matches(unplaced), others), ({ number }) => number);
  for (const edit of unplaced) edit.after = placed.get(edit.after.number) ?? edit.after;
}

const withoutTable = <M extends Match>(match: M): M => ({ ...match, table: undefined });

function atTables(first: number | null, matches: readonly StoredMatch[], others: readonly StoredMatch[]) {
  return first === null ? matches.map(withoutTable) : withTables(first, matches, others);
}

/** After `first-table` has changed. */
export async function renumberTables(change: Change): Promise<void> {
  const { firstTable, state } = change.tournament;
  const placed = atTables(firstTable, (await matchesInPlay(change)).map(withoutTable), []);
  for (const match of placed) await updateMatch(change.db, change.id, match);
  const matches = placed.filter(({ times }) => times?.deadline?.step !== 'coming').map(({ number }) => number);
  if (firstTable !== null && state === 'running' && matches.length > 0)
    await change.announce({ kind: 'clock', topic: 'tables-changed', matches });
}
