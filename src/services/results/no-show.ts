import { Refusal } from '../../domain/refusal.js';
import {
  attendanceOf,
  noShowsOf,
  openAttendanceOf,
  withArrival,
  withNoShowsBack,
  withoutNoShows,
} from '../../domain/rounds/attendance.js';
import type { EntrantId } from '../../domain/tournament/entrant.js';
import { stillPlaying } from '../../domain/tournament/forfeit.js';
import { requireRunning } from '../../domain/tournament/life-cycle.js';
import type { Roster } from '../../domain/tournament/roster.js';
import { matchesOfEntrant, type StoredMatch } from '../../storage/tournaments/matches.js';
import { updateMatch } from '../../storage/tournaments/write-matches.js';
import { timestamp } from '../../text/markup.js';
import { words } from '../../text/words.js';
import type { Caller } from '../core/caller.js';
import { ownEntrant } from '../entrants/find.js';
import { applyRuling, type MatchRef, onMatch } from '../matches/ruling.js';
import { logged, saveMatches } from '../matches/save-matches.js';
import type { Services } from '../services.js';
import { type Change, changeTournament } from '../tournament-state/change.js';
import { rosterFor } from '../tournament-state/match-lines.js';

/** Notes that an entrant is at a match, if it is waiting to hear so. */
export async function noteArrival(change: Change, match: StoredMatch, entrant: EntrantId): Promise<StoredMatch> {
  const noted = openAttendanceOf(change.tournament, match, change.now) ? withArrival(match, entrant) : match;
  if (noted === match) return match;
  await updateMatch(change.db, change.id, noted);
  await change.log({ action: words.dayLog.arrived, match: match.number });
  return noted;
}

/** Any member answers for a team. The button is under a whole round's ping, so it stands for the clicker's own match. */
export function sayHere(services: Services, caller: Caller, id: number) {
  return changeTournament(services, caller, id, async (change) => {
    const { tournament, now } = change;
    requireRunning(tournament);
    const entrant = await ownEntrant(change, caller, words.noShow.onlyPlayers);
    const own = await matchesOfEntrant(change.db, id, entrant.id);
    const matches: StoredMatch[] = [];
    for (const match of own)
      if (openAttendanceOf(tournament, match, now) && stillPlaying(match).includes(entrant.id))
        matches.push(await noteArrival(change, match, entrant.id));
    if (matches.length > 0) return { tournament, matches, roster: await rosterFor(change, matches) };
    const coming = own.flatMap((match) => attendanceOf(tournament, match)?.setAt ?? []).filter((at) => at > now);
    if (coming.length > 0) throw new Refusal(words.noShow.tooEarly({ from: timestamp(Math.min(...coming), 'f') }));
    const last = own.findLast(({ state }) => state !== 'waiting');
    const lost = last && noShowsOf(last).includes(entrant.id);
    throw new Refusal(
      lost ? words.noShow.tooLate({ number: last.number }) : words.noShow.notAwaited({ tournament: tournament.name }),
    );
  });
}

export async function forfeitNoShows(change: Change, match: StoredMatch, roster: Roster): Promise<void> {
  const after = { ...match, ...withoutNoShows(match, roster), isForfeitedByLeaving: false };
  await change.log({ action: words.dayLog.noShow, match: match.number, after: logged(after) });
  await saveMatches(change, [after]);
}

export function undoNoShow(services: Services, caller: Caller, ref: MatchRef) {
  return onMatch(services, caller, ref, async (opened) => {
    const { change, match } = opened;
    const back = withNoShowsBack(change.tournament, match);
    // A ruling tells the players only where it takes a result away.
    if (!match.result) await change.announce({ kind: 'matches', topic: 'changed', matches: [match.number] });
    return applyRuling({ ...opened, isUndo: true }, back, words.dayLog.undidNoShow);
  });
}
