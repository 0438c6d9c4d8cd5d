import { setImmediate as nextTurn, setTimeout as sleep } from 'node:timers/promises';
import type { Obstacle } from '../../discord/obstacle.js';
import { markingLast } from '../../domain/basics/lists.js';
import { isVerified } from '../../domain/replays/series.js';
import type { News } from '../../domain/tournament/news.js';
import { isOpenForEntry } from '../../domain/tournament/tournament.js';
import { formingTeams } from '../../services/entrants/forming-teams.js';
import { lateEntryRoute } from '../../services/entrants/late-entry.js';
import { podiumPicture } from '../../services/pictures/tournament.js';
import { storedRatingChanges } from '../../services/rankings/rating-changes.js';
import { playableGames } from '../../services/replays/play-links.js';
import { expectRound } from '../../services/rounds/expect-round.js';
import { fixturesOf, openMatchesOf } from '../../services/rounds/pairings.js';
import { newsJob } from '../../services/tournament-state/job-kinds.js';
import { overviewOf } from '../../services/tournaments/overview.js';
import { standingsPage } from '../../services/tournaments/standings.js';
import { rosterOf } from '../../storage/tournaments/entrants.js';
import { findMatch, matchesNumbered } from '../../storage/tournaments/matches.js';
import { findProofs, findReports } from '../../storage/tournaments/reports.js';
import { matchOfThread } from '../../storage/tournaments/threads.js';
import type { StoredTournament } from '../../storage/tournaments/tournaments.js';
import { type Message, withoutFiles } from '../../views/message.js';
import { gamesDecidedNews, gamesReadyNews } from '../../views/replays/hosted-games.js';
import { calledOffNews } from '../../views/series/series.js';
import { announcementNews } from '../../views/signup/describe.js';
import { cutMadeNews, startLateNews, startPutOffNews, tooFewNews } from '../../views/tournaments/automatic-news.js';
import { clockNews } from '../../views/tournaments/clock-news.js';
import { deadEndNews, entrantNews, roundCompleteNews } from '../../views/tournaments/entrant-news.js';
import { matchNews, reportsExtendedNews, staffCalledNews, timeNews } from '../../views/tournaments/match-news.js';
import { entrantsIn } from '../../views/tournaments/names.js';
import { disputeView } from '../../views/tournaments/open-matches.js';
import { finalStandingsView } from '../../views/tournaments/standings.js';
import { leftOutNews } from '../../views/tournaments/team.js';
import type { JobTools } from '../handler.js';
import { givingUpPost, handleFor, staffOf } from './posting.js';

/** Two of the largest uploads are as much as Discord takes in one request. */
const MOST_PROOFS = 2;
const MANY_MATCHES = 500;
const PAUSE_MS = 100;

/** News that has been overtaken, such as a dispute that is settled already, gives no message. */
async function messagesFor(
  { services, channels }: JobTools,
  tournament: StoredTournament,
  news: News,
): Promise<Iterable<Message>> {
  const { db } = services.store;
  const staff = await staffOf(services, tournament);
  switch (news.kind) {
    case 'matches': {
      // For a round of thousands each step takes a while, as did storing it, so commands get time in between.
      const pause = () => news.matches.length > MANY_MATCHES && sleep(PAUSE_MS);
      await pause();
      const matches = await matchesNumbered(db, tournament.id, news.matches);
      await pause();
      const fixtures = await fixturesOf(db, tournament, matches);
      await pause();
      const [stood] = news.topic === 'stood' ? news.matches : [];
      return matchNews(news.topic, fixtures, stood ? await storedRatingChanges(db, tournament, stood) : []);
    }
    case 'clock': {
      const matches = await matchesNumbered(db, tournament.id, news.matches);
      return clockNews(news.topic, await fixturesOf(db, tournament, matches), staff);
    }
    case 'entrants':
      return entrantNews(
        news.topic,
        tournament,
        entrantsIn(await rosterOf(db, tournament.id, news.entrants), news.entrants),
      );
    case 'games': {
      const fixtures = await fixturesOf(db, tournament, await matchesNumbered(db, tournament.id, news.matches));
      return gamesReadyNews({ ...fixtures, games: await playableGames(services, tournament, fixtures.matches) });
    }
    case 'games-decided': {
      const match = await findMatch(db, tournament.id, news.match);
      if (!match || !isVerified(match)) return [];
      const ratings = await storedRatingChanges(db, tournament, match.number);
      return [gamesDecidedNews({ ...(await fixturesOf(db, tournament, [match])), match }, ratings)];
    }
    case 'announcement': {
      const roster = await rosterOf(db, tournament.id, news.entrants);
      return announcementNews(tournament, news.text, entrantsIn(roster, news.entrants));
    }
    case 'dispute': {
      const match = await findMatch(db, tournament.id, news.match);
      if (match?.state !== 'disputed') return [];
      const reports = await findReports(db, tournament.id, match.number);
      const proofs = await findProofs(db, tournament.id, match.number, MOST_PROOFS);
      return [disputeView({ ...(await fixturesOf(db, tournament, [match])), match, reports, proofs, staff })];
    }
    case 'staff-called': {
      const match = await findMatch(db, tournament.id, news.match);
      const call = { ...news, staff, isInThread: (await matchOfThread(db, news.channelId)) !== undefined };
      return match ? [staffCalledNews(await fixturesOf(db, tournament, [match]), match, call)] : [];
    }
    case 'time':
      return isOpenForEntry(tournament) ? [] : timeNews(await openMatchesOf(services, tournament, false), staff);
    case 'round-complete': {
      const overview = await overviewOf(services, tournament);
      const isCurrent = tournament.state === 'running' && overview.round === news.round;
      if (isCurrent) await expectRound(services, tournament.id);
      return isCurrent ? [roundCompleteNews(overview, staff)] : [];
    }
    case 'teams-left-out':
      return leftOutNews(tournament, await formingTeams(db, tournament), await lateEntryRoute(db, tournament));
    case 'dead-end':
      return [deadEndNews(await overviewOf(services, tournament), staff)];
    case 'reports-extended': {
      const matches = await matchesNumbered(db, tournament.id, news.matches);
      return reportsExtendedNews(await fixturesOf(db, tournament, matches), news.earliest);
    }
    case 'too-few':
      return tournament.state === 'finished' ? [tooFewNews(tournament)] : [];
    case 'called-off':
      return tournament.state === 'cancelled' ? [calledOffNews(tournament, news.reason)] : [];
    case 'start-late':
      return [startLateNews(tournament, news.startsAt)];
    case 'start-put-off':
      return startPutOffNews(tournament);
    case 'cut-made': {
      const level = entrantsIn(await rosterOf(db, tournament.id, news.decidedBySeed), news.decidedBySeed);
      return [cutMadeNews(tournament, { ...news, decidedBySeed: level })];
    }
    case 'finished': {
      if (tournament.state !== 'finished') return [];
      const podium = await podiumPicture(services, tournament, channels.language);
      return [
        {
          ...finalStandingsView(await standingsPage(services, tournament, { page: 1 })),
          files: podium ? [podium] : [],
        },
      ];
    }
  }
}

/** What a message's files may be to blame for, and what its words may be. Anything else meets the next message too. */
const OF_FILES: readonly Obstacle[] = ['file-refused', 'no-permission', 'refused'];
const OF_WORDS: readonly Obstacle[] = ['filtered', 'malformed', 'refused'];

export const postNews = handleFor(newsJob, async (job, tournament) => {
  const { channels, payload, nonce, saveProgress } = job;
  const messages = await messagesFor(job, tournament, payload.news);
  let { sent = 0, isBare = false } = payload;
  let passed = 0;
  for (const { item: message, isLast } of markingLast(messages)) {
    // Even a message that an earlier try posted is worded on the way past it.
    if (passed < sent) await nextTurn();
    while (passed === sent) {
      const obstacle = await channels
        .post(tournament.channelId, isBare ? withoutFiles(message) : message, `${nonce}-${sent}${isBare ? '-' : ''}`)
        .then(() => undefined, givingUpPost(job, tournament));
      if (obstacle && !isBare && message.files?.length && OF_FILES.includes(obstacle)) isBare = true;
      else if (isLast || (obstacle && !OF_WORDS.includes(obstacle))) return;
      else sent++;
      await saveProgress({ ...payload, sent, isBare });
    }
    passed++;
  }
});
