import type { Entrant, EntrantId } from '../../domain/tournament/entrant.js';
import { enteredLate, lateAdvice, type StartedField, trialIds } from '../../domain/tournament/late-entry.js';
import { requireOpenForEntry } from '../../domain/tournament/life-cycle.js';
import { seated } from '../../domain/tournament/match.js';
import { hasLeft } from '../../domain/tournament/roster.js';
import { isOpenForEntry, type Tournament } from '../../domain/tournament/tournament.js';
import type { Db } from '../../storage/database.js';
import { allEntrants, entrantsOfUsers, rosterOf } from '../../storage/tournaments/entrants.js';
import { findMatches, type StoredMatch } from '../../storage/tournaments/matches.js';
import { allStages, saveStage } from '../../storage/tournaments/stages.js';
import { moveToRound } from '../../storage/tournaments/write-matches.js';
import { listed } from '../../text/listed.js';
import { BLANK, type Text } from '../../text/text.js';
import { words } from '../../text/words.js';
import { confirmOpenly } from '../ask.js';
import { addMatches, removeMatches } from '../matches/save-matches.js';
import type { Change } from '../tournament-state/change.js';
import { matchLines, type TournamentSource } from '../tournament-state/match-lines.js';

async function startedField(db: Db, tournament: Tournament): Promise<StartedField<StoredMatch>> {
  const stages = await allStages(db, tournament.id);
  if (stages[0]?.kind !== 'bracket') return { tournament, stages, matches: [], gone: new Set() };
  const gone = new Set((await allEntrants(db, tournament.id)).filter(hasLeft).map(({ id }) => id));
  return { tournament, stages, matches: await findMatches(db, tournament.id, { stage: 1 }), gone };
}

/** Refuses where so many can no longer enter a tournament that has started. */
export async function requireLateRoom(db: Db, tournament: Tournament, newcomers: number): Promise<void> {
  enteredLate(await startedField(db, tournament), trialIds(newcomers));
}

export async function lateEntryRoute(db: Db, tournament: Tournament, entrant?: Entrant): Promise<Text> {
  return lateAdvice(await startedField(db, tournament), entrant);
}

/** For what a player can do only before the start. The refusal says what will still work for them. */
export async function requireNotLate({ db, tournament }: TournamentSource, userId: string) {
  if (isOpenForEntry(tournament)) return;
  const [entrant] = await entrantsOfUsers(db, tournament.id, [userId]);
  requireOpenForEntry(tournament, await lateEntryRoute(db, tournament, entrant));
}

export async function joinField(change: Change, ids: readonly EntrantId[]): Promise<void> {
  const { stage, draw } = enteredLate(await startedField(change.db, change.tournament), ids);
  await saveStage(change.db, change.id, stage);
  if (!draw) return;
  const { calledOff, opened } = draw;
  const isRedraw = draw.kind === 'redraw';
  if (isRedraw || calledOff.length > 0) {
    const names = listed([...(await rosterOf(change.db, change.id, ids)).values()].map(({ name }) => name));
    const who = { names, tournament: change.tournament.name };
    confirmOpenly(change.caller, {
      key: 'late-draw',
      title: isRedraw ? words.lateEntry.askToRedraw(who) : words.lateEntry.askToGiveBye(who),
      lines: [
        words.lateEntry.calledOff,
        ...(await matchLines(change, calledOff)),
        BLANK,
        words.lateEntry.toBePlayed,
        ...(await matchLines(change, opened)),
      ],
    });
  }
  await removeMatches(change, draw.removed);
  await addMatches(change, draw.added);
  for (const match of draw.moved) await moveToRound(change.db, change.id, match);
  await change.log({ action: isRedraw ? words.entrantLog.redrew : words.entrantLog.gaveByesPlace, entrants: ids });
  if (calledOff.length > 0)
    await change.announce({ kind: 'entrants', topic: 'unseated', entrants: calledOff.flatMap(seated) });
  if (opened.length > 0)
    await change.announce({ kind: 'matches', topic: 'ready', matches: opened.map(({ number }) => number) });
}
