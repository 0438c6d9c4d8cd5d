import { at, indexBy, lookUp } from '../../domain/basics/lists.js';
import { isUnplayedSlot } from '../../domain/bracket/advance.js';
import { endingMove } from '../../domain/mirrors/adopted-ending.js';
import { type EventRead, type Merged, mergeStage } from '../../domain/mirrors/adopted-matches.js';
import { bracketFrom, stageFrom } from '../../domain/mirrors/adopted-stage.js';
import { type Copy, hasStarted, matchesOfStage } from '../../domain/mirrors/copy.js';
import type { RemoteEvent } from '../../domain/mirrors/event.js';
import { afterRead, remoteStateOf, wasReset } from '../../domain/mirrors/remote-state.js';
import { Refusal } from '../../domain/refusal.js';
import { isBye, isInPlay, type Match } from '../../domain/tournament/match.js';
import type { Stage } from '../../domain/tournament/stage.js';
import { isOpenForEntry } from '../../domain/tournament/tournament.js';
import { saveCopy } from '../../storage/mirrors/copies.js';
import { countInPlay, findMatches } from '../../storage/tournaments/matches.js';
import { allStages, deleteStage, saveStage } from '../../storage/tournaments/stages.js';
import { listed } from '../../text/listed.js';
import { words } from '../../text/words.js';
import { agree } from '../ask.js';
import { alertStaff } from '../core/alerts.js';
import { markFinished, markRunning } from '../matches/progress.js';
import { addMatches, logged, removeMatches, saveMatches, tellChanged } from '../matches/save-matches.js';
import { importedMatches } from '../rankings/counted-once.js';
import type { Services } from '../services.js';
import type { Change } from '../tournament-state/change.js';
import { readPlay, type StoredPlay } from '../tournament-state/read-play.js';
import { freshRules } from '../tournaments/rules.js';
import { adoptDepartures, adoptEntrants } from './adopt-entrants.js';
import { eventGone } from './event-access.js';

interface Adoption extends EventRead {
  readonly services: Services;
  readonly change: Change;
}

/**
 * Takes over what has changed on Challonge since it was last read. What has changed only here stays, to be sent. Gives
 * the number of matches that it brought or changed.
 */
export async function adopt(services: Services, change: Change, stored: Copy, event: RemoteEvent): Promise<number> {
  // An address can be given to another event, such as next week's.
  if (stored.held && stored.held.id !== event.id) throw eventGone();
  const copy = await forgetIfReset(change, stored, event);
  const held = await adoptEntrants(change, event, remoteStateOf(change.id, event, copy.held));
  const adoption = { services, change, event, copy, held };
  if (hasStarted(held) && isOpenForEntry(change.tournament)) change.move('start');
  let changed = await adoptStage(adoption, 1);
  if (new Set(held.matches.map(({ isInGroup }) => isInGroup)).size > 1) changed += await adoptStage(adoption, 2);
  await adoptDepartures(change, copy.held, held);
  await adoptEnding(adoption, changed);
  await saveCopy(change.db, change.id, afterRead(copy, held, change.now));
  return changed;
}

/** Following a reset removes results here, so staff have to confirm it. */
async function forgetIfReset(change: Change, copy: Copy, event: RemoteEvent): Promise<Copy> {
  if (!copy.held || !wasReset(copy.held, event)) return copy;
  if (!change.caller) throw new Refusal(words.followed.wasReset, words.followed.checkReset);

  const matches = await findMatches(change.db, change.id);
  const played = matches.filter((match) => match.result && !isBye(match) && !isUnplayedSlot(match));
  agree(change.caller, words.followed.confirmRestart({ name: change.tournament.name }), [
    words.followed.wasReset,
    words.followed.restartReplaces({ count: played.length }),
    words.followed.playOnAlone,
  ]);
  await change.logAll(
    played.map((match) => ({ action: words.challongeLog.removedResult, match: match.number, before: logged(match) })),
  );
  await removeMatches(change, matches);
  await deleteStage(change.db, change.id, 2);
  change.move('reopenEntry');
  return { ...copy, held: { ...copy.held, matches: [] } };
}

async function adoptStage(adoption: Adoption, number: number): Promise<number> {
  const { change } = adoption;
  const play = await readPlay(change.db, change.id);
  const stored = play.matches.filter((match) => match.stage === number);
  const { stage, matches } =
    stored.length > 0
      ? { stage: at(play.stages, number - 1), matches: stored }
      : await beginStage(adoption, play, number);
  const { edited, arrived, overruled } = mergeStage(adoption, play, stage, matches);
  await saveEdits(change, play, edited);
  await saveArrivals(adoption, arrived);
  await tellOverruled(change, overruled);
  return edited.length + arrived.length;
}

async function beginStage({ services, change, event, held }: Adoption, play: StoredPlay, number: number) {
  const part = { ...held, matches: matchesOfStage(held.matches, number) };
  const first = at(play.stages, 0);
  const drafted = { ...stageFrom(event, part, first, (format) => freshRules(services, format, first)), number };
  const isDrawn = drafted.kind === 'bracket' && part.matches.length > 0;
  const { field, matches } = isDrawn ? bracketFrom(event, part, play, drafted) : { ...drafted, matches: [] };
  const stage: Stage = { ...drafted, field };
  await saveStage(change.db, change.id, stage);
  return { stage, matches };
}

async function saveEdits(change: Change, play: StoredPlay, edited: readonly Merged[]): Promise<void> {
  if (edited.length === 0) return;
  const stored = indexBy(play.matches, ({ number }) => number);
  const edits = edited.map(({ match }) => {
    const before = lookUp(stored, match.number);
    return { before, after: { ...before, ...match, isForfeitedByLeaving: false } };
  });
  await change.logAll(
    edits.map(({ before, after }) => ({
      action: words.challongeLog.tookResult,
      match: after.number,
      before: before.result ? logged(before) : undefined,
      after: logged(after),
    })),
  );
  await tellChanged(
    change,
    edits.filter(({ before }) => before.result),
  );
  await saveMatches(
    change,
    edits.map(({ after }) => after),
  );
}

async function saveArrivals({ change, event }: Adoption, arrivals: readonly Merged[]): Promise<void> {
  if (arrivals.length === 0) return;
  const isImported = await importedMatches(change, event);
  const matches = arrivals.map(({ match, from }) => ({ ...match, isRated: !from || !isImported(from) }));
  await addMatches(change, matches);
  await change.log({ action: words.challongeLog.tookMatches({ count: matches.length }) });
  const open = matches.filter(isInPlay);
  const [first] = open;
  if (!first) return;
  const isLeague = !first.bracket && open.some(({ round }) => round !== first.round);
  const told = matches.filter((match) => (first.bracket ? isInPlay(match) : match.round === first.round));
  const topic = isLeague ? 'league' : 'round';
  await change.announce({ kind: 'matches', topic, matches: told.map(({ number }) => number) });
}

async function tellOverruled({ tournament, ...tx }: Change, overruled: readonly Match[]): Promise<void> {
  if (overruled.length === 0) return;
  const matches = listed(overruled.map(({ number }) => words.followed.match({ number })));
  const text = words.followed.overruled({ name: tournament.name, matches });
  await alertStaff(tx, tournament, { key: `challonge-overruled:${tournament.version}`, text });
}

async function adoptEnding({ change, held }: Adoption, changed: number): Promise<void> {
  const inPlay = await countInPlay(change.db, change.id);
  const endsInBracket = (await allStages(change.db, change.id)).at(-1)?.kind === 'bracket';
  const move = endingMove({ state: change.tournament.state, held, endsInBracket, inPlay, changed });
  if (move === 'finish') await markFinished(change);
  if (move === 'resume') await markRunning(change);
}
