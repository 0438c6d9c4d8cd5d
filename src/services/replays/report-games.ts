import { at, sum } from '../../domain/basics/lists.js';
import { resultsAgree } from '../../domain/claims/score.js';
import { Refusal } from '../../domain/refusal.js';
import type { FinishedGame, Replay } from '../../domain/replays/game.js';
import { recognise, replayOf } from '../../domain/replays/identify.js';
import { isRepeat, resultOf } from '../../domain/replays/series.js';
import { completed, isInPlay } from '../../domain/tournament/match.js';
import { ownScore, requireReportable, requireSelfReporting } from '../../domain/tournament/reporting.js';
import { plainMatchText } from '../../domain/tournament/roster.js';
import { entrantsAt } from '../../domain/tournament/table-result.js';
import { gameLinksIn, hasAddress, withoutAddresses } from '../../game-sites/index.js';
import type { StoredEntrant } from '../../storage/tournaments/entrants.js';
import { matchesOfEntrant } from '../../storage/tournaments/matches.js';
import type { StoredTournament } from '../../storage/tournaments/tournaments.js';
import { words } from '../../text/words.js';
import type { Caller } from '../core/caller.js';
import { ownEntrant } from '../entrants/find.js';
import { submitClaim } from '../matches/claims.js';
import type { MatchRef } from '../matches/ruling.js';
import { openMatchOf, type ReportInput, reportResult } from '../results/report.js';
import type { Services } from '../services.js';
import { type Change, changeTournament } from '../tournament-state/change.js';
import { chooseTournament } from '../tournament-state/choose.js';
import { requireMatch, rosterFor } from '../tournament-state/match-lines.js';
import { countGames, settleByGames } from './count-games.js';
import { identitiesAt } from './identities.js';
import { readGames } from './read-games.js';

/** A player's report: by its games where it has links, which may also stand in the score, and otherwise by their word. */
export async function sendReport(
  services: Services,
  caller: Caller,
  id: number,
  input: ReportInput & { replay?: string },
) {
  const { replay, score = '', order, place } = input;
  const hasLinkInScore = hasAddress(score);
  if (replay === undefined && !hasLinkInScore) return reportResult(services, caller, id, input);
  if (order !== undefined || place !== undefined) throw new Refusal(words.badReplay.withPlaces);
  const links = gameLinksIn([replay, hasLinkInScore ? score : ''].join(' ').trim(), services.gameSites);
  const stated = hasLinkInScore ? /\b\d{1,2}-\d{1,2}(-\d)?\b/.exec(withoutAddresses(score))?.[0] : input.score;
  await requirePlayer(services, caller, await chooseTournament(services, caller, id));
  const games = await readGames(services, links);
  return changeTournament(services, caller, id, (change) =>
    reportGames(change, caller, games, { ...input, score: stated }),
  );
}

/** So that nobody but a player makes the bot ask a site for anything. */
async function requirePlayer({ store: { db } }: Services, caller: Caller, tournament: StoredTournament) {
  requireSelfReporting(tournament);
  await ownEntrant({ db, tournament }, caller);
}

async function reportGames(change: Change, caller: Caller, games: readonly FinishedGame[], input: ReportInput) {
  requireSelfReporting(change.tournament);
  const entrant = await ownEntrant(change, caller);
  const before =
    input.match === undefined
      ? ((await matchOfGames(change, entrant, games)) ?? (await openMatchOf(change, caller, entrant)))
      : await requireMatch(change, input.match);
  const { number } = before;
  const roster = await rosterFor(change, [before]);
  requireReportable(change.tournament, { match: before, roster }, entrant.id);
  if (before.entrants.length !== 2) throw new Refusal(words.badReplay.notOfTwo({ number }));

  // A match that version 0.1 opened or exported does not say when.
  const opened = { number, openedAt: before.openedAt ?? change.tournament.createdAt };
  const sent: Replay[] = [];
  for (const game of games)
    sent.push(replayOf(game, await identitiesAt(change.db, game, entrantsAt({ match: before, roster })), opened));
  const { match, result, bestOf, isProved, isReportDropped } = await countGames(change, before, sent);
  if (!(result && isProved) && isRepeat(before.replays ?? [], sent, result !== null))
    throw new Refusal(words.badReplay.counted({ game: at(sent, 0).url, number }));
  const tally = resultOf(match.replays);
  if (input.score !== undefined && !resultsAgree(ownScore(match, entrant.id, input.score), tally))
    throw new Refusal(words.badReplay.scoreDiffers({ match: plainMatchText(completed(match, tally), roster) }));

  if (result && isProved) return { kind: 'complete', roster, ...(await settleByGames(change, match)) } as const;
  if (!result)
    return { kind: 'under-way', tournament: change.tournament, roster, match, bestOf, isReportDropped } as const;
  const accounts = [...new Set(games.flatMap(({ players }) => players.map(({ name }) => name)))];
  const claimed = { entrant: entrant.id, userId: caller.id, proof: input.proof };
  return {
    ...(await submitClaim(change, { match, roster }, { ...claimed, claim: { kind: 'result', result } })),
    accounts,
  };
}

/** Of several open matches, as in a league, the one whose entrants the games fit best. */
async function matchOfGames(change: Change, entrant: StoredEntrant, games: readonly FinishedGame[]) {
  const own = await matchesOfEntrant(change.db, change.id, entrant.id);
  const open = own.filter((match) => isInPlay(match) && match.entrants.length === 2);
  if (open.length < 2) return undefined;
  const roster = await rosterFor(change, open);
  const fits = [];
  for (const match of open) {
    const weights = [];
    for (const game of games)
      weights.push(recognise(game, await identitiesAt(change.db, game, entrantsAt({ match, roster })))?.weight ?? 0);
    fits.push({ match, weight: sum(weights) });
  }
  fits.sort((a, b) => b.weight - a.weight);
  return at(fits, 0).weight > at(fits, 1).weight ? at(fits, 0).match : undefined;
}

/** A match's games with their passwords, for its players and staff. */
export async function privateReplays(services: Services, caller: Caller, ref: MatchRef) {
  const source = { db: services.store.db, tournament: await chooseTournament(services, caller, ref.tournament) };
  const match = await requireMatch(source, ref.match);
  const roster = await rosterFor(source, [match]);
  if (!caller.isStaff && !entrantsAt({ match, roster }).some(({ users }) => users.includes(caller.id)))
    throw new Refusal(words.replays.onlyPlayers({ number: match.number }));
  if (!match.replays) throw new Refusal(words.replays.none({ number: match.number }));
  return { tournament: source.tournament, match, roster };
}
