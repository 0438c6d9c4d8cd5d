import { type Erasure, eraseFromEntrants } from '../../domain/privacy/erasure.js';
import { hasLeft } from '../../domain/tournament/roster.js';
import { withRewordedReasons } from '../../domain/tournament/table-rulings.js';
import { isOver } from '../../domain/tournament/tournament.js';
import { rewordQueuedAlerts, rewordUnseenAlerts } from '../../storage/privacy/alerts.js';
import { anonymiseLog, deleteReportsBy } from '../../storage/privacy/traces.js';
import { entrantsNamed, entrantsOfUsers, formerTeamsOf } from '../../storage/tournaments/entrants.js';
import { matchesNumbered } from '../../storage/tournaments/matches.js';
import { findReports } from '../../storage/tournaments/reports.js';
import { allStages, saveStage } from '../../storage/tournaments/stages.js';
import { deleteEntrants, insertEntrants } from '../../storage/tournaments/write-entrants.js';
import { updateMatch } from '../../storage/tournaments/write-matches.js';
import { alertJob } from '../core/alerts.js';
import { withdraw } from '../entrants/drop.js';
import { isGuest } from '../rankings/possible-entries.js';
import { eraseAnswers } from '../signup/records.js';
import type { Change } from '../tournament-state/change.js';
import { eraseGames } from './erase-games.js';

/** Takes back their unconfirmed reports, and takes them out of play. A team plays on without them. */
export async function withdrawErased(change: Change, userId: string): Promise<void> {
  const { db, id } = change;
  for (const match of await matchesNumbered(db, id, await deleteReportsBy(db, id, userId))) {
    if ((await findReports(db, id, match.number)).length === 0) await updateMatch(db, id, { ...match, state: 'open' });
  }
  const [entrant] = await entrantsOfUsers(db, id, [userId]);
  const isPlayingAlone = entrant?.users.length === 1 && !hasLeft(entrant) && !isOver(change.tournament);
  if (isPlayingAlone) await withdraw(change, entrant, { status: 'dropped' });
}

export async function eraseFromTournament(change: Change, erasure: Erasure): Promise<void> {
  const { person, aliases } = erasure;
  const { db, id } = change;
  const own = await entrantsOfUsers(db, id, [person.id]);
  const former = (await formerTeamsOf(db, id, person.id)).filter((team) => !team.users.includes(person.id));
  const guests = (await entrantsNamed(db, id, aliases)).filter(isGuest);
  const { anonymous, reword } = eraseFromEntrants(erasure, { own, former, guests });
  await deleteEntrants(
    db,
    id,
    anonymous.map((entrant) => entrant.id),
  );
  await insertEntrants(db, id, anonymous);
  await eraseGames(change, anonymous);
  await eraseAnswers(db, id, { userId: person.id, erased: anonymous, reword });
  for (const stage of await allStages(db, id)) {
    if (stage.adjustments || stage.tieRulings) await saveStage(db, id, withRewordedReasons(stage, reword));
  }
  await anonymiseLog(db, id, person.id, reword);
  await rewordUnseenAlerts(db, { tournamentId: id, reword });
  await rewordQueuedAlerts(db, alertJob.name, { tournamentId: id, reword });
  if (change.tournament.organiserId === person.id) change.update({ organiserId: null });
}
