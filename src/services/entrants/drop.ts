import {
  annulmentOnLeaving,
  type Departure,
  dropSteps,
  forfeitsOnLeaving,
  type LeavingStatus,
  requireCanLeave,
} from '../../domain/tournament/departure.js';
import { requireNotCancelled, requireNotOver } from '../../domain/tournament/life-cycle.js';
import { isInPlay } from '../../domain/tournament/match.js';
import { isCaptain, type SeatChange } from '../../domain/tournament/team.js';
import { isOpenForEntry } from '../../domain/tournament/tournament.js';
import type { StoredEntrant } from '../../storage/tournaments/entrants.js';
import { matchesOfEntrant, type StoredMatch } from '../../storage/tournaments/matches.js';
import { allStages, saveStage } from '../../storage/tournaments/stages.js';
import { updateEntrants } from '../../storage/tournaments/write-entrants.js';
import { words } from '../../text/words.js';
import { agree } from '../ask.js';
import type { Caller } from '../core/caller.js';
import { judgeAgain } from '../matches/claims.js';
import { logged, saveMatches } from '../matches/save-matches.js';
import type { Services } from '../services.js';
import { type Change, changeTournament } from '../tournament-state/change.js';
import { matchLines, rosterFor } from '../tournament-state/match-lines.js';
import { type Alone, dropAlone, leaveAlone } from './alone.js';
import { annulLeaver, setAnnulled } from './annul.js';
import { findEntrant, findWaiting, ownEntrant } from './find.js';
import { freeSeat } from './seats.js';
import { offerPlace } from './substitute.js';
import { fillFromWaitlist } from './waitlist.js';

export interface DropInput {
  readonly entrant: string;
  readonly disqualify?: boolean;
  /** `false` counts again the results of someone who has already left. */
  readonly annul?: boolean;
  readonly reason?: string;
}

/** A captain withdraws the whole team, and any other member only themselves. */
export function leaveTournament(
  services: Services,
  caller: Caller,
  id: number,
): Promise<Departure | SeatChange | Alone> {
  return changeTournament(services, caller, id, async (change) => {
    const { tournament } = change;
    requireNotOver(tournament);
    const alone = await leaveAlone(change, caller);
    if (alone) return alone;
    const entrant = await ownEntrant(change, caller, words.leaving.nothingToLeave);
    const { name } = entrant;
    if (!isCaptain(entrant, caller.id)) {
      requireCanLeave(tournament, entrant, 'dropped');
      const ownSeat = words.leaving.ownSeat({ team: name, tournament: tournament.name });
      if (!isOpenForEntry(tournament)) agree(caller, words.leaving.ask({ name }), [ownSeat]);
      return freeSeat(change, entrant, caller);
    }
    const departure = await withdraw(change, entrant, { status: 'dropped' });
    if (isOpenForEntry(tournament)) return departure;
    const forfeits = await matchLines(change, departure.forfeited);
    agree(caller, words.leaving.ask({ name: tournament.name }), [
      words.leaving.notPairedAgain({ name }),
      ...(entrant.users.length > 1 ? [words.leaving.wholeTeam] : []),
      ...(forfeits.length > 0 ? [words.leaving.forfeits, ...forfeits] : []),
    ]);
    return departure;
  });
}

export function dropEntrant(
  services: Services,
  caller: Caller,
  id: number,
  input: DropInput,
): Promise<Departure | Alone> {
  return changeTournament(services, caller, id, async (change) => {
    requireNotCancelled(change.tournament);
    const waiting = await findWaiting(change, input.entrant);
    if (waiting) return dropAlone(change, waiting, input.reason);
    const entrant = await findEntrant(change, input.entrant);
    const { status, annul } = dropSteps(change.tournament, entrant, input);
    if (status === null) return annulLeaver(change, entrant, annul);
    const departure = await withdraw(change, entrant, { status, reason: input.reason });
    return annul ? { ...departure, annulment: await setAnnulled(change, entrant, true) } : departure;
  });
}

export async function withdraw(
  change: Change,
  before: StoredEntrant,
  { status, reason }: { status: LeavingStatus; reason?: string },
): Promise<Departure> {
  const { db, id } = change;
  requireCanLeave(change.tournament, before, status);
  const entrant = { ...before, status };
  await updateEntrants(db, id, [entrant.id], { status });
  const action = status === 'dropped' ? words.entrantLog.dropped : words.entrantLog.disqualified;
  await change.log({ action, entrants: [entrant.id], before: words.entrantStatus[before.status], reason });
  await fillFromWaitlist(change);
  const own = () => matchesOfEntrant(db, id, entrant.id);
  const reported = async () => (await own()).filter((match) => isInPlay(match) && match.state !== 'open');
  const isPlaying = change.tournament.state === 'running';
  const substitute = isPlaying ? await offerPlace(change, entrant) : null;
  const forfeited = isPlaying ? await saveForfeits(change, status, (await own()).filter(isInPlay)) : [];
  if (isPlaying) for (const { number } of await reported()) await judgeAgain(change, number);
  const unsettled = isPlaying ? await reported() : [];
  const { changed, annulment } = annulmentOnLeaving(change.tournament, await allStages(db, id), before, await own());
  for (const stage of changed) await saveStage(db, id, stage);
  return { tournament: change.tournament, entrant, substitute, forfeited, unsettled, annulment };
}

async function saveForfeits(change: Change, status: LeavingStatus, inPlay: readonly StoredMatch[]) {
  const ended = forfeitsOnLeaving(status, inPlay, await rosterFor(change, inPlay));
  if (ended.length === 0) return [];
  const numbers = ended.map(({ number }) => number);
  await change.announce({ kind: 'matches', topic: 'changed', matches: numbers });
  // A bracket gives its own walkovers as it advances.
  const inBracket = ended.filter(({ bracket }) => bracket).map(({ number }) => number);
  const others = ended.filter(({ bracket }) => !bracket);
  const { edits } = await saveMatches(change, others, inBracket);
  const forfeited = edits.map(({ after }) => after).filter(({ number }) => numbers.includes(number));
  const action = words.entrantLog.causedForfeit;
  await change.logAll(forfeited.map((match) => ({ action, match: match.number, after: logged(match) })));
  return forfeited;
}
