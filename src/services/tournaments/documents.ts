import { groupBy, highest, indexBy } from '../../domain/basics/lists.js';
import { isSpareReset, withSpareReset } from '../../domain/bracket/spare-reset.js';
import { plainName, standInName } from '../../domain/people/namesakes.js';
import { withClocksStarted } from '../../domain/rounds/league-dates.js';
import { settingsIn } from '../../domain/settings/setting.js';
import { TOURNAMENT_SETTINGS } from '../../domain/settings/tournament.js';
import type { Member } from '../../domain/tournament/entrant.js';
import { aloneInvitation } from '../../domain/tournament/invitation.js';
import { importedState } from '../../domain/tournament/life-cycle.js';
import { isInPlay } from '../../domain/tournament/match.js';
import { hasLeft } from '../../domain/tournament/roster.js';
import type { TournamentRecord } from '../../files/tournament/record.js';
import { readTournamentTask, writeTournamentTask } from '../../files/tournament-tasks.js';
import { lockGuild } from '../../storage/guilds.js';
import { useGame } from '../../storage/replays/used-games.js';
import type { StoredEntrant } from '../../storage/tournaments/entrants.js';
import { insertInvitation } from '../../storage/tournaments/invitations.js';
import { findReports, saveReport } from '../../storage/tournaments/reports.js';
import { saveStage } from '../../storage/tournaments/stages.js';
import type { StoredTournament } from '../../storage/tournaments/tournaments.js';
import { insertEntrants } from '../../storage/tournaments/write-entrants.js';
import { insertMatches } from '../../storage/tournaments/write-matches.js';
import { words } from '../../text/words.js';
import type { Caller } from '../core/caller.js';
import { write } from '../core/write.js';
import { tellEntrantsApart } from '../entrants/entrant-tags.js';
import { waitingAlone } from '../entrants/forming-teams.js';
import { windClocks } from '../matches/match-clocks.js';
import { armReportTimer } from '../matches/report-timer.js';
import { chooseRanking } from '../rankings/choose-ranking.js';
import type { Services } from '../services.js';
import { recordedAnswers, storeAnswers } from '../signup/records.js';
import { byesRequestedFor, comingRound } from '../tournament-state/coming-round.js';
import { openGamesJob, placingsJob } from '../tournament-state/job-kinds.js';
import { loadSnapshot } from '../tournament-state/snapshot.js';
import { beginTournament, freeName } from './create.js';
import { lineupsByMatch, recordedLineups } from './recorded-lineups.js';

export async function exportTournament(services: Services, id: number, file: { as: 'json' | 'csv'; maxBytes: number }) {
  const { tournament, play } = await loadSnapshot(services, id);
  const reports = await findReports(services.store.db, id);
  // Reports are read a moment later than the matches, and must not contradict them.
  const reported = new Set(
    play.matches.filter(({ state }) => state === 'reported' || state === 'disputed').map(({ number }) => number),
  );
  const matches = play.matches.filter((match) => !isSpareReset(match));
  const alone = await waitingAlone(services.store.db, tournament);
  const lineups = [
    ...play.entrants.flatMap(({ earlierLineups = [] }) => earlierLineups),
    ...play.entrants,
    { members: alone },
  ];
  const record: TournamentRecord = {
    name: tournament.name,
    state: tournament.state,
    settings: settingsIn(TOURNAMENT_SETTINGS, tournament),
    play: { ...play, matches },
    extras: {
      userNames: userNamesOf(lineups.flatMap(({ members }) => members)),
      checkedIn: play.entrants.filter(({ isCheckedIn }) => isCheckedIn).map((entrant) => entrant.id),
      waitingAlone: alone.map((member) => member.id),
      drawn: play.entrants.filter(({ isDrawn }) => isDrawn).map((entrant) => entrant.id),
      lineups: recordedLineups(play),
      answers: await recordedAnswers(services.store.db, tournament),
      requestedByes: byesRequestedFor(play),
      unrated: matches.filter(({ isRated }) => !isRated).map(({ number }) => number),
      // On an open match it marks a replay, which holds up no round.
      completedAt: Object.fromEntries(
        matches.flatMap(({ number, result, bracket, completedAt }) =>
          completedAt && (result || !bracket) ? [[number, completedAt]] : [],
        ),
      ),
      openedAt: Object.fromEntries(
        matches.filter(isInPlay).flatMap(({ number, openedAt }) => (openedAt ? [[number, openedAt]] : [])),
      ),
      reports: reports
        .filter(({ match }) => reported.has(match))
        .map(({ match, entrant, userId, claim }) => ({ match, entrant, user: userId, claim })),
    },
  };
  return services.workers.run(writeTournamentTask, { record, ...file });
}

/** The latest name of each, though a stand-in never displaces a real one. */
function userNamesOf(members: readonly Member[]): Record<string, string> {
  const names: Record<string, string> = {};
  for (const { id, name } of members) if (!(id in names) || name !== standInName(id)) names[id] = name;
  return names;
}

export async function importTournament(services: Services, caller: Caller, bytes: Buffer): Promise<StoredTournament> {
  const record = await services.workers.run(readTournamentTask, bytes);
  if (record.state === 'running') await services.engine.rehearse(record.play);
  return storeRecord(services, caller, record);
}

/** Unrated, so that matches which this server has already counted do not count twice. */
function storeRecord(services: Services, caller: Caller, record: TournamentRecord): Promise<StoredTournament> {
  const { settings, play, extras } = record;
  return write(services, caller, async (tx) => {
    await lockGuild(tx.db, caller.guildId);
    const change = await beginTournament(tx, caller, {
      ...settings,
      name: await freeName(tx.db, caller.guildId, record.name),
      state: importedState(record.state, play.matches.length),
      rankingId: (await chooseRanking(tx.db, caller.guildId, null)).id,
      isRated: false,
      hasFixedSeeds: play.entrants.length > 0,
    });
    for (const stage of play.stages) await saveStage(tx.db, change.id, stage);
    await insertEntrants(tx.db, change.id, storedEntrants(record));
    await storeAnswers(tx.db, change.id, record);
    await tellEntrantsApart(tx.db, change.id, play.entrants.map(plainName));
    for (const id of extras.waitingAlone ?? [])
      await insertInvitation(tx.db, change.id, aloneInvitation({ id, name: extras.userNames[id] ?? standInName(id) }));
    const unrated = new Set(extras.unrated);
    const gone = new Set<string | null>(play.entrants.filter(hasLeft).map(({ id }) => id));
    const lineups = lineupsByMatch(extras.lineups ?? []);
    const matches = withSpareReset(play).map((match) => ({
      ...withClocksStarted(match, tx.now),
      isRated: !unrated.has(match.number),
      lineups: lineups.get(match.number),
      openedAt: extras.openedAt?.[match.number] ?? null,
      completedAt: extras.completedAt[match.number] ?? (match.result && tx.now),
      isForfeitedByLeaving: match.result?.outcome === 'forfeit' && match.entrants.some((id) => gone.has(id)),
    }));
    await insertMatches(tx.db, change.id, matches);
    for (const { number, replays = [] } of matches)
      for (const game of replays)
        await useGame(tx.db, { guildId: caller.guildId, tournamentId: change.id, match: number }, game);
    await windClocks(change, matches);
    for (const { user, ...report } of extras.reports) {
      await armReportTimer(change, await saveReport(tx.db, change.id, { ...report, userId: user }));
    }
    if (record.state === 'finished') await change.queue(placingsJob, { tournamentId: change.id });
    if (change.tournament.clock !== null) await change.queue(openGamesJob, { tournamentId: change.id });
    await change.log({ action: words.tournamentAdmin.loggedImport });
    return change.tournament;
  });
}

function storedEntrants({ play, extras }: TournamentRecord): StoredEntrant[] {
  // A later entrant's id and seed come from their position, so positions start above every id and seed in use.
  const taken = play.entrants.map(({ id, seed }) => Math.max(seed, Number(/^e(\d{1,9})$/.exec(id)?.[1] ?? 0)));
  const offset = Math.max(0, highest(taken) - play.entrants.length);
  const checkedIn = new Set(extras.checkedIn);
  const drawn = new Set(extras.drawn);
  const byes = indexBy(extras.requestedByes, ({ entrant }) => entrant);
  const round = comingRound(play);
  const lineups = groupBy(extras.lineups ?? [], ({ entrant }) => entrant);
  return play.entrants.map((entrant, index) => {
    const bye = byes.get(entrant.id);
    const lineupOf = ({ users, guestName }: { users: readonly string[]; guestName?: string }) => ({
      members: users.map((id) => ({ id, name: extras.userNames[id] ?? entrant.name })),
      formerMembers: [],
      ...(guestName !== undefined && { guestName }),
    });
    return {
      ...entrant,
      ...lineupOf(entrant),
      earlierLineups: lineups.get(entrant.id)?.map(lineupOf),
      position: offset + index + 1,
      ...(drawn.has(entrant.id) && { isDrawn: true }),
      isCheckedIn: checkedIn.has(entrant.id),
      requestedBye: bye ? { points: bye.points, ...round } : null,
    };
  });
}
