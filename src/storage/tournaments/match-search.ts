import { type SelectQueryBuilder, sql } from 'kysely';
import { at, groupBy } from '../../domain/basics/lists.js';
import { nameKey } from '../../domain/people/names.js';
import type { EntrantId } from '../../domain/tournament/entrant.js';
import type { Match, MatchState } from '../../domain/tournament/match.js';
import { anywhere, fromJson, like } from '../columns.js';
import type { Db } from '../database.js';
import type { Tables } from '../tables.js';

export interface FoundMatch extends Pick<Match, 'number' | 'state' | 'entrants' | 'result'> {
  /** Of its first few seats. */
  readonly names: ReadonlyMap<EntrantId, string>;
  readonly isOwn: boolean;
}

interface MatchSearch {
  readonly userId: string;
  /** The first digits of a match's number, or a part of an entrant's name. */
  readonly typed: string;
  /** Of each kind: the user's own, those in each state of play, and the latest with a result. */
  readonly most: number;
}

const NAMED_SEATS = 8;
const MATCH_NUMBER = /^\d{1,9}$/;

type Numbers = SelectQueryBuilder<Tables, 'matches', { number: number }>;

/** One query, whose rows are bounded however large the tournament is. They come in no order. */
export async function searchMatches(db: Db, tournamentId: number, search: MatchSearch): Promise<FoundMatch[]> {
  const { userId, typed, most } = search;
  const matchesOf = (entrants: SelectQueryBuilder<Tables, never, { id: string }>) =>
    db
      .selectFrom('match_slots')
      .select('match_number')
      .where('tournament_id', '=', tournamentId)
      .where('entrant_id', 'in', entrants);
  const own = matchesOf(
    db
      .selectFrom('entrant_users')
      .select('entrant_id as id')
      .where('tournament_id', '=', tournamentId)
      .where('user_id', '=', userId),
  );
  const named = matchesOf(
    db
      .selectFrom('entrants')
      .select('id')
      .where('tournament_id', '=', tournamentId)
      .where(like('name_key', anywhere(nameKey(typed)))),
  );
  const isNumber = MATCH_NUMBER.test(typed);
  const isName = !isNumber && typed !== '';
  const all: Numbers = db.selectFrom('matches').select('number').where('tournament_id', '=', tournamentId);
  const fitting = all
    .$if(isNumber, (query) => query.where(sql<string>`cast(number as text)`, 'like', `${typed}%`))
    .$if(isName, (query) => query.where('number', 'in', sql<number>`(select match_number from named)`));
  const inState = (state: MatchState) => fitting.where('state', '=', state);
  const kinds = [
    ...(isNumber ? [all.where('number', '=', Number(typed))] : []),
    fitting.where('number', 'in', own).where('state', 'not in', ['waiting', 'complete']).orderBy('number'),
    fitting.where('number', 'in', own).where('state', '=', 'complete').orderBy('number', 'desc'),
    ...(['disputed', 'reported', 'open'] as const).map((state) => inState(state).orderBy('number')),
    inState('complete').orderBy('number', 'desc'),
  ];
  const limited = kinds.map((kind) => sql`select number from ${kind.limit(most)} as kind`);

  // The names are searched once for all the kinds.
  const rows = await db
    .with('named', () => named)
    .selectFrom('matches as m')
    .innerJoin('match_slots as s', (join) =>
      join.onRef('s.tournament_id', '=', 'm.tournament_id').onRef('s.match_number', '=', 'm.number'),
    )
    .innerJoin('entrants as e', (join) =>
      join.onRef('e.tournament_id', '=', 's.tournament_id').onRef('e.id', '=', 's.entrant_id'),
    )
    .select(['m.number', 'm.state', 'm.entrants', 'm.result', 'e.id', 'e.name'])
    .select(sql<number>`case when m.number in ${own} then 1 else 0 end`.as('is_own'))
    .where('m.tournament_id', '=', tournamentId)
    .where('m.number', 'in', sql<number>`(${sql.join(limited, sql` union all `)})`)
    .where('s.slot', '<', NAMED_SEATS)
    .execute();
  return [...groupBy(rows, ({ number }) => number).values()].map((seats) => {
    const { number, state, entrants, result, is_own } = at(seats, 0);
    return {
      number,
      state,
      entrants: fromJson(entrants),
      result: result === null ? null : fromJson(result),
      names: new Map(seats.map(({ id, name }) => [id, name])),
      isOwn: is_own === 1,
    };
  });
}
