import { lookUp } from '../../domain/basics/lists.js';
import { checkedName } from '../../domain/people/names.js';
import { plainName } from '../../domain/people/namesakes.js';
import { Refusal } from '../../domain/refusal.js';
import { historyAfter, requireNameFree, undoneBy } from '../../domain/tournament/entrant-history.js';
import { requireNotCancelled } from '../../domain/tournament/life-cycle.js';
import { tidyReason } from '../../domain/tournament/table-rulings.js';
import { savePlayer } from '../../storage/rankings/players.js';
import { hasSeatOutside } from '../../storage/rankings/result-search.js';
import { entrantsNamed, rosterOf, type StoredEntrant } from '../../storage/tournaments/entrants.js';
import { saveNames } from '../../storage/tournaments/write-entrants.js';
import { words } from '../../text/words.js';
import type { Caller } from '../core/caller.js';
import { syncRatings } from '../matches/ratings.js';
import { lockedRanking } from '../rankings/choose-ranking.js';
import { isGuest } from '../rankings/possible-entries.js';
import { rosterOfEntrants } from '../rankings/rosters.js';
import type { Services } from '../services.js';
import { type Change, changeTournament } from '../tournament-state/change.js';
import { tellEntrantsApart } from './entrant-tags.js';
import { findEntrant } from './find.js';
import { playedByLineup } from './members.js';

interface RenameInput {
  readonly name: string;
  readonly reason?: string;
}

export function renameEntrant(
  services: Services,
  caller: Caller,
  id: number,
  input: RenameInput & { entrant: string },
) {
  return changeTournament(services, caller, id, async (change) => {
    requireNotCancelled(change.tournament);
    return rename(change, await findEntrant(change, input.entrant), input);
  });
}

export async function rename(change: Change, before: StoredEntrant, input: RenameInput) {
  const { db, id, tournament } = change;
  const [was, name, reason] = [plainName(before), checkedName(input.name), tidyReason(input.reason)];
  if (name === was) throw new Refusal(words.personRule.sameName({ name }));
  requireNameFree(tournament, { ...before, name }, await entrantsNamed(db, id, [name]));
  const isUndo = undoneBy(before, 'renamed', { ...before, name }) !== undefined;
  const history = historyAfter(before, isUndo ? 'undone' : { kind: 'renamed', reason });
  await saveNames(db, id, { ...before, name, tag: undefined, history });
  await tellEntrantsApart(db, id, [was, name]);
  await change.log({ action: words.personLog.renamed, entrants: [before.id], before: was, after: name, reason });
  const played = isGuest(before) && tournament.isRated ? await playedByLineup(change, before) : [];
  if (played.length > 0) {
    if (!before.earlierLineups?.some(({ guestName }) => guestName === was)) await renameNewPlayer(change, was, name);
    await syncRatings(change, played);
  }
  const entrant = lookUp(await rosterOf(db, id, [before.id]), before.id);
  return { tournament, entrant, was, hasMovedRatings: played.length > 0 };
}

/** A guest is rated by name. One who is known only from this tournament is renamed, so that a typo leaves nobody behind. */
async function renameNewPlayer(change: Change, was: string, name: string): Promise<void> {
  const { db, tournament } = change;
  const ranking = await lockedRanking(change, tournament.guildId, tournament.rankingId);
  const roster = await rosterOfEntrants(db, ranking.id, [{ name: was }, { name }]);
  const player = roster.named(was);
  if (!player || (player.user ?? player.account ?? player.mergedInto ?? player.ownStart) !== null) return;
  if ((roster.named(name) ?? player).id !== player.id || (await hasSeatOutside(db, player.id, change.id))) return;
  await savePlayer(db, { ...player, name });
}
