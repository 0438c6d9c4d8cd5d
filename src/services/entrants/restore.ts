import type { Entrant } from '../../domain/tournament/entrant.js';
import { requireNotCancelled } from '../../domain/tournament/life-cycle.js';
import { isInPlay } from '../../domain/tournament/match.js';
import { type Restoration, reopenedOnReturn, wayBack } from '../../domain/tournament/restoration.js';
import { entrantCounts } from '../../storage/tournaments/entrants.js';
import { findMatches, lastRound, matchesOfEntrant } from '../../storage/tournaments/matches.js';
import { allStages } from '../../storage/tournaments/stages.js';
import { updateEntrants } from '../../storage/tournaments/write-entrants.js';
import { words } from '../../text/words.js';
import { agree } from '../ask.js';
import type { Caller } from '../core/caller.js';
import { markRunning } from '../matches/progress.js';
import { editLines } from '../matches/ruling.js';
import { logged, saveMatches, tellChanged } from '../matches/save-matches.js';
import type { Services } from '../services.js';
import { type Change, changeTournament } from '../tournament-state/change.js';
import { stageNumbered } from '../tournament-state/find-stage.js';
import { rosterFor } from '../tournament-state/match-lines.js';
import { findEntrant } from './find.js';
import { joinField } from './late-entry.js';
import { offerPlaceBack } from './substitute.js';

/** Undoes a drop or a disqualification, or lets someone in from the waitlist, even past the capacity. */
export function restoreEntrant(services: Services, caller: Caller, id: number, typed: string): Promise<Restoration> {
  return changeTournament(services, caller, id, async (change) => {
    const { db, tournament } = change;
    requireNotCancelled(tournament);
    const entrant = await findEntrant(change, typed);
    const way = wayBack(tournament, await allStages(db, id), entrant, (await entrantCounts(db, id)).active);
    const who = { name: entrant.name, tournament: tournament.name };
    if (way === 'over-capacity') agree(caller, words.restoring.askOverCapacity(who), [words.restoring.oneMore(who)]);
    await updateEntrants(db, id, [entrant.id], { status: 'active', isCheckedIn: true });
    const before = words.entrantStatus[entrant.status];
    await change.log({ action: words.entrantLog.restored, entrants: [entrant.id], before });
    if (way === 'outside-cut') await offerPlaceBack(change, entrant);
    if (way === 'late-entry') await joinField(change, [entrant.id]);
    if (way === 'late-entry' || way === 'in-stage') await reopenMatches(change, entrant);
    const matches = (await matchesOfEntrant(db, id, entrant.id)).filter(isInPlay);
    const stage = stageNumbered(await allStages(db, id), undefined);
    const hasMissedCut = stage.number > 1 && !stage.field.includes(entrant.id);
    return { tournament: change.tournament, entrant, hasMissedCut, matches, roster: await rosterFor(change, matches) };
  });
}

async function reopenMatches(change: Change, entrant: Entrant): Promise<void> {
  const { db, id, tournament } = change;
  const stage = stageNumbered(await allStages(db, id), undefined);
  const own = (await matchesOfEntrant(db, id, entrant.id)).filter((match) => match.stage === stage.number);
  const latest = await findMatches(db, id, { stage: stage.number, round: await lastRound(db, id, stage.number) });
  const roster = await rosterFor(change, [...own, ...latest.filter(({ result }) => result?.outcome === 'bye')]);
  const matches = reopenedOnReturn({ tournament, stage, entrant, own, latest, roster });
  if (matches.length === 0) return;
  const wasFinished = tournament.state === 'finished';
  if (wasFinished) await markRunning(change);
  const inBracket = matches.filter(({ bracket }) => bracket).map(({ number }) => number);
  const { edits, disturbed } = await saveMatches(change, matches, inBracket);
  const direct = edits.filter((edit) => !disturbed.includes(edit) && edit.before.state !== 'waiting');
  const action = words.entrantLog.reopenedMatch;
  await change.logAll(
    direct.map(({ before, after }) => ({ action, match: after.number, before: logged(before), after: logged(after) })),
  );
  await tellChanged(change, direct);
  if (disturbed.length === 0 && !wasFinished) return;
  agree(change.caller, words.restoring.ask({ name: entrant.name, tournament: tournament.name }), [
    ...(await editLines(change, [...direct, ...disturbed])),
    ...(wasFinished ? [words.restoring.noLongerFinished] : []),
  ]);
}
