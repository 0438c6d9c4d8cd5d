import { type Choice, MOST_CHOICES } from '../../domain/question.js';
import { Refusal } from '../../domain/refusal.js';
import { isInPlay } from '../../domain/tournament/match.js';
import { hasLeft } from '../../domain/tournament/roster.js';
import { isOver, type TournamentState, UNFINISHED_STATES } from '../../domain/tournament/tournament.js';
import type { Db } from '../../storage/database.js';
import { entrantsOfUsers } from '../../storage/tournaments/entrants.js';
import { matchesOfEntrant } from '../../storage/tournaments/matches.js';
import { matchOfThread } from '../../storage/tournaments/threads.js';
import { findTournament, type StoredTournament, searchTournaments } from '../../storage/tournaments/tournaments.js';
import { shortened } from '../../text/shortened.js';
import { words } from '../../text/words.js';
import { ask } from '../ask.js';
import type { Caller } from '../core/caller.js';
import type { Services } from '../services.js';
import { noSuchTournament } from './change.js';

/** A typed name, an autocomplete's value, a button's id, or nothing. */
export type TournamentRef = string | number | undefined;

export interface Applicability {
  /** The states that the command is for. Left out, any. */
  readonly states?: readonly TournamentState[];
  /** For joining, where the tournament that the caller is in already is the least likely to be meant. */
  readonly ignoresOwn?: boolean;
  /** Among the caller's own, those where they have a match to play come first. */
  readonly isAboutMatch?: boolean;
  /** It would alter a finished tournament, so that is not taken for granted while another is on. */
  readonly isCorrection?: boolean;
}

const PICKED = /^id:(\d{1,9})$/;
const MOST_UNFINISHED = 200;

/** What the `tournament` option holds once one is picked from its list. */
export const pickedValue = (id: number) => `id:${id}`;

export async function chooseTournament(
  services: Services,
  caller: Caller,
  ref: TournamentRef,
  applicability: Applicability = {},
): Promise<StoredTournament> {
  const { db } = services.store;
  if (ref !== undefined) return named(db, caller.guildId, ref);
  // Where none applies, the likeliest of the others lets the command say exactly why it cannot.
  let candidates = await likeliest(db, caller, applicability);
  if (candidates.length === 0) candidates = (await likeliest(db, caller, {})).slice(0, 1);
  const [first] = candidates;
  if (!first) throw new Refusal(words.choosingTournament.noneYet);
  if (candidates.length === 1) return first;
  const answer = ask(caller, {
    key: 'tournament',
    title: words.choosingTournament.which,
    lines: [words.choosingTournament.chooseOrName],
    choices: candidates.slice(0, MOST_CHOICES).map((one) => asChoice(one, candidates)),
  });
  return named(db, caller.guildId, answer);
}

/** Names can repeat, since a finished tournament gives up its name. */
function asChoice({ id, name }: StoredTournament, among: readonly StoredTournament[]): Choice {
  const later = among.filter((other) => other.name === name && other.id > id).length;
  return { label: words.choosingTournament.label({ name, later }), value: pickedValue(id) };
}

async function named(db: Db, guildId: string, ref: string | number): Promise<StoredTournament> {
  const id = typeof ref === 'number' ? ref : PICKED.exec(ref)?.[1];
  if (id !== undefined) {
    const tournament = await findTournament(db, Number(id));
    if (tournament?.guildId !== guildId) throw noSuchTournament();
    return tournament;
  }
  const [tournament] = await searchTournaments(db, { guildId, name: String(ref), most: 1 });
  if (tournament) return tournament;
  throw new Refusal(words.choosingTournament.noneNamed({ typed: shortened(String(ref), 80) }));
}

/** This thread's, else this channel's, else the caller's own, else the unfinished, else the latest. */
async function likeliest(db: Db, caller: Caller, applicability: Applicability): Promise<StoredTournament[]> {
  const { guildId, channelId, parentChannelId } = caller;
  const { states, isAboutMatch, isCorrection } = applicability;
  const thread = parentChannelId === null ? undefined : await matchOfThread(db, channelId);
  const ofThread = thread && (await findTournament(db, thread.tournamentId));
  if (ofThread && (states?.includes(ofThread.state) ?? true)) return [ofThread];

  for (const channelIds of [[channelId], ...(parentChannelId ? [[parentChannelId]] : []), undefined]) {
    const [first, second] = await searchTournaments(db, { guildId, states, channelIds, most: 2 });
    if (!first) continue;
    if (second && !isOver(second)) return unfinishedAmong(db, caller, channelIds, applicability);
    if (!isOver(first) || !(isAboutMatch || isCorrection)) return [first];
    const elsewhere = await unfinishedAmong(db, caller, undefined, applicability);
    return isAboutMatch && elsewhere.length > 0 ? elsewhere : [...elsewhere, first];
  }
  return [];
}

async function unfinishedAmong(db: Db, caller: Caller, channelIds: string[] | undefined, applicability: Applicability) {
  const states = UNFINISHED_STATES.filter((state) => applicability.states?.includes(state) ?? true);
  const unfinished = await searchTournaments(db, {
    guildId: caller.guildId,
    states,
    channelIds,
    most: MOST_UNFINISHED,
  });
  const own = applicability.ignoresOwn ? [] : await playedIn(db, unfinished, caller.id);
  const withMatch = own.filter(({ hasOpenMatch }) => applicability.isAboutMatch && hasOpenMatch);
  const narrowest = withMatch.length > 0 ? withMatch : own;
  return narrowest.length > 0 ? narrowest.map(({ tournament }) => tournament) : unfinished;
}

/** For autocomplete, which cannot ask: every tournament that may be meant. */
export async function possibleTournaments(
  services: Services,
  caller: Caller,
  typed: string | undefined,
  applicability: Applicability = { ignoresOwn: true, isCorrection: true },
) {
  const { db } = services.store;
  return typed ? [await named(db, caller.guildId, typed)] : likeliest(db, caller, applicability);
}

async function playedIn(db: Db, tournaments: readonly StoredTournament[], userId: string) {
  const own: { tournament: StoredTournament; hasOpenMatch: boolean }[] = [];
  for (const tournament of tournaments) {
    const [entrant] = await entrantsOfUsers(db, tournament.id, [userId]);
    if (!entrant) continue;
    const hasOpenMatch = (await matchesOfEntrant(db, tournament.id, entrant.id)).some(isInPlay);
    if (hasOpenMatch || !hasLeft(entrant)) own.push({ tournament, hasOpenMatch });
  }
  return own;
}

export async function suggestTournaments(services: Services, guildId: string, typed: string): Promise<Choice[]> {
  const found = await searchTournaments(services.store.db, { guildId, namePart: typed, most: MOST_CHOICES });
  return found.map((one) => {
    const { label, value } = asChoice(one, found);
    return { label: words.choosingTournament.withState({ label, state: words.tournamentState[one.state] }), value };
  });
}
