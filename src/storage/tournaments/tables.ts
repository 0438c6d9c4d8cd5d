import type { Generated } from 'kysely';
import type { EntrantStatus } from '../../domain/tournament/entrant.js';
import type { MatchState } from '../../domain/tournament/match.js';
import type { TournamentState } from '../../domain/tournament/tournament.js';
import type { Flag } from '../columns.js';

/** The columns of a tournament's settings are `Generated`, as `settingsToRow` fills them in. */
export interface TournamentTables {
  answers: {
    id: Generated<number>;
    tournament_id: number;
    /** `null` while the author's team is forming. */
    entrant_id: string | null;
    /** Whose erasure deletes it. `null` where staff or an import gave it for a team or a guest. */
    author_id: string | null;
    question: string;
    label: string;
    text: string;
    size: number | null;
    file: Buffer | null;
  };
  tournaments: {
    id: Generated<number>;
    guild_id: string;
    channel_id: string;
    organiser_id: string | null;
    name: string;
    name_key: string;
    state: TournamentState;
    version: number;
    /** The last version in which an entrant or a match was deleted. */
    pruned_version: number | null;
    reporting: Generated<string>;
    capacity: number | null;
    team_size: Generated<number>;
    starts_at: number | null;
    checkin_ends_at: number | null;
    round_ends_at: number | null;
    round_minutes: number | null;
    confirm_minutes: number | null;
    ranking_id: number;
    is_rated: Generated<Flag>;
    is_public: Generated<Flag>;
    slug: string;
    has_threads: Generated<Flag>;
    has_auto_rounds: Generated<Flag>;
    auto_cut: number | null;
    required_link: string | null;
    settings: Generated<string>;
    has_fixed_seeds: Flag;
    challonge_role: 'mirror' | 'follow' | null;
    card_message_id: string | null;
    standings_message_id: string | null;
    created_at: number;
  };
  stages: { tournament_id: number; number: number; rules: string; field: string };
  entrants: {
    tournament_id: number;
    id: string;
    position: number;
    name: string;
    name_key: string;
    users: string;
    seed: number;
    status: EntrantStatus;
    is_checked_in: Flag;
    requested_bye: string | null;
    details: string | null;
    version: number;
  };
  /** An index of `entrants.users`, whose key keeps anyone from entering twice. */
  entrant_users: { tournament_id: number; user_id: string; entrant_id: string };
  team_invitations: { id: Generated<number>; tournament_id: number; captain_id: string; name: string; members: string };
  matches: {
    tournament_id: number;
    number: number;
    stage: number;
    round: number;
    state: MatchState;
    entrants: string;
    result: string | null;
    details: string | null;
    is_rated: Flag;
    opened_at: number | null;
    completed_at: number | null;
    forfeited_by_leaving: Flag;
    version: number;
  };
  /** An index of `matches`, by who plays in them and by the matches that feed them. */
  match_slots: {
    tournament_id: number;
    match_number: number;
    slot: number;
    entrant_id: string | null;
    source_match: number | null;
  };
  match_threads: {
    id: Generated<number>;
    tournament_id: number;
    match_number: number;
    entrants: string;
    thread_id: string | null;
    step: 'wanted' | 'ready' | 'archived';
  };
  reports: {
    id: Generated<number>;
    tournament_id: number;
    match_number: number;
    entrant_id: string;
    user_id: string;
    claim: string;
    proof_name: string | null;
    proof: Buffer | null;
  };
  audit: { id: Generated<number>; tournament_id: number; at: number; actor_id: string | null; entry: string };
  /** What staff have been told already, or are still to be told, so that they hear of each thing once. */
  alerts: { tournament_id: number; key: string; guild_id: string; unseen_text: string | null };
}
