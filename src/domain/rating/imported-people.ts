import { lookUp } from '../basics/lists.js';
import { nameKey } from '../people/names.js';
import { dayOf } from './days.js';
import type { ErasedPeople } from './erased-people.js';
import { placedSides } from './history.js';
import type { Draft } from './import-ledger.js';
import { eventOf, type ImportedPlayer, type ImportedResult, storableName } from './imported.js';
import { areTwoAccounts, mainIdOf, newPlayer, type Player, type PlayerRoster } from './player.js';

type Person = string | ImportedPlayer;

const spelling = (person: Person) =>
  typeof person === 'string' ? person : `${person.name}\0${person.user ?? ''}\0${person.account ?? ''}`;

const detailed = (person: Person): ImportedPlayer => (typeof person === 'string' ? { name: person } : person);

/** The same results, with the stand-in of anyone who has erased themselves since. It can be read more than once. */
export function withStandIns(results: Iterable<ImportedResult>, erased: ErasedPeople): Iterable<ImportedResult> {
  if (erased.isEmpty) return results;
  return {
    *[Symbol.iterator]() {
      for (const result of results) {
        const shown = (person: Person) => erased.standInFor(detailed(person), dayOf(result.date))?.name ?? person;
        yield { ...result, sides: result.sides.map((side) => side.map(shown)) };
      }
    },
  };
}

/** Everybody in an import's results as the ranking knows them. The unknown join the roster under ids below zero. */
export class ImportedPeople {
  readonly unknown: Player[] = [];
  /** Known players who have gained an account. */
  readonly newlyLinked: Player[] = [];
  /** The events that their source gave an id, and so gave whole. */
  readonly wholeEvents = new Set<string>();
  readonly #bySpelling = new Map<string, Player>();
  readonly #assigned: ReadonlyMap<string, Player | undefined>;

  /** An assigned name becomes an alias of its player. */
  constructor(
    private readonly roster: PlayerRoster,
    assignments: readonly { readonly name: string; readonly playerId: number }[],
  ) {
    this.#assigned = new Map(
      assignments.map(({ name, playerId }) => [nameKey(storableName(name)), roster.withId(playerId)]),
    );
  }

  get all(): Set<Player> {
    return new Set(this.#bySpelling.values());
  }

  findIn(result: ImportedResult): void {
    if (result.eventKey !== undefined) this.wholeEvents.add(result.eventKey);
    for (const side of placedSides(result)?.sides ?? []) {
      for (const written of side) if (!this.#bySpelling.has(spelling(written))) this.#find(written);
    }
  }

  /** Null stands for a result that is no contest. `stored` has the unknown players, in order, once they have real ids. */
  *draftsOf(results: Iterable<ImportedResult>, stored: readonly Player[] = []): Generator<Draft | null> {
    const ids = new Map<string, number>();
    for (const [written, { id }] of this.#bySpelling) ids.set(written, id < 0 ? (stored[-1 - id]?.id ?? id) : id);
    const idOf = (person: Person) => lookUp(ids, spelling(person));
    // Neighbours mostly share a date and an event, which are slow to read.
    let [last, day, named] = [null as ImportedResult | null, 0, eventOf({ event: null })];
    for (const result of results) {
      const contest = placedSides(result);
      if (result.date !== last?.date) day = dayOf(result.date);
      if (result.event !== last?.event || result.eventKey !== last.eventKey) named = eventOf(result);
      last = result;
      yield contest && {
        day,
        event: named.event,
        eventKey: named.eventKey,
        externalKey: result.externalKey ?? null,
        outcome: {
          sides: contest.sides.map((side) => side.map(idOf)),
          places: contest.places,
          scores: contest.scores,
          isForfeit: result.isForfeit,
          isUnrated: result.isUnrated ?? false,
        },
      };
    }
  }

  #find(written: Person): void {
    const person = { ...detailed(written), name: storableName(detailed(written).name) };
    const known = this.roster.ofImported(person);
    this.#bySpelling.set(
      spelling(written),
      known ? this.#withAccount(known, person) : this.#admit(person, this.#assigned.get(nameKey(person.name))),
    );
  }

  #admit({ name, user, account }: ImportedPlayer, owner: Player | undefined): Player {
    const details = { user: user ?? null, account: account ?? null, mergedInto: owner ? mainIdOf(owner) : null };
    const player = { ...newPlayer(name, details), id: -1 - this.unknown.length };
    this.unknown.push(player);
    this.roster.add(player);
    return player;
  }

  /** A known player keeps the account that they are seen with, which tells them from a later namesake. */
  #withAccount(player: Player, { name, account }: ImportedPlayer): Player {
    if (account === undefined || player.id < 0) return player;
    if (player.account !== null) {
      // A name holds one account, so a further one, as of another site, goes on an alias.
      const isFurther = !this.roster.ofAccount(account) && areTwoAccounts(player.account, account);
      return isFurther ? this.#admit({ name, account }, player) : player;
    }
    const linked = { ...player, account };
    this.newlyLinked.push(linked);
    this.roster.add(linked);
    return linked;
  }
}
