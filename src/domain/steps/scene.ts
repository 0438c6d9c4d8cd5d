import type { Explanation } from '../../text/words.js';
import { Refusal } from '../refusal.js';
import type { Situation } from '../rounds/readiness.js';
import type { Attendee } from '../tournament/admission.js';
import type { Overview } from '../tournament/overview.js';
import type { Play } from '../tournament/play.js';

/** What asking for the next round would come to. */
export type RoundOutlook =
  { readonly kind: 'paired' | 'dead-end' | 'rounds-played' | 'too-few' } | ({ readonly kind: 'refused' } & Explanation);

/** All that deciding on staff's steps takes. */
export interface Scene extends Situation {
  readonly play: Omit<Play, 'entrants'> & { readonly entrants: readonly Attendee[] };
  readonly overview: Overview;
  readonly outlook: RoundOutlook;
  /** A tournament that is on has this one's name, so this one cannot be reopened. */
  readonly isNameTaken: boolean;
}

/** Asks a rule that refuses whether it would. */
export function passes(rule: () => unknown): boolean {
  try {
    rule();
    return true;
  } catch (error) {
    if (error instanceof Refusal) return false;
    throw error;
  }
}
