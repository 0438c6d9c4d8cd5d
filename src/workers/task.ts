import type { Text } from '../text/text.js';

/** A function that runs on the worker pool: the default export of a `*.task.ts` module. */
export interface Task<Input, Output> {
  readonly module: string;
  /** A heading for a time-out's refusal, such as "Pairing the round". */
  readonly label: Text;
  readonly timeLimitMs: number;
  /** For work that leaves much memory with each thread that does it. */
  readonly isOneAtATime?: boolean;
  /** It is stopped when another task would have to wait for a thread. */
  readonly isDispensable?: boolean;
  /** Never set. It only ties the task to its function's types. */
  readonly signature?: (input: Input) => Output;
}

/** The code of the error with which a thread ends when it cannot load a task. */
export const NOT_LOADED = 'TASK_NOT_LOADED';

type TaskOf<Work> = Work extends (input: infer Input) => infer Output ? Task<Input, Awaited<Output>> : never;

/**
 * Names a task without loading its module on the main thread:
 * `task<typeof draw>(new URL('./draw.task.js', import.meta.url), words.picture.drawing)`, with `draw` imported as a type.
 */
export function task<Work extends (input: never) => unknown>(
  module: URL,
  label: Text,
  timeLimitMs = 120_000,
): TaskOf<Work> {
  return { module: module.href, label, timeLimitMs } as TaskOf<Work>;
}
