import { Refusal } from '../../domain/refusal.js';
import { gameKey, type Replay } from '../../domain/replays/game.js';
import { isDecided, resultOf, rulesOut, withGames } from '../../domain/replays/series.js';
import { completed, reopened } from '../../domain/tournament/match.js';
import { useGame } from '../../storage/replays/used-games.js';
import type { StoredMatch } from '../../storage/tournaments/matches.js';
import { findReports } from '../../storage/tournaments/reports.js';
import { stageHeadings } from '../../storage/tournaments/stages.js';
import { updateMatch } from '../../storage/tournaments/write-matches.js';
import { words } from '../../text/words.js';
import { logged, saveMatches } from '../matches/save-matches.js';
import type { Change } from '../tournament-state/change.js';
import { stageNumbered } from '../tournament-state/find-stage.js';
import { readBestOf } from '../tournament-state/match-length.js';

/** A game that was taken off this match, as by staff, may be sent again, but then needs the opponent's word. */
async function usedOnce(change: Change, match: StoredMatch, replay: Replay): Promise<Replay> {
  const here = { guildId: change.tournament.guildId, tournamentId: change.id, match: match.number };
  const counted = match.replays?.find((one) => gameKey(one) === gameKey(replay));
  const use = counted ? undefined : await useGame(change.db, here, replay);
  if (use && (use.tournamentId !== change.id || use.match !== match.number))
    throw new Refusal(words.badReplay.used({ game: replay.url, number: use.match, tournament: use.tournament }));
  return use || counted?.wasSetAside ? { ...replay, isVerified: false, wasSetAside: true } : replay;
}

/** Left alone, such a report would stand by itself while its players were playing on. */
async function isReportRuledOut({ db, id }: Change, match: StoredMatch, replays: readonly Replay[]): Promise<boolean> {
  const reports = match.state === 'reported' ? await findReports(db, id, match.number) : [];
  return reports.some(({ claim }) => claim.kind === 'result' && rulesOut(replays, claim.result));
}

/** Adds games to a match in play. Its `result` is what they come to, once they decide it, and is not yet saved. */
export async function countGames(change: Change, before: StoredMatch, games: readonly Replay[]) {
  const sent: Replay[] = [];
  for (const game of games) sent.push(await usedOnce(change, before, game));
  const needsWinner =
    before.bracket !== undefined ||
    stageNumbered(await stageHeadings(change.db, change.id), before.stage).draws === false;
  const rule = { bestOf: await readBestOf(change.db, change.id, before), needsWinner };
  const replays = withGames(before.replays ?? [], sent, rule);
  const result = isDecided(replays, rule) ? resultOf(replays) : null;
  const isReportDropped = !result && (await isReportRuledOut(change, before, replays));
  const match = { ...(isReportDropped ? reopened(before) : before), replays };
  await (isReportDropped ? saveMatches(change, [match]) : updateMatch(change.db, change.id, match));
  if (!result) await change.log({ action: words.replays.loggedGames, match: match.number });
  if (isReportDropped) await change.log({ action: words.replays.loggedDropped, match: match.number });
  const isProved = replays.every(({ isVerified }) => isVerified);
  return { match, result, bestOf: rule.bestOf, isProved, isReportDropped };
}

/** For verified games, which need nobody's Confirm and end any dispute. */
export async function settleByGames(change: Change, match: StoredMatch) {
  const done = { ...completed(match, resultOf(match.replays ?? [])), isForfeitedByLeaving: false };
  await change.log({ action: words.replays.loggedVerified, match: match.number, after: logged(done) });
  const progress = await saveMatches(change, [done]);
  // Read after saving, since the result may have finished the tournament.
  return { tournament: change.tournament, match: done, progress };
}
