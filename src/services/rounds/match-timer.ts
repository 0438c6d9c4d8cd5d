import { groupBy } from '../../domain/basics/lists.js';
import { Refusal } from '../../domain/refusal.js';
import { absentFrom, attendanceOf, noShowVerdict } from '../../domain/rounds/attendance.js';
import { deadlineOf, type Stroke, struck, withLostTime, withOwnTime } from '../../domain/rounds/match-clocks.js';
import type { Outage } from '../../domain/tournament/downtime.js';
import { requireRunning } from '../../domain/tournament/life-cycle.js';
import { timeLeft } from '../../domain/tournament/log-entry.js';
import { isInPlay, type Match } from '../../domain/tournament/match.js';
import type { ClockTopic } from '../../domain/tournament/news.js';
import type { Roster } from '../../domain/tournament/roster.js';
import type { Tournament } from '../../domain/tournament/tournament.js';
import { updateMatch } from '../../storage/tournaments/write-matches.js';
import { words } from '../../text/words.js';
import type { Caller } from '../core/caller.js';
import { matchesInPlay, saveClocks, windClocks } from '../matches/match-clocks.js';
import type { MatchRef } from '../matches/ruling.js';
import { forfeitNoShows } from '../results/no-show.js';
import type { Services } from '../services.js';
import { type Change, changeTournament } from '../tournament-state/change.js';
import { requireMatch, rosterFor } from '../tournament-state/match-lines.js';

const numbersOf = (matches: readonly Match[]) => matches.map(({ number }) => number);

export function setMatchTimer(services: Services, caller: Caller, ref: MatchRef, minutes: number) {
  return changeTournament(services, caller, ref.tournament, async (change) => {
    const { tournament, now } = change;
    requireRunning(tournament);
    const before = await requireMatch(change, ref.match);
    if (!isInPlay(before))
      throw new Refusal(words.matchClock.notInPlay({ number: before.number, tournament: tournament.name }));
    const match = withOwnTime(before, minutes, now);
    const wasDue = deadlineOf(tournament, before);
    await saveClocks(change, [match]);
    const after = words.roundLog.timerLength({ minutes });
    await change.log({ action: words.dayLog.setMatchTimer, match: match.number, before: timeLeft(wasDue, now), after });
    await change.announce({ kind: 'clock', topic: 'own-time-set', matches: [match.number] });
    return { tournament, match, wasDue, isOwn: minutes > 0 };
  });
}

/** `round` is the ordinary ping, for a league's round whose days have begun. */
function topicOf(stroke: Stroke, tournament: Tournament, match: Match, roster: Roster): ClockTopic | 'round' | null {
  const isLeague = match.times?.league !== undefined;
  if (stroke === 'deadline-ended') return isLeague ? 'overdue' : 'own-time-up';
  if (match.state !== 'open') return null;
  switch (stroke) {
    case 'deadline-running':
      return 'round';
    case 'deadline-warned':
      return isLeague ? 'due-soon' : 'own-time-warning';
    case 'agreed-warned':
      return 'agreed-soon';
    case 'agreed-ended':
      return attendanceOf(tournament, match) ? 'agreed-now' : null;
    case 'attendance-warned':
      return absentFrom(match, roster).length > 0 ? 'no-show-warning' : null;
    case 'attendance-ended':
      return ({ play: null, forfeit: 'no-shows', 'ask-staff': 'nobody-here' } as const)[noShowVerdict(match, roster)];
    default:
      return null;
  }
}

/** Does all that the matches' own clocks have come to. Each step is stored with its news, so it is taken once. */
export async function strikeClocks(change: Change): Promise<void> {
  const { tournament, now } = change;
  if (tournament.state !== 'running') return;
  const all = (await matchesInPlay(change)).map((match) => struck(tournament, match, now));
  const due = all.filter(({ strokes }) => strokes.length > 0);
  const roster = await rosterFor(
    change,
    due.map(({ match }) => match),
  );
  for (const { match } of due) await updateMatch(change.db, change.id, match);
  await windClocks(
    change,
    all.map(({ match }) => match),
  );

  const events = due.flatMap(({ match, strokes }) =>
    strokes.map((stroke) => ({ match, topic: topicOf(stroke, tournament, match, roster) })),
  );
  for (const [topic, alike] of groupBy(events, (event) => event.topic)) {
    if (topic === 'round') {
      for (const ofRound of groupBy(
        alike.map(({ match }) => match),
        ({ round }) => round,
      ).values())
        await change.announce({ kind: 'matches', topic, matches: numbersOf(ofRound) });
    } else if (topic === 'overdue') {
      const overdue = all
        .map(({ match }) => match)
        .filter(({ times }) => times?.league && times.deadline?.step === 'ended');
      await change.announce({ kind: 'clock', topic, matches: numbersOf(overdue) });
    } else if (topic) await change.announce({ kind: 'clock', topic, matches: alike.map(({ match }) => match.number) });
  }
  for (const { match, topic } of events) if (topic === 'no-shows') await forfeitNoShows(change, match, roster);
}

export async function extendMatchClocks(change: Change, outage: Outage): Promise<void> {
  const moved = (await matchesInPlay(change)).flatMap((match) => withLostTime(change.tournament, match, outage) ?? []);
  if (moved.length === 0) return;
  await saveClocks(change, moved);
  await change.logAll(moved.map(({ number }) => ({ action: words.dayLog.gaveTimeBack, match: number })));
  await change.announce({ kind: 'clock', topic: 'time-given-back', matches: numbersOf(moved) });
}
