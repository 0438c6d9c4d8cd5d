import { type Selectable, sql } from 'kysely';
import { nameKey } from '../../domain/people/names.js';
import { plainName, taggedName } from '../../domain/people/namesakes.js';
import type { Entrant, Member } from '../../domain/tournament/entrant.js';
import type { ByePoints } from '../../domain/tournament/tournament.js';
import { fromJson } from '../columns.js';
import type { TournamentTables } from './tables.js';

/** The captain holds the entrant's tag, with the key of the name that needed it, so that it lapses with that name. */
interface StoredMember extends Member {
  readonly tag?: { readonly text: string; readonly key: string };
}

/** Only a guest's has a name, since a guest is rated by it. */
export type Lineup = Pick<StoredEntrant, 'members' | 'formerMembers'> & { readonly guestName?: string };

type Details = Pick<StoredEntrant, 'bench' | 'history' | 'isDrawn'>;

export interface StoredEntrant extends Entrant {
  /** `users` with their names. */
  readonly members: readonly Member[];
  /** The stand-in names of teammates who have erased themselves, under which the ranking still knows them. */
  readonly formerMembers: readonly string[];
  /** Who a team was before each change of members. A match played then points to its line-up. */
  readonly earlierLineups?: readonly Lineup[];
  /** A team that was made of people who joined alone. */
  readonly isDrawn?: true;
  /** Rises in order of entry. */
  readonly position: number;
  readonly isCheckedIn: boolean;
  /** Kept after its round is paired, so that it still holds if the round is undone. */
  readonly requestedBye: { readonly points: ByePoints; readonly stage: number; readonly round: number } | null;
}

export function fromRow(row: Selectable<TournamentTables['entrants']>): StoredEntrant {
  const everyone = fromJson<(StoredMember | string | Lineup)[]>(row.users);
  const stored = everyone.filter((member) => typeof member !== 'string' && 'id' in member);
  const earlierLineups = everyone.filter((item) => typeof item !== 'string' && 'members' in item);
  const members = stored.map(({ tag: _, ...member }) => member);
  const tag = stored[0]?.tag;
  return {
    id: row.id,
    ...(tag?.key === row.name_key ? { name: taggedName(row.name, tag.text), tag: tag.text } : { name: row.name }),
    users: members.map(({ id }) => id),
    members,
    formerMembers: everyone.filter((member) => typeof member === 'string'),
    ...(earlierLineups.length > 0 && { earlierLineups }),
    ...(row.details !== null && fromJson<Details>(row.details)),
    seed: row.seed,
    status: row.status,
    position: row.position,
    isCheckedIn: row.is_checked_in === 1,
    requestedBye: row.requested_bye === null ? null : fromJson(row.requested_bye),
  };
}

export function nameColumns(entrant: StoredEntrant) {
  const plain = plainName(entrant);
  const key = nameKey(plain);
  const members = entrant.members.map(
    ({ id, name, username }, index): StoredMember => ({
      id,
      name,
      username,
      tag: index === 0 && entrant.tag ? { text: entrant.tag, key } : undefined,
    }),
  );
  const users = JSON.stringify([...members, ...entrant.formerMembers, ...(entrant.earlierLineups ?? [])]);
  return { name: plain, name_key: key, users, details: detailsColumn(entrant) };
}

function detailsColumn({ users, bench = [], history = [], isDrawn }: StoredEntrant): string | null {
  const benched = bench.filter((user) => users.includes(user));
  const details = { ...(benched.length > 0 && { bench: benched }), ...(history.length > 0 && { history }), isDrawn };
  const json = JSON.stringify(details);
  return json === '{}' ? null : json;
}

/** A condition that holds for a guest, whose list has at most earlier line-ups in it. */
export const isGuestRow = sql<boolean>`(entrants.users = '[]' or entrants.users like '[{"members"%')`;
