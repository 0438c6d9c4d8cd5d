import { isUnplayedSlot } from '../../domain/bracket/advance.js';
import { Refusal } from '../../domain/refusal.js';
import { roundNamer } from '../../domain/rounds/round-namer.js';
import type { Fixtures } from '../../domain/tournament/fixtures.js';
import { roundInPlay } from '../../domain/tournament/league.js';
import { requireStarted } from '../../domain/tournament/life-cycle.js';
import { lineupOf } from '../../domain/tournament/lineup.js';
import { IN_PLAY_STATES, isInPlay, type Match } from '../../domain/tournament/match.js';
import { fateOf, winsAndLosses } from '../../domain/tournament/thresholds.js';
import type { Db } from '../../storage/database.js';
import { closingMatches, findMatches, lastRound, matchesOfEntrant } from '../../storage/tournaments/matches.js';
import { findReports } from '../../storage/tournaments/reports.js';
import { stageHeadings } from '../../storage/tournaments/stages.js';
import { liveThreads } from '../../storage/tournaments/threads.js';
import type { StoredTournament } from '../../storage/tournaments/tournaments.js';
import { words } from '../../text/words.js';
import type { Caller } from '../core/caller.js';
import { findEntrant, ownEntrant } from '../entrants/find.js';
import { lateEntryRoute } from '../entrants/late-entry.js';
import { showdownNames } from '../links/linked.js';
import { playableGames } from '../replays/play-links.js';
import type { Services } from '../services.js';
import { stageNumbered } from '../tournament-state/find-stage.js';
import { readLengths } from '../tournament-state/match-length.js';
import { rosterFor } from '../tournament-state/match-lines.js';

/** Enough to hold the last match of each side of a bracket, which is all that naming its rounds takes. */
const CLOSING_MATCHES = 8;

export async function fixturesOf(db: Db, tournament: StoredTournament, matches: readonly Match[]): Promise<Fixtures> {
  const roster = await rosterFor({ db, tournament }, matches);
  const entrants = [...roster.values()];
  const linked = await showdownNames(
    db,
    entrants.flatMap(({ users }) => users),
  );
  const named = entrants.map(
    ({ id, ...team }) =>
      [
        id,
        lineupOf(team)
          .flatMap((user) => linked.get(user) ?? [])
          .join(', '),
      ] as const,
  );
  const closing: Match[] = [];
  for (const stage of new Set(matches.filter(({ bracket }) => bracket).map((match) => match.stage)))
    closing.push(...(await closingMatches(db, tournament.id, { stage, most: CLOSING_MATCHES })));
  return {
    tournament,
    matches,
    roster,
    showdownNames: new Map(named.filter(([, names]) => names !== '')),
    roundName: roundNamer(closing),
    lengthOf: await readLengths(db, tournament.id, matches),
  };
}

/** The round asked for. Otherwise the one being played, or in a bracket whatever is open. */
export async function pairingsOf(
  services: Services,
  tournament: StoredTournament,
  asked: { stage?: number; round?: number },
) {
  const { db } = services.store;
  requireStarted(tournament);
  const stage = stageNumbered(await stageHeadings(db, tournament.id), asked.stage);
  const last = await lastRound(db, tournament.id, stage.number);
  if (asked.round !== undefined && asked.round > last) {
    throw new Refusal(words.pairingList.noSuchRound({ name: tournament.name, round: asked.round, last }));
  }
  const open =
    asked.round === undefined
      ? await findMatches(db, tournament.id, { stage: stage.number, states: IN_PLAY_STATES })
      : [];
  if (stage.kind === 'bracket' && open.length > 0) return fixturesOf(db, tournament, open);
  const isWholeBracket = stage.kind === 'bracket' && asked.round === undefined;
  const matches = await findMatches(db, tournament.id, {
    stage: stage.number,
    round: isWholeBracket ? undefined : (asked.round ?? roundInPlay(stage, open, last)),
  });
  return fixturesOf(
    db,
    tournament,
    matches.filter((match) => !isUnplayedSlot(match)),
  );
}

/** What an entrant has to play. With nothing open: the bracket match that they wait in, else their last. */
export async function matchOf(
  services: Services,
  caller: Caller,
  tournament: StoredTournament,
  player: string | undefined,
) {
  const { db } = services.store;
  const source = { db, tournament };
  requireStarted(tournament);
  const entrant =
    player === undefined
      ? await ownEntrant(source, caller, words.pairingList.seeAnothersMatch)
      : await findEntrant(source, player);
  const all = await matchesOfEntrant(db, tournament.id, entrant.id);
  const open = all.filter(isInPlay);
  const matches = open.length > 0 ? open : all.slice(-1);
  const [first] = open;
  const stage = stageNumbered(await stageHeadings(db, tournament.id), matches[0]?.stage);
  const threads = first ? await liveThreads(db, tournament.id, first.number) : [];
  return {
    ...(await fixturesOf(db, tournament, matches)),
    entrant,
    stage,
    fate: fateOf(stage, winsAndLosses(all.filter((match) => match.stage === stage.number)).get(entrant.id)),
    wayIn: all.length === 0 && entrant.status !== 'active' ? await lateEntryRoute(db, tournament, entrant) : null,
    isOwn: entrant.users.includes(caller.id),
    reports: first ? await findReports(db, tournament.id, first.number) : [],
    games: await playableGames(services, tournament, open),
    threadId: threads[0]?.threadId ?? null,
  };
}

/** For staff: what still needs a result, or only what is disputed. */
export async function openMatchesOf(services: Services, tournament: StoredTournament, isDisputedOnly: boolean) {
  const { db } = services.store;
  requireStarted(tournament);
  const matches = await findMatches(db, tournament.id, { states: isDisputedOnly ? ['disputed'] : IN_PLAY_STATES });
  return {
    ...(await fixturesOf(db, tournament, matches)),
    reports: await findReports(db, tournament.id),
    isDisputedOnly,
  };
}
