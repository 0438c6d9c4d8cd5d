import { Refusal } from '../../domain/refusal.js';
import { isFor, type Playable } from '../../domain/replays/hosted-game.js';
import { attendanceOf } from '../../domain/rounds/attendance.js';
import { isInPlay, type Match } from '../../domain/tournament/match.js';
import { entrantsAt } from '../../domain/tournament/table-result.js';
import { lichess } from '../../game-sites/lichess.js';
import { originOf } from '../../game-sites/site.js';
import { findLinks } from '../../storage/links/links.js';
import { findHostedGames } from '../../storage/replays/hosted-games.js';
import { matchesOfEntrant } from '../../storage/tournaments/matches.js';
import type { StoredTournament } from '../../storage/tournaments/tournaments.js';
import { listed } from '../../text/listed.js';
import { words } from '../../text/words.js';
import type { Caller } from '../core/caller.js';
import { ownEntrant } from '../entrants/find.js';
import { noteArrival } from '../results/no-show.js';
import type { Services } from '../services.js';
import { changeTournament } from '../tournament-state/change.js';
import { requireMatch, rosterFor } from '../tournament-state/match-lines.js';

/** The Lichess games that wait for the players of these matches. */
export async function playableGames(
  { store, gameSites }: Services,
  tournament: StoredTournament,
  matches: readonly Match[],
): Promise<Playable[]> {
  if (tournament.clock === null || tournament.state !== 'running') return [];
  const only = matches.length === 1 ? matches[0]?.number : undefined;
  const games = new Map((await findHostedGames(store.db, tournament.id, only)).map((game) => [game.match, game]));
  return matches.flatMap((match) => {
    const game = games.get(match.number);
    if (!game || game.step === 'held' || !isFor(game, match)) return [];
    return { match, order: game.order, url: `${originOf(gameSites, lichess)}/${game.gameId}` };
  });
}

/** For the Play button: the caller's games, or why they have none. */
export async function ownGames(services: Services, caller: Caller, tournament: StoredTournament, asked?: number) {
  const source = { db: services.store.db, tournament };
  const entrant = await ownEntrant(source, caller);
  const matches = (await matchesOfEntrant(source.db, tournament.id, entrant.id)).filter(
    (match) => isInPlay(match) && match.entrants.length === 2 && match.number === (asked ?? match.number),
  );
  const roster = await rosterFor(source, matches);
  const games = await playableGames(services, tournament, matches);
  // Whoever opens their game is there for it.
  const awaited = games.find(({ match }) => attendanceOf(tournament, match))?.match;
  if (awaited) {
    await changeTournament(services, caller, tournament.id, async (change) =>
      noteArrival(change, await requireMatch(change, awaited.number), entrant.id),
    );
  }
  if (games.length > 0) return { tournament, roster, games };

  const [match] = matches;
  const sides = match ? entrantsAt({ match, roster }) : [];
  const isOn = tournament.clock !== null && tournament.state === 'running';
  if (!isOn || match?.state !== 'open' || sides.some(({ users }) => users.length !== 1))
    throw new Refusal(words.hostedGame.noMatch({ tournament: tournament.name }));
  const links = await findLinks(source.db, 'lichess', { users: sides.flatMap(({ users }) => users) });
  const unlinked = sides.filter(({ users }) => !links.some(({ userId }) => users.includes(userId)));
  if (unlinked.length === 0) throw new Refusal(words.hostedGame.notYet({ number: match.number }));
  throw new Refusal(
    words.hostedGame.unlinked({ number: match.number, names: listed(unlinked.map(({ name }) => name)) }),
  );
}
