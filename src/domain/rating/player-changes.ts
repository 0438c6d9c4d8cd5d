import { listed } from '../../text/listed.js';
import { shortened } from '../../text/shortened.js';
import { words } from '../../text/words.js';
import { definedFields } from '../basics/defined-fields.js';
import { isSameJson } from '../basics/same-json.js';
import { nameKey } from '../people/names.js';
import { Refusal } from '../refusal.js';
import { dayText } from './days.js';
import { mainIdOf, type Player } from './player.js';
import type { Ranking } from './ranking.js';
import type { OwnStart, RatingPlan } from './rules.js';

export function wouldChangeFinal({ finalUntil }: RatingPlan): Refusal {
  return new Refusal(words.playerMerge.wouldChangeFinal({ date: dayText(finalUntil ?? 0) }));
}

type MergeSide = Pick<Player, 'ownStart'> & { readonly hasFinal: boolean };

/** Two histories may be joined or parted where the one that moves has no final results, or is alone in having any. */
export function checkFinalRatingsKept(plan: RatingPlan, moved: MergeSide, kept: MergeSide): void {
  const startsAlike = isSameJson(moved.ownStart ?? {}, kept.ownStart ?? {});
  if (moved.hasFinal && (kept.hasFinal || !startsAlike)) throw wouldChangeFinal(plan);
}

/** The moved player and their aliases all become aliases of the kept one, who gains a Discord user if they had none. */
export function merging(moved: Player, movedAliases: readonly Player[], kept: Player) {
  return {
    aliases: [moved, ...movedAliases].map((name): Player => ({ ...name, mergedInto: kept.id })),
    player: { ...kept, user: kept.user ?? moved.user },
  };
}

/** The players who change when an alias leaves. It takes its own Discord user along. */
export function parting(alias: Player, player: Player): Player[] {
  return [{ ...alias, mergedInto: null }, ...(alias.user === player.user ? [{ ...player, user: null }] : [])];
}

/** Whether an alias that is taken away becomes a player. One that was only a name is deleted. */
export function outlivesParting({ user, ownStart }: Player, { hasResults }: { hasResults: boolean }): boolean {
  return user !== null || ownStart !== null || hasResults;
}

export function areTwoMembers(first: Player, second: Player): boolean {
  return first.user !== null && second.user !== null && first.user !== second.user;
}

/** A new alias that is another player's own name merges that player. `choose` picks among those whom it now means. */
export function playerToMerge(
  alias: string,
  kept: Player,
  holders: readonly Player[],
  choose: () => Player | undefined,
) {
  if (holders.some(({ id }) => id === kept.id))
    throw new Refusal(words.playerMerge.aliasAlready({ alias, name: kept.name }));
  const moved = choose();
  if (!moved || nameKey(moved.name) === nameKey(alias)) return moved;
  throw new Refusal(words.playerMerge.aliasTaken({ alias, name: moved.name }));
}

export function aliasNamed(player: Player, aliases: readonly Player[], typed: string): Player {
  const alias = aliases.find(({ name }) => nameKey(name) === nameKey(typed));
  if (alias) return alias;
  const names = listed(aliases.map(({ name }) => name));
  throw new Refusal(
    words.playerMerge.noSuchAlias({ name: player.name, alias: shortened(typed, 80) }),
    aliases.length > 0 ? words.rankingPlayer.chooseFrom({ names }) : words.playerMerge.addAlias,
  );
}

/** If two players were entered under one name, a guest's next result could go to either. `holder` has the name now. */
export function checkNameFree(
  ranking: Pick<Ranking, 'name'>,
  player: Player,
  name: string,
  holder: Player | undefined,
): void {
  if (holder && !holder.followsNickname && mainIdOf(holder) !== player.id && nameKey(name) !== nameKey(player.name))
    throw new Refusal(words.rankingPlayer.nameTaken({ name, ranking: ranking.name }));
}

/** The player without their Discord user, whose next matches are no longer this player's. */
export function asGuest(player: Player, aliases: readonly Player[]): Player {
  const own = aliases.find(({ user }) => user !== null && user === player.user);
  if (own) throw new Refusal(words.rankingPlayer.holdsMember({ name: player.name, alias: own.name }));
  return { ...player, user: null, followsNickname: false };
}

export function startAfter(
  { ownStart }: Player,
  { rating, deviation, volatility, resetStart }: OwnStart & { resetStart?: boolean },
): OwnStart | null {
  const values = definedFields({ rating, deviation, volatility });
  if (resetStart) return values;
  return Object.keys(values).length > 0 ? { ...ownStart, ...values } : ownStart;
}
