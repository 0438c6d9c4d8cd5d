import { indexBy } from '../../domain/basics/lists.js';
import {
  type Copy,
  isDecidedThere,
  type RemoteState,
  type RemoteStateMatch,
  type RemoteStatePlayer,
} from '../../domain/mirrors/copy.js';
import { pairKey } from '../../domain/mirrors/counterparts.js';
import type { Participant, RemoteEvent } from '../../domain/mirrors/event.js';
import type { EntrantId } from '../../domain/tournament/entrant.js';
import { isSameJson } from '../basics/same-json.js';
import { outcomesIn } from './outcome.js';

const tagPrefix = (tournamentId: number) => `arbiter:${tournamentId}:`;

/** What we store with a participant on Challonge. */
export const tagOf = (tournamentId: number, entrant: EntrantId) => `${tagPrefix(tournamentId)}${entrant}`;

export function remoteStatePlayer(tournamentId: number, { id, misc, isActive }: Participant): RemoteStatePlayer {
  const prefix = tagPrefix(tournamentId);
  return { id, isActive, entrant: misc?.startsWith(prefix) ? misc.slice(prefix.length) : null };
}

export function remoteStateMatch({
  id,
  state,
  round,
  isInGroup,
  players,
  winner,
  games,
}: RemoteStateMatch): RemoteStateMatch {
  return { id, state, round, isInGroup, players, winner, games };
}

export function inSeedOrder(participants: readonly Participant[]): Participant[] {
  return participants.toSorted((a, b) => (a.seed ?? 0) - (b.seed ?? 0));
}

/** A participant stays the entrant that they were `before`. */
export function remoteStateOf(tournamentId: number, event: RemoteEvent, before: RemoteState | null): RemoteState {
  const known = entrantsIn(before);
  const players = inSeedOrder(event.participants)
    .map((participant) => remoteStatePlayer(tournamentId, participant))
    .map((player) => ({ ...player, entrant: known.get(player.id) ?? player.entrant }));
  return {
    id: event.id,
    format: event.format,
    state: event.state,
    players,
    matches: event.matches.map(remoteStateMatch),
  };
}

/** By participant id. */
function entrantsIn(held: RemoteState | null): Map<string | null, EntrantId | null> {
  return new Map(held?.players.map(({ id, entrant }) => [id, entrant]));
}

export function seatsIn(held: RemoteState): (match: RemoteStateMatch) => (EntrantId | null)[] {
  const entrants = entrantsIn(held);
  return ({ players }) => players.map((player) => entrants.get(player) ?? null);
}

const NO_EVENT = { id: '', name: '', format: '', state: '', startedAt: null, completedAt: null };
const outcomeOf = outcomesIn({ ...NO_EVENT, participants: [], matches: [] });

function seatedAs({ players }: RemoteStateMatch, match: RemoteStateMatch): RemoteStateMatch {
  if (match.players[0] === players[0]) return match;
  return { ...match, players, games: match.games.map(([first, second]) => [second, first]) };
}

/** Whether `theirs` says what `ours` does. It may say more: the points of each game, where we have only games won. */
export function agrees(ours: RemoteStateMatch, theirs: RemoteStateMatch): boolean {
  if (!isDecidedThere(ours) || !isDecidedThere(theirs)) return isDecidedThere(ours) === isDecidedThere(theirs);
  if (ours.winner !== theirs.winner || pairKey(ours.players) !== pairKey(theirs.players)) return false;
  const aligned = seatedAs(ours, theirs);
  if (ours.games.length > 1) return isSameJson(ours.games, aligned.games);
  const scoresOf = (match: RemoteStateMatch) =>
    outcomeOf({ ...match, playOrder: null, isForfeit: null, playedAt: null })?.scores;
  return isSameJson(scoresOf(ours), scoresOf(aligned));
}

/** The matches whose results have changed on Challonge other than through a write of ours. */
export function editedMatches<M extends RemoteStateMatch>({ held, doubt }: Copy, matches: readonly M[]): M[] {
  const known = indexBy(held?.matches ?? [], ({ id }) => id);
  return matches.filter((match) => {
    const before = known.get(match.id);
    if (before ? agrees(before, match) : !isDecidedThere(match)) return false;
    if (doubt?.sent?.id === match.id && agrees(doubt.sent, match)) return false;
    return isDecidedThere(match) || !doubt?.isWiping;
  });
}

/** Whether some round that was known has none of its matches any more. */
export function wasReset(before: RemoteState, { matches }: RemoteEvent): boolean {
  const roundOf = ({ isInGroup, round }: RemoteStateMatch) => `${isInGroup} ${round}`;
  const known = new Set(before.matches.map(({ id }) => id));
  const kept = new Set(matches.filter(({ id }) => known.has(id)).map(roundOf));
  return before.matches.some((match) => !kept.has(roundOf(match)));
}

/** A followed event's copy after a read. While Challonge is still pairing the next round, it is looked at again. */
export function afterRead(copy: Copy, held: RemoteState, now: number): Copy {
  const isPairing = held.state.endsWith('underway') && held.matches.every(isDecidedThere);
  return { ...copy, held, doubt: null, readAt: now, looks: isPairing ? Math.max(0, (copy.looks ?? 0) - 1) : 0 };
}
