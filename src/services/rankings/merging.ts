import { checkedName } from '../../domain/people/names.js';
import type { Choice } from '../../domain/question.js';
import { newPlayer, type Player } from '../../domain/rating/player.js';
import {
  aliasNamed,
  areTwoMembers,
  checkFinalRatingsKept,
  merging,
  outlivesParting,
  parting,
  playerToMerge,
} from '../../domain/rating/player-changes.js';
import type { Ranking } from '../../domain/rating/ranking.js';
import { Refusal } from '../../domain/refusal.js';
import type { Db } from '../../storage/database.js';
import { aliasesOf, deletePlayer, insertPlayers, savePlayer } from '../../storage/rankings/players.js';
import { countEntries, hasSeat } from '../../storage/rankings/result-search.js';
import { words } from '../../text/words.js';
import { agree } from '../ask.js';
import type { Caller } from '../core/caller.js';
import type { Tx } from '../core/write.js';
import type { Services } from '../services.js';
import { askWhichPlayer, choosePlayer, playersMeant } from './choose-player.js';
import { changeRanking } from './choose-ranking.js';
import { nameChoices } from './name-choices.js';
import { replayRatings } from './ratings.js';

/** The ids of a player and of all their aliases. */
export async function namesOf(db: Db, player: Player): Promise<number[]> {
  return [player, ...(await aliasesOf(db, player.id))].map(({ id }) => id);
}

export async function hasFinalResults(db: Db, ranking: Ranking, players: readonly number[]): Promise<boolean> {
  return ranking.plan.finalUntil !== null && (await countEntries(db, ranking, { players, isFinal: true })) > 0;
}

async function keepFinalRatings(db: Db, ranking: Ranking, moved: Player, kept: Player): Promise<void> {
  const keptNames = (await namesOf(db, kept)).filter((id) => id !== moved.id);
  checkFinalRatingsKept(
    ranking.plan,
    { ...moved, hasFinal: await hasFinalResults(db, ranking, await namesOf(db, moved)) },
    { ...kept, hasFinal: await hasFinalResults(db, ranking, keptNames) },
  );
}

/** Gives the player who is left. The caller replays the ratings. */
export async function mergeInto({ db }: Tx, ranking: Ranking, moved: Player, kept: Player): Promise<Player> {
  await keepFinalRatings(db, ranking, moved, kept);
  const { aliases, player } = merging(moved, await aliasesOf(db, moved.id), kept);
  for (const alias of aliases) await savePlayer(db, alias);
  return savePlayer(db, player);
}

/** Merges and replays, unless that would change final ratings, which is for staff to decide. Says whether it did. */
export async function mergeUnlessFinal(tx: Tx, ranking: Ranking, moved: Player, kept: Player): Promise<boolean> {
  try {
    await mergeInto(tx, ranking, moved, kept);
  } catch (error) {
    // It refuses before it writes anything.
    if (error instanceof Refusal) return false;
    throw error;
  }
  await replayRatings(tx, ranking);
  return true;
}

async function mergeAsAgreed(
  tx: Tx,
  caller: Caller,
  ranking: Ranking,
  { moved, kept }: Record<'moved' | 'kept', Player>,
) {
  const results = await countEntries(tx.db, ranking, { players: await namesOf(tx.db, moved), state: 'present' });
  await mergeInto(tx, ranking, moved, kept);
  const names = { moved: moved.name, kept: kept.name };
  agree(caller, words.playerMerge.question(names), [
    words.playerMerge.willCount({ ...names, count: results, ranking: ranking.name }),
    ...(areTwoMembers(moved, kept) ? [words.playerMerge.twoMembers] : []),
    words.playerMerge.becomesAlias({ moved: moved.name }),
  ]);
  return { ranking: await replayRatings(tx, ranking), player: kept.name, alias: moved.name, results };
}

export function mergePlayers(
  services: Services,
  caller: Caller,
  order: { ranking?: string; player: string; into: string },
) {
  return changeRanking(services, caller, order.ranking, async (tx, ranking) => {
    const moved = await choosePlayer(tx.db, caller, ranking, order.player, 'merged');
    const candidates = (await playersMeant(tx.db, ranking.id, order.into)).filter(({ id }) => id !== moved.id);
    const kept = askWhichPlayer(caller, candidates, 'kept') ?? (await choosePlayer(tx.db, caller, ranking, order.into));
    if (kept.id === moved.id) throw new Refusal(words.playerMerge.samePlayer({ name: kept.name }));
    return mergeAsAgreed(tx, caller, ranking, { moved, kept });
  });
}

interface AliasOrder {
  readonly ranking?: string;
  readonly player: string;
  readonly alias: string;
}

/** An alias that is another player's name merges that player. */
export function addAlias(services: Services, caller: Caller, order: AliasOrder) {
  const alias = checkedName(order.alias);
  return changeRanking(services, caller, order.ranking, async (tx, ranking) => {
    const kept = await choosePlayer(tx.db, caller, ranking, order.player);
    const holders = await playersMeant(tx.db, ranking.id, alias);
    const moved = playerToMerge(alias, kept, holders, () => askWhichPlayer(caller, holders, 'alias'));
    if (moved) return mergeAsAgreed(tx, caller, ranking, { moved, kept });
    await insertPlayers(tx.db, ranking.id, [newPlayer(alias, { mergedInto: kept.id })]);
    return { ranking, player: kept.name, alias, results: 0 };
  });
}

/** Results that were entered under the alias go with it, to a player of their own. */
export function removeAlias(services: Services, caller: Caller, order: AliasOrder) {
  return changeRanking(services, caller, order.ranking, async (tx, ranking) => {
    const player = await choosePlayer(tx.db, caller, ranking, order.player);
    const alias = aliasNamed(player, await aliasesOf(tx.db, player.id), order.alias);
    const isPlayer = outlivesParting(alias, { hasResults: await hasSeat(tx.db, alias.id) });
    if (isPlayer) await part(tx, ranking, alias, player);
    else await deletePlayer(tx.db, alias.id);
    return { ranking, player: player.name, alias: alias.name, isPlayer };
  });
}

async function part(tx: Tx, ranking: Ranking, alias: Player, player: Player): Promise<void> {
  await keepFinalRatings(tx.db, ranking, alias, player);
  for (const changed of parting(alias, player)) await savePlayer(tx.db, changed);
  await replayRatings(tx, ranking);
}

export async function suggestAliases(
  services: Services,
  ranking: Ranking,
  player: string,
  typed: string,
): Promise<Choice[]> {
  const [owner] = await playersMeant(services.store.db, ranking.id, player);
  const names = (owner ? await aliasesOf(services.store.db, owner.id) : []).map(({ name }) => name);
  return nameChoices(names, typed);
}
