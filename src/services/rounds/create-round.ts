import { at } from '../../domain/basics/lists.js';
import { parseTables } from '../../domain/claims/tables.js';
import type { RoundOrder } from '../../domain/pairing/next-round.js';
import { minutesOfRound } from '../../domain/rounds/clock.js';
import { dueEvery, requireLeagueOptions } from '../../domain/rounds/league-dates.js';
import type { OpenedRound } from '../../domain/rounds/opened-round.js';
import { requirePairable } from '../../domain/rounds/readiness.js';
import { asRuleName } from '../../domain/settings/stage.js';
import { isOpenForEntry } from '../../domain/tournament/tournament.js';
import { saveStage } from '../../storage/tournaments/stages.js';
import type { StoredTournament } from '../../storage/tournaments/tournaments.js';
import { saveSeeds } from '../../storage/tournaments/write-entrants.js';
import type { Caller } from '../core/caller.js';
import { closeCheckin } from '../entrants/checkin.js';
import { formingTeams } from '../entrants/forming-teams.js';
import { ratingsOf } from '../rankings/seeding.js';
import type { Services } from '../services.js';
import { type Change, changeTournament } from '../tournament-state/change.js';
import type { StoredPlay } from '../tournament-state/read-play.js';
import type { Snapshot } from '../tournament-state/snapshot.js';
import { openRound, plainOrder } from './open-round.js';
import { openingPlay } from './opening.js';

export interface RoundInput {
  readonly format?: string;
  readonly matchSize?: number;
  readonly minutes?: number;
  readonly pairings?: string;
  readonly all?: boolean;
  /** How far apart a league's rounds fall due. */
  readonly days?: number;
  readonly allowRematches?: boolean;
  /** From a button: the last match when it was posted, so that an old one pairs nothing. It repeats the timer. */
  readonly afterMatch?: number;
}

/** Where there is no round to make, nothing has changed, and the caller decides what follows. */
type RoundAttempt =
  | ({ readonly kind: 'opened' } & OpenedRound)
  | { readonly kind: 'dead-end'; readonly tournament: StoredTournament; readonly rematches: number }
  | { readonly kind: 'rounds-played' | 'too-few'; readonly tournament: StoredTournament };

/** Works out the next round, and saves nothing. */
export async function planRound(services: Services, caller: Caller | null, snapshot: Snapshot, input: RoundInput) {
  const { tournament } = snapshot;
  requireLeagueOptions(input);
  requirePairable(snapshot, input.afterMatch);
  const ratings = await ratingsFor(services, snapshot, input.format);
  const forming = isOpenForEntry(tournament) ? await formingTeams(services.store.db, tournament) : [];
  const play = isOpenForEntry(tournament) ? openingPlay(caller, snapshot, ratings, forming) : snapshot.play;
  const plan = await services.engine.nextRound({ ...plainOrder(snapshot, play, ratings), ...asked(play, input) });
  return { plan, play, forming };
}

/** Pairs outside any transaction, and saves only if the tournament is still as the snapshot has it. */
export async function pairSnapshot(
  services: Services,
  caller: Caller | null,
  snapshot: Snapshot,
  input: RoundInput,
): Promise<RoundAttempt> {
  const { tournament } = snapshot;
  const { plan, play, forming } = await planRound(services, caller, snapshot, input);
  if (plan.kind === 'over') return { kind: plan.reason, tournament };
  if (plan.kind === 'dead-end') return { ...plan, tournament };

  const rounds = await services.engine.plannedRounds(at(play.stages, play.stages.length - 1));
  return changeTournament(services, caller, tournament, async (change) => {
    if (isOpenForEntry(tournament)) await closeEntry(change, play);
    if (forming.length > 0) await change.announce({ kind: 'teams-left-out' });
    if (input.minutes !== undefined) change.update({ roundMinutes: input.minutes || null });
    const { days, all } = input;
    // The length of one round is not that of a whole league.
    const minutes = days ? null : minutesOfRound(all ? { ...tournament, roundLength: null } : tournament, input);
    const matches = days ? dueEvery(plan.matches, days, change.now) : plan.matches;
    return { kind: 'opened', ...(await openRound(change, { matches, minutes, rounds, play })) };
  });
}

/** Only seeding and a plugin's pairing read ratings, and they are costly to look up for a large field. */
export async function ratingsFor(services: Services, { tournament, play }: Snapshot, typedFormat?: string) {
  const format = asRuleName(typedFormat ?? at(play.stages, play.stages.length - 1).format);
  const isPlugin = services.engine.formats().some(({ name, isPlugin }) => isPlugin && name === format);
  const isSeeding = isOpenForEntry(tournament) && !tournament.hasFixedSeeds;
  return isPlugin || isSeeding ? ratingsOf(services, tournament.rankingId, play.entrants) : new Map<string, number>();
}

function asked(play: StoredPlay, input: RoundInput): Partial<RoundOrder> {
  const playing = play.entrants.filter(({ status }) => status === 'active');
  return {
    format: input.format === undefined ? null : asRuleName(input.format),
    matchSize: input.matchSize ?? null,
    fixed: input.pairings === undefined ? [] : parseTables(input.pairings, playing),
    all: input.all ?? false,
    allowRematches: input.allowRematches ?? false,
  };
}

async function closeEntry(change: Change, play: StoredPlay): Promise<void> {
  if (change.tournament.state === 'checkin') await closeCheckin(change);
  change.move('start');
  await saveSeeds(change.db, change.id, play.entrants);
  await saveStage(change.db, change.id, at(play.stages, 0));
}
