import type { TournamentState } from '../tournament/tournament.js';
import { isPlayedOut, type RemoteState } from './copy.js';

interface AfterRead {
  readonly state: TournamentState;
  readonly held: Pick<RemoteState, 'state'>;
  readonly endsInBracket: boolean;
  /** How many matches still need a result here. */
  readonly inPlay: number;
  /** How many matches the read brought or changed. */
  readonly changed: number;
}

/** Whether a read ends a followed event or takes it up again. Staff who have ended it here are overruled only by news. */
export function endingMove({ state, held, endsInBracket, inPlay, changed }: AfterRead): 'finish' | 'resume' | null {
  if (state === 'running' && inPlay === 0 && (isPlayedOut(held) || endsInBracket)) return 'finish';
  return state === 'finished' && inPlay > 0 && changed > 0 ? 'resume' : null;
}
