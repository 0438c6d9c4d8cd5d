import type { Member } from '../../domain/tournament/entrant.js';
import { benchOf, lineupOf } from '../../domain/tournament/lineup.js';
import { hasBeenPlayed, isInPlay } from '../../domain/tournament/match.js';
import { deleteAnswers } from '../../storage/tournaments/answers.js';
import type { StoredEntrant } from '../../storage/tournaments/entrants.js';
import { matchesOfEntrant } from '../../storage/tournaments/matches.js';
import { allStages, saveStage } from '../../storage/tournaments/stages.js';
import { liveThreads } from '../../storage/tournaments/threads.js';
import { deleteEntrants, insertEntrants } from '../../storage/tournaments/write-entrants.js';
import { updateMatch } from '../../storage/tournaments/write-matches.js';
import { enqueue } from '../core/outbox.js';
import { fielded } from '../matches/ratings.js';
import type { Change } from '../tournament-state/change.js';
import { joinThreadJob } from '../tournament-state/job-kinds.js';
import { stopWaitingAlone } from './forming-teams.js';

type NewMembers = Partial<Pick<StoredEntrant, 'name' | 'tag' | 'formerMembers' | 'history' | 'isCheckedIn'>> & {
  readonly members: readonly Member[];
  /** Left out, those who were playing. */
  readonly playing?: readonly string[];
};

/** Their matches that have been played by the line-up that they have now. */
export async function playedByLineup({ db, id }: Change, entrant: StoredEntrant) {
  const matches = await matchesOfEntrant(db, id, entrant.id);
  return matches.filter((match) => hasBeenPlayed(match) && match.lineups?.[entrant.id] === undefined);
}

/** The matches played so far are tied to the line-up that played them, so that no later correction rates anyone else. */
export async function saveMembers(
  change: Change,
  before: StoredEntrant,
  { playing = lineupOf(before), ...next }: NewMembers,
): Promise<StoredEntrant> {
  const { db, id } = change;
  const { earlierLineups = [] } = before;
  const played = await playedByLineup(change, before);
  for (const match of played)
    await updateMatch(db, id, { ...match, lineups: { ...match.lineups, [before.id]: earlierLineups.length } });
  const users = next.members.map((member) => member.id);
  const entrant = {
    ...before,
    ...next,
    users,
    bench: benchOf(change.tournament, users, playing),
    earlierLineups: played.length > 0 ? [...earlierLineups, fielded(before)] : earlierLineups,
  };
  // A player who erased themselves is rated under a stand-in until somebody has their seat.
  const emptySeats = Math.max(0, change.tournament.teamSize - lineupOf(entrant).length);
  const saved = { ...entrant, formerMembers: entrant.formerMembers.slice(0, emptySeats) };
  await deleteEntrants(db, id, [saved.id]);
  await insertEntrants(db, id, [saved]);
  await stopWaitingAlone(change, users);
  for (const userId of comingIn(before, saved)) await letIntoThreads(change, saved, userId);
  return saved;
}

export function comingIn(before: StoredEntrant, after: StoredEntrant): string[] {
  return lineupOf(after).filter((user) => !lineupOf(before).includes(user));
}

/** For an entry that never played. Its id may be given again, so nothing is left that names it. */
export async function discardEntry({ db, id }: Change, entrant: StoredEntrant): Promise<void> {
  await deleteEntrants(db, id, [entrant.id]);
  await deleteAnswers(db, id, [entrant.id]);
  for (const stage of await allStages(db, id)) {
    const adjustments = stage.adjustments?.filter((one) => one.entrant !== entrant.id);
    if (adjustments?.length !== stage.adjustments?.length) await saveStage(db, id, { ...stage, adjustments });
  }
}

async function letIntoThreads(change: Change, team: StoredEntrant, userId: string): Promise<void> {
  const { db, id: tournamentId, tournament } = change;
  for (const match of (await matchesOfEntrant(db, tournamentId, team.id)).filter(isInPlay)) {
    for (const { threadId } of await liveThreads(db, tournamentId, match.number)) {
      if (threadId === null) continue;
      await enqueue(change, joinThreadJob, {
        guildId: tournament.guildId,
        payload: { tournamentId, threadId, userId },
      });
    }
  }
}
