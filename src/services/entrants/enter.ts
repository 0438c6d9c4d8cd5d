import { at, lookUp } from '../../domain/basics/lists.js';
import { plainName } from '../../domain/people/namesakes.js';
import type { Newcomer } from '../../domain/tournament/entrant.js';
import {
  admitted,
  alreadyEntered,
  type Entry,
  holdsPlace,
  mustBeUnique,
  requireTakingEntries,
} from '../../domain/tournament/entry.js';
import { isOpenForEntry } from '../../domain/tournament/tournament.js';
import { deleteAnswers } from '../../storage/tournaments/answers.js';
import {
  entrantCounts,
  entrantsNamed,
  entrantsOfUsers,
  lastPosition,
  rosterOf,
  type StoredEntrant,
} from '../../storage/tournaments/entrants.js';
import { deleteEntrants, insertEntrants } from '../../storage/tournaments/write-entrants.js';
import { words } from '../../text/words.js';
import type { Change } from '../tournament-state/change.js';
import { currentStage } from '../tournament-state/find-stage.js';
import { tellEntrantsApart } from './entrant-tags.js';
import { stopWaitingAlone } from './forming-teams.js';
import { joinField, lateEntryRoute } from './late-entry.js';

/** The one way into a tournament, for one entrant or thousands, before play or late. */
export async function enter(change: Change, newcomers: readonly Newcomer[]): Promise<StoredEntrant[]> {
  const { db, id, tournament } = change;
  requireTakingEntries(tournament);
  const last = await lastPosition(db, id);
  const replaced = await makeWayFor(change, newcomers);
  const field = { replaced, lastPosition: last, counts: await entrantCounts(db, id) };
  const entrants = admitted(tournament, field, newcomers).map((one) => ({
    ...one,
    formerMembers: [],
    requestedBye: null,
  }));
  await insertEntrants(db, id, entrants);
  await stopWaitingAlone(
    change,
    entrants.flatMap(({ users }) => users),
  );
  await tellEntrantsApart(db, id, [...replaced, ...entrants].map(plainName));
  const ids = entrants.map((entrant) => entrant.id);
  // The id of a deleted entry can come round again, and its answers must not come with it.
  await deleteAnswers(db, id, ids);
  const isLate = !isOpenForEntry(tournament);
  if (isLate) await joinField(change, ids);
  await change.log({ action: isLate ? words.entrantLog.enteredLate : words.entrantLog.entered, entrants: ids });
  return entrants;
}

/** Deletes and gives the withdrawn entries that these replace. */
export async function makeWayFor(change: Change, newcomers: readonly Newcomer[]): Promise<StoredEntrant[]> {
  const replaced = await requireNotEntered(change, newcomers);
  const ids = replaced.map(({ id }) => id);
  await deleteEntrants(change.db, change.id, ids);
  await deleteAnswers(change.db, change.id, ids);
  return replaced;
}

/** Gives the withdrawn entries that these would replace. Any other entry of theirs is a refusal. */
export async function requireNotEntered(
  { db, tournament, caller }: Pick<Change, 'db' | 'tournament' | 'caller'>,
  newcomers: readonly Newcomer[],
): Promise<StoredEntrant[]> {
  const { userIds, names } = mustBeUnique(newcomers);
  const { id } = tournament;
  const clashes = [...(await entrantsOfUsers(db, id, userIds)), ...(await entrantsNamed(db, id, names))];
  const clash = clashes.find((entrant) => holdsPlace(tournament, entrant));
  if (!clash) return clashes;
  const lateAdvice = isOpenForEntry(tournament) ? undefined : await lateEntryRoute(db, tournament, clash);
  throw alreadyEntered(tournament, clash, { userIds, callerId: caller?.id, lateAdvice });
}

export async function enterOne(change: Change, newcomer: Newcomer): Promise<Entry> {
  const { id } = at(await enter(change, [newcomer]), 0);
  const entrant = lookUp(await rosterOf(change.db, change.id, [id]), id);
  const { active, waitlisted } = await entrantCounts(change.db, change.id);
  const isInBracket =
    !isOpenForEntry(change.tournament) && (await currentStage(change.db, change.id)).kind === 'bracket';
  return { tournament: change.tournament, entrant, active, waitlisted, isInBracket };
}
