import { PLAIN_ROUND, type RoundOrder } from '../../domain/pairing/round-order.js';
import { describeRound, type OpenedRound } from '../../domain/rounds/opened-round.js';
import type { Match } from '../../domain/tournament/match.js';
import type { Play } from '../../domain/tournament/play.js';
import { joined } from '../../text/text.js';
import { words } from '../../text/words.js';
import { alertStaff } from '../core/alerts.js';
import { advance } from '../matches/progress.js';
import { addMatches } from '../matches/save-matches.js';
import type { Change } from '../tournament-state/change.js';
import { byesRequestedFor } from '../tournament-state/coming-round.js';
import type { StoredPlay } from '../tournament-state/read-play.js';
import type { Snapshot } from '../tournament-state/snapshot.js';
import { clearStall } from '../tournament-state/stall.js';
import { startClock } from './timer.js';

/** A round with nothing special asked for. Its seed comes from the tournament, so undoing and redoing gives it again. */
export function plainOrder({ tournament }: Snapshot, play: StoredPlay, ratings: RoundOrder['ratings']): RoundOrder {
  const seed = (tournament.createdAt + play.matches.length) % 2 ** 31;
  return { ...PLAIN_ROUND, play, ratings, seed, requestedByes: byesRequestedFor(play) };
}

interface NewRound {
  readonly play: Play;
  readonly matches: readonly Match[];
  readonly minutes: number | null;
  readonly rounds: number | null;
}

/** Stores the matches of a new round or bracket, starts its clock and tells its players. */
export async function openRound(change: Change, { play, matches, minutes, rounds }: NewRound): Promise<OpenedRound> {
  const { announced, ...opened } = describeRound(play, matches);
  const { shape, stage, round, inPlay, warning } = opened;
  await addMatches(change, matches);
  await clearStall(change);
  await startClock(change, minutes);
  const actions = {
    bracket: words.roundLog.laidOutBracket,
    league: words.roundLog.openedLeague,
    round: words.roundLog.createdRound({ round }),
  };
  await change.log({ action: actions[shape] });
  await change.announce({ kind: 'matches', topic: shape === 'league' ? 'league' : 'round', matches: announced });
  if (inPlay === 0) await advance(change, matches);
  // A round that opens by itself has no reply to carry it.
  if (warning && !change.caller) {
    const text = joined([change.tournament.name, warning], ': ');
    await alertStaff(change, change.tournament, { key: `spare-rounds:${stage}`, text });
  }
  return { ...opened, tournament: change.tournament, rounds };
}
