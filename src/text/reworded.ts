import type { Value } from './text.js';
import { ENGLISH_SOURCES } from './words.js';

/** The same text with `reword` applied to all that people typed in it, as when a name is erased. */
export function reworded(value: Value, reword: (typed: string) => string): Value {
  if (typeof value !== 'object') return typeof value === 'string' ? reword(value) : value;
  const inner = (part: Value) => reworded(part, reword);
  if ('markup' in value) return { markup: reword(value.markup), plain: reword(value.plain) };
  if ('figure' in value || 'date' in value) return value;
  if ('parts' in value) return { ...value, parts: value.parts.map(inner) };
  if ('items' in value) return { ...value, items: value.items.map(inner) };
  if ('whole' in value) return { ...value, whole: inner(value.whole) };
  // Not shown: ICU syntax. An argument that picks a branch of its message is no name, even where it reads like one.
  const picksBranch = (name: string) => ENGLISH_SOURCES.get(value.id)?.includes(`{${name}, select,`);
  const args = Object.entries(value.args ?? {}).map(([name, arg]) => [
    name,
    typeof arg === 'boolean' || picksBranch(name) ? arg : inner(arg),
  ]);
  return { ...value, args: Object.fromEntries(args) };
}
