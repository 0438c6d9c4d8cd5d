import { indexBy } from '../../domain/basics/lists.js';
import type { Scene } from '../../domain/steps/scene.js';
import type { EntrantStep, MatchStep } from '../../domain/steps/targets.js';
import type { Entrant } from '../../domain/tournament/entrant.js';
import { isInPlay, type Match } from '../../domain/tournament/match.js';
import { plainMatchText } from '../../domain/tournament/roster.js';
import { words } from '../../text/words.js';
import { confirmOpenly } from '../ask.js';
import type { Caller } from '../core/caller.js';

// A menu is sent at a touch, and a thumb can land on the next line. So a pick that takes something away is read back.

const KEY = 'pick';
const MOST_MATCHES_SHOWN = 3;

const rosterOf = ({ play }: Scene) => indexBy(play.entrants, ({ id }) => id);

export function checkEntrantPick(caller: Caller, scene: Scene, kind: EntrantStep, { id, name }: Entrant): void {
  if (kind !== 'drop' && kind !== 'disqualify') return;
  const roster = rosterOf(scene);
  const playing = scene.play.matches
    .filter((match) => isInPlay(match) && match.entrants.includes(id))
    .slice(0, MOST_MATCHES_SHOWN)
    .map((match) => words.pickCheck.playing({ number: match.number, match: plainMatchText(match, roster) }));
  confirmOpenly(caller, {
    key: KEY,
    title: words.pickCheck[kind]({ name }),
    lines: [...playing, words.pickCheck.canRestore],
  });
}

/** The other steps about a match go on to ask something, which names it. */
export function checkMatchPick(caller: Caller, scene: Scene, kind: MatchStep, match: Match): void {
  if (kind !== 'void') return;
  confirmOpenly(caller, {
    key: KEY,
    title: words.pickCheck.void({ number: match.number }),
    lines: [plainMatchText(match, rosterOf(scene)), words.pickCheck.voidRemoves],
  });
}
