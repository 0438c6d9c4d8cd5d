import type { Generated } from 'kysely';
import type { EntryState } from '../../domain/rating/history.js';
import type { Flag } from '../columns.js';

/** All go with their ranking. Names stand only in `rankings`, `ranking_players`, `pending_matches` and the events' columns. */
export interface RankingTables {
  rankings: {
    id: Generated<number>;
    guild_id: string;
    name: string;
    name_key: string;
    slug: string;
    is_public: Generated<Flag>;
    plan: string;
    min_matches: Generated<number>;
    active_days: number | null;
    settings: Generated<string>;
    season: number;
    newest_day: number | null;
    version: number;
    revision: number;
    replay_until: number | null;
    imports: number;
    unfinished_import: number | null;
  };
  /** Reports of /played that wait for the opponent. */
  pending_matches: {
    id: Generated<number>;
    ranking_id: number;
    reporter_id: string;
    reporter_name: string;
    opponent_id: string;
    result: string;
    created_at: number;
  };
  ranking_seasons: { ranking_id: number; number: number; name: string; ended_on: number; standings: string };
  ranking_players: {
    id: Generated<number>;
    ranking_id: number;
    name: string;
    name_key: string;
    user_id: string | null;
    account: string | null;
    merged_into: number | null;
    is_hidden: Flag;
    follows_nickname: Flag;
    own_start: string | null;
  };
  ranking_placings: {
    player_id: number;
    tournament_id: number;
    event: string;
    day: number;
    place: number;
    entrants: number;
  };
  ranking_results: {
    id: Generated<number>;
    ranking_id: number;
    season: number;
    day: number;
    at: number;
    event: string | null;
    event_key: string | null;
    external_key: string | null;
    tournament_id: number | null;
    match_number: number | null;
    import_number: number | null;
    state: EntryState;
    outcome: string;
    frozen_as: string | null;
  };
  /** Finds a name's results. A correction adds seats and takes none away, so check the outcome too. */
  ranking_seats: { player_id: number; result_id: number };
  /** Derived from the results. `career` is the whole; the other columns are there to sort and filter by. */
  ranking_careers: {
    player_id: number;
    ranking_id: number;
    rating: number;
    wins: number;
    matches: number;
    last_day: number;
    last_at: number;
    career: string;
  };
  /** Derived from the results: a player's steps, many to a row, so that a replay has few rows to write. */
  ranking_trails: { player_id: number; part: number; steps: string };
}
