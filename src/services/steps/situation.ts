import type { Scene } from '../../domain/steps/scene.js';
import { isInPlay } from '../../domain/tournament/match.js';
import {
  isTakingPart,
  PLAYER_STEPS,
  type PlayerStep,
  playerStep,
  pressingMatch,
  type Situation,
} from '../../domain/tournament/player-step.js';
import { isOver, TOURNAMENT_STATES, UNFINISHED_STATES } from '../../domain/tournament/tournament.js';
import type { Db } from '../../storage/database.js';
import { entrantsOfUsers } from '../../storage/tournaments/entrants.js';
import { matchesOfEntrant } from '../../storage/tournaments/matches.js';
import { findReports } from '../../storage/tournaments/reports.js';
import { allStages } from '../../storage/tournaments/stages.js';
import { type StoredTournament, searchTournaments } from '../../storage/tournaments/tournaments.js';
import type { Caller } from '../core/caller.js';
import { formingTeams } from '../entrants/forming-teams.js';
import { fixturesOf } from '../rounds/pairings.js';
import type { Services } from '../services.js';
import { possibleTournaments } from '../tournament-state/choose.js';
import { stageNumbered } from '../tournament-state/find-stage.js';
import { loadScene } from './scene.js';

const MOST_LOOKED_AT = 50;
const MOST_SHOWN = 3;

async function situationIn(db: Db, tournament: StoredTournament, userId: string): Promise<Situation> {
  const { id } = tournament;
  const [entrant] = await entrantsOfUsers(db, id, [userId]);
  const matches = entrant ? await matchesOfEntrant(db, id, entrant.id) : [];
  const match = tournament.state === 'running' ? pressingMatch(matches) : undefined;
  const reports = match ? await findReports(db, id, match.number) : [];
  const invitation = (await formingTeams(db, tournament)).find(({ members }) =>
    members.some((one) => one.id === userId),
  );
  const stage = entrant && stageNumbered(await allStages(db, id), undefined);
  return {
    ...(await fixturesOf(db, tournament, match ? [match] : [])),
    step: playerStep({ tournament, userId, entrant, invitation, stage, matches, reports }),
    entrant,
    reports,
    otherMatches: match ? matches.filter(isInPlay).length - 1 : 0,
  };
}

/** The furthest on of this channel's tournaments, unless they are over and one elsewhere is not. */
function ofStaff(here: readonly StoredTournament[], unfinished: readonly StoredTournament[]) {
  const on = here.filter((one) => !isOver(one));
  const progress = ({ state }: StoredTournament) => TOURNAMENT_STATES.indexOf(state);
  return (on.length > 0 ? on : unfinished).toSorted((a, b) => progress(b) - progress(a))[0] ?? here[0];
}

/** Where the caller stands in the tournaments that most concern them, and for staff the one that they are running. */
export async function whatNow(services: Services, caller: Caller) {
  const { db } = services.store;
  const here = await possibleTournaments(services, caller, undefined, { ignoresOwn: true });
  const search = { guildId: caller.guildId, states: UNFINISHED_STATES, most: MOST_LOOKED_AT };
  const unfinished = await searchTournaments(db, search);
  const nearestFirst = new Map([...here.slice(0, MOST_LOOKED_AT), ...unfinished].map((one) => [one.id, one]));
  const all: Situation[] = [];
  for (const tournament of nearestFirst.values()) all.push(await situationIn(db, tournament, caller.id));

  const urgency = (step: PlayerStep) => PLAYER_STEPS.indexOf(step);
  const isPlaying = all.some(({ step }) => isTakingPart(step));
  // Someone who is playing is not told of the events that they can only watch.
  const concerns = ({ step }: Situation) => isTakingPart(step) || (!caller.isStaff && (!isPlaying || step === 'join'));
  const situations = all
    .filter(concerns)
    .sort((a, b) => urgency(a.step) - urgency(b.step))
    .slice(0, MOST_SHOWN);
  const managed = caller.isStaff ? ofStaff(here, unfinished) : undefined;
  const scene: Scene | undefined = managed && (await loadScene(services, managed.id));
  const shown = caller.isStaff ? [managed?.id] : situations.map(({ tournament }) => tournament.id);
  return { situations, scene, otherEvents: unfinished.filter(({ id }) => !shown.includes(id)).length };
}
