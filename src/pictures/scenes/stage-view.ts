import { formatTitle } from '../../domain/pairing/traits.js';
import type { StandingRow } from '../../domain/standings/row.js';
import type { EntrantId } from '../../domain/tournament/entrant.js';
import type { Match } from '../../domain/tournament/match.js';
import type { Roster } from '../../domain/tournament/roster.js';
import type { Stage } from '../../domain/tournament/stage.js';
import type { Language } from '../../text/language.js';
import { facts, type Maybe, type Text } from '../../text/text.js';
import { words } from '../../text/words.js';

/** One stage of a tournament, to be pictured. */
export interface StageView {
  readonly language: Language;
  readonly title: string;
  readonly stage: Stage;
  readonly matches: readonly Match[];
  readonly rows: readonly StandingRow[];
  readonly roster: Roster;
  /** Whom to keep in view and mark out. */
  readonly focus?: EntrantId;
  /** All of a bracket, to zoom into, where `canShowWhole` allows. */
  readonly isWhole?: boolean;
}

export function subtitleOf({ stage }: StageView, ...more: Maybe<Text>[]): Text {
  const entrants = words.picture.entrants({ count: stage.field.length });
  return facts(stage.number > 1 && words.picture.stage({ stage: stage.number }), formatTitle(stage), entrants, ...more);
}
