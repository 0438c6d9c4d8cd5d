import { nameKey } from '../people/names.js';
import type { ImportedPlayer } from './imported.js';
import type { PlayerId } from './result.js';
import type { OwnStart } from './rules.js';

/**
 * One name in a ranking. An alias is a name that is merged into another, and results keep the name that they were
 * entered under, so any merge can be taken apart again.
 */
export interface Player {
  readonly id: PlayerId;
  readonly name: string;
  readonly user: string | null;
  readonly account: string | null;
  /** Always a player who is not merged themselves. */
  readonly mergedInto: PlayerId | null;
  readonly isHidden: boolean;
  /** Whether the name is the member's own in Discord, and changes with it. */
  readonly followsNickname: boolean;
  /** Set, though it may be empty, for a player whom staff added. */
  readonly ownStart: OwnStart | null;
}

export type NewPlayer = Omit<Player, 'id'>;

/** The aliases worth showing. One that only holds a second account repeats a name. */
export function otherNames(name: string, aliases: readonly string[]): string[] {
  const distinct = new Map(aliases.map((alias) => [nameKey(alias), alias]));
  distinct.delete(nameKey(name));
  return [...distinct.values()];
}

export function newPlayer(name: string, details: Partial<NewPlayer> = {}): NewPlayer {
  const guest = { user: null, account: null, mergedInto: null, ownStart: null };
  return { name, ...guest, isHidden: false, followsNickname: false, ...details };
}

/** Begins the `account` of an erased player's stand-in. It is never exported. */
export const ERASED_ACCOUNT = 'erased:';

export const mainIdOf = (player: Player): PlayerId => player.mergedInto ?? player.id;

/** `challonge:` of `challonge:123`, and `challonge:@` of `challonge:@ash`. */
const schemeOf = (account: string) => /^[^:]*:@?/.exec(account)?.[0];

/** An id and a username may be of one account, but two ids of a service are not. */
export function areTwoAccounts(first: string, second: string): boolean {
  const isOneService = first.split(':')[0] === second.split(':')[0];
  return !isOneService || (first !== second && schemeOf(first) === schemeOf(second));
}

const holding = (player: Player, account: string) => `${mainIdOf(player)} ${schemeOf(account)}`;

/** Finds players among those it was given, oldest first. */
export class PlayerRoster {
  readonly #byId = new Map<PlayerId, Player>();
  readonly #byUser = new Map<string, Player>();
  readonly #byAccount = new Map<string, Player>();
  /** Which kinds of account each player has, under any of their names. */
  readonly #holdings = new Set<string>();
  readonly #byName = new Map<string, Player>();
  readonly #shown = new Map<PlayerId, string>();
  #hasAliases = false;

  constructor(players: Iterable<Player> = []) {
    for (const player of players) this.add(player);
  }

  add(player: Player): void {
    this.#byId.set(player.id, player);
    this.#hasAliases ||= player.mergedInto !== null;
    if (player.user !== null && !this.#byUser.get(player.user)?.followsNickname) this.#byUser.set(player.user, player);
    if (player.account !== null) {
      this.#byAccount.set(player.account, player);
      this.#holdings.add(holding(player, player.account));
    }
    const key = nameKey(player.name);
    // A member can take any nickname, so a name that was entered comes before one that was merely seen.
    const namesake = this.#byName.get(key);
    if (!namesake || namesake.id === player.id || (namesake.followsNickname && !player.followsNickname))
      this.#byName.set(key, player);
  }

  get players(): Iterable<Player> {
    return this.#byId.values();
  }

  /** Where it has none, every id is a main one. */
  get hasAliases(): boolean {
    return this.#hasAliases;
  }

  mainId(id: PlayerId): PlayerId {
    return this.#byId.get(id)?.mergedInto ?? id;
  }

  main(player: Player): Player {
    return this.#byId.get(mainIdOf(player)) ?? player;
  }

  withId(id: PlayerId): Player | undefined {
    return this.#byId.get(id);
  }

  showAs(id: PlayerId, name: string): void {
    this.#shown.set(id, name);
  }

  nameOf(id: PlayerId): string {
    const main = this.mainId(id);
    // Not shown: a roster holds every player whom its results name.
    return this.#shown.get(main) ?? this.#byId.get(main)?.name ?? 'Unknown player';
  }

  ofUser(user: string): Player | undefined {
    return this.#byUser.get(user);
  }

  ofAccount(account: string): Player | undefined {
    return this.#byAccount.get(account);
  }

  named(name: string): Player | undefined {
    return this.#byName.get(nameKey(name));
  }

  /** A member is never taken for a guest of the same name: only staff can say that they are one person. */
  ofEntrant({ name, user }: ImportedPlayer): Player | undefined {
    return user === undefined ? this.named(name) : this.ofUser(user);
  }

  ofImported({ name, user, account }: ImportedPlayer): Player | undefined {
    const linked = (user && this.ofUser(user)) || (account && this.ofAccount(account));
    if (linked) return linked;
    const namesake = this.named(name);
    if (!namesake) return undefined;
    const isOtherMember = user !== undefined && this.main(namesake).user !== null;
    const isOtherAccount =
      account !== undefined && namesake.account !== null && this.#holdings.has(holding(namesake, account));
    return isOtherMember || isOtherAccount ? undefined : namesake;
  }
}
