import type { EntrantId } from '../tournament/entrant.js';
import type { Match } from '../tournament/match.js';
import type { Play } from '../tournament/play.js';

export interface RoundOrder {
  /** The last stage is paired. Its `field` is already filled in. */
  readonly play: Play;
  /** For this round only. */
  readonly format: string | null;
  /** For this round only. */
  readonly matchSize: number | null;
  /** Tables set by hand. One entrant alone has a bye. */
  readonly fixed: readonly (readonly EntrantId[])[];
  readonly requestedByes: readonly { readonly entrant: EntrantId; readonly points: 'full' | 'half' | 'zero' }[];
  /** Open every remaining round of a round robin. */
  readonly all: boolean;
  readonly allowRematches: boolean;
  readonly ratings: ReadonlyMap<EntrantId, number>;
  readonly seed: number;
}

/** Staff have asked for nothing special. */
export const PLAIN_ROUND = { format: null, matchSize: null, fixed: [], all: false, allowRematches: false } as const;

export type RoundPlan =
  /** Numbered after the tournament's highest. Byes are already complete. */
  | { readonly kind: 'paired'; readonly matches: Match[] }
  | { readonly kind: 'dead-end'; readonly rematches: number }
  | { readonly kind: 'over'; readonly reason: 'rounds-played' | 'too-few' };
