import { indexBy } from '../../domain/basics/lists.js';
import { pageAt } from '../../domain/basics/page.js';
import { nameKey } from '../../domain/people/names.js';
import { type Choice, MOST_CHOICES } from '../../domain/question.js';
import { roundNamer } from '../../domain/rounds/round-namer.js';
import type { Scene } from '../../domain/steps/scene.js';
import {
  type EntrantStep,
  entrantsFor,
  isMatchStep,
  type MatchStep,
  matchesFor,
  type StepList,
} from '../../domain/steps/targets.js';
import type { Attendee } from '../../domain/tournament/admission.js';
import type { Match } from '../../domain/tournament/match.js';
import { plainMatchText } from '../../domain/tournament/roster.js';
import { facts, sentences } from '../../text/text.js';
import { words } from '../../text/words.js';
import { shortDigest } from '../core/digest.js';

// An undo frees match numbers for other players, so a menu's value also holds a digest of what its label said.
const matchValue = ({ number, entrants, result }: Match) =>
  `${number}:${shortDigest([entrants, result?.outcome, result?.places, result?.scores])}`;
const entrantValue = ({ position, id, name }: Attendee) => `${position}:${shortDigest([id, name])}`;

function entrantChoice(entrant: Attendee): Choice {
  const { name, status } = entrant;
  return { label: facts(name, status !== 'active' && words.entrantStatus[status]), value: entrantValue(entrant) };
}

function matchChoices({ play }: Scene, matches: readonly Match[]): Choice[] {
  const [roster, roundName] = [indexBy(play.entrants, ({ id }) => id), roundNamer(play.matches)];
  return matches.map((match) => ({
    label: sentences(
      match.state === 'disputed' && '⚠️',
      facts(String(match.number), plainMatchText(match, roster), roundName(match)),
    ),
    value: matchValue(match),
  }));
}

/** `typed` is part of a name, or a match's number. */
export function stepList(scene: Scene, kind: StepList['kind'], asked: { typed: string; page: number }): StepList {
  const typed = asked.typed.trim();
  const part = nameKey(typed);
  const fits = ({ name }: Attendee) => part === '' || nameKey(name).includes(part);
  function paged<Item>(all: readonly Item[], choicesOf: (shown: Item[]) => Choice[]): StepList {
    const { offset, ...position } = pageAt(asked.page, all.length, MOST_CHOICES);
    return {
      ...position,
      kind,
      typed,
      total: all.length,
      choices: choicesOf(all.slice(offset, offset + MOST_CHOICES)),
    };
  }
  if (!isMatchStep(kind)) return paged(entrantsFor(scene, kind).filter(fits), (shown) => shown.map(entrantChoice));
  const named = new Set<string | null>(scene.play.entrants.filter(fits).map(({ id }) => id));
  const isNumbered = ({ number }: Match) => String(number) === typed.replace(/^#/, '');
  const all = matchesFor(scene, kind);
  const found = [
    ...all.filter(isNumbered),
    ...all.filter((match) => !isNumbered(match) && match.entrants.some((id) => named.has(id))),
  ];
  return paged(found, (shown) => matchChoices(scene, shown));
}

/** It is `undefined` where the step no longer applies to what was picked, or that has changed. */
export function pickedMatch(scene: Scene, kind: MatchStep, value: string): Match | undefined {
  return matchesFor(scene, kind).find((match) => value.startsWith(`${match.number}:`) && matchValue(match) === value);
}

export function pickedEntrant(scene: Scene, kind: EntrantStep, value: string): Attendee | undefined {
  return entrantsFor(scene, kind).find((one) => value.startsWith(`${one.position}:`) && entrantValue(one) === value);
}
