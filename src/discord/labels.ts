import { Question } from '../domain/question.js';
import { Refusal } from '../domain/refusal.js';
import type { Language } from '../text/language.js';
import { inPlain } from '../text/render.js';
import { shortened } from '../text/shortened.js';
import type { Options } from './command.js';
import type { Suggest, Suggestion, SuggestRequest } from './options.js';

const LONGEST_LABEL = 100;
const MOST_STEMS = 8;
/** Where a label goes on from a name to a remark: `Cup (running)`, `swiss: Everyone plays`, `#7, 2026-01-31`. */
const REMARK = / \(|[:,] |…$/g;

export const shownLabel = ({ label }: Suggestion, language: Language): string =>
  shortened(inPlain(label, language), LONGEST_LABEL);

async function valueBehind(suggest: Suggest, request: SuggestRequest): Promise<Suggestion['value']> {
  const { typed } = request;
  const language = request.caller.languages.own;
  const stems = [...typed.matchAll(REMARK)].map(({ index }) => typed.slice(0, index)).slice(0, MOST_STEMS);
  if (stems.length === 0) return typed;
  try {
    for (const stem of [typed, ...stems.reverse()]) {
      const choices = await suggest({ ...request, typed: stem });
      // Something that really has this name comes before whatever is only labelled so.
      if (choices.some(({ label }) => inPlain(label, language).startsWith(`${typed} (`))) return typed;
      const [only, another] = choices.filter((choice) => shownLabel(choice, language) === typed);
      if (only) return another ? typed : only.value;
    }
  } catch (error) {
    if (!(error instanceof Refusal || error instanceof Question)) throw error;
  }
  return typed;
}

/**
 * Discord sends a suggestion's label in place of its value when the command is edited or pasted after the pick. This
 * puts the values back, by asking each option what it suggests.
 */
export async function withValuesForLabels(
  options: Options,
  given: Iterable<readonly [name: string, value: unknown]>,
  { services, caller }: Pick<SuggestRequest, 'services' | 'caller'>,
): Promise<Map<string, unknown>> {
  const values = new Map(given);
  const unread = new Set(values.keys());
  // One option's suggestions can depend on another's value, as an entrant's do on the tournament.
  for (let before = -1; before !== unread.size; ) {
    before = unread.size;
    for (const name of unread) {
      const [suggest, typed] = [options[name]?.suggest, values.get(name)];
      if (!suggest || typeof typed !== 'string' || typed.includes('\0')) continue;
      const value = await valueBehind(suggest, { services, caller, typed, others: asText(values) });
      if (value === typed) continue;
      values.set(name, value);
      unread.delete(name);
    }
  }
  return values;
}

export function asText(values: Iterable<readonly [string, unknown]>): Record<string, string> {
  return Object.fromEntries([...values].map(([name, value]) => [name, String(value).replaceAll('\0', '')]));
}
