import { availableParallelism } from 'node:os';
import { extname } from 'node:path';
import type { Logger } from 'pino';
import { Piscina } from 'piscina';
import { Refusal } from '../domain/refusal.js';
import { loadFormatter } from '../text/language.js';
import type { Value } from '../text/text.js';
import { words } from '../text/words.js';
import type { Order, TaskAnswer } from './runner.js';
import { NOT_LOADED, type Task } from './task.js';

const IDLE_THREAD_MS = 60_000;
const MOST_THREADS = Math.max(2, Math.min(4, availableParallelism()));

function tooSlow({ label, timeLimitMs }: { label: Value; timeLimitMs: number }): Refusal {
  return new Refusal(words.fault.tooSlow({ work: label, seconds: timeLimitMs / 1000 }));
}

function isFailureToStart(error: unknown): boolean {
  return error instanceof Error && 'code' in error && [NOT_LOADED, 'ERR_WORKER_INIT_FAILED'].includes(`${error.code}`);
}

/** Runs slow work off the main thread. Threads start on demand and end when idle, so a quiet bot holds none. */
export class WorkerPool {
  readonly #threads = new Piscina<Order, TaskAnswer>({
    filename: new URL(`./runner${extname(import.meta.url)}`, import.meta.url).href,
    minThreads: 0,
    maxThreads: MOST_THREADS,
    idleTimeout: IDLE_THREAD_MS,
    atomics: 'disabled',
    recordTiming: false,
    // A quarter of V8's own. The old generation is left alone, since a thread that reaches its limit can end the process.
    resourceLimits: { maxYoungGenerationSizeMb: 12 },
    // Where cores are short, answering comes first.
    niceIncrement: 10,
  });

  readonly #underWay = new Map<AbortController, { readonly isDispensable?: boolean }>();
  /** By module, for the tasks that run one at a time. */
  readonly #lastInLine = new Map<string, Promise<unknown>>();

  constructor(private readonly log?: Logger) {
    // A refusal must be worded even when the machine can open no more files.
    loadFormatter();
    // Unheard, this would end the process. With no thread left, nothing will ever take the tasks that wait.
    this.#threads.on('error', (error: unknown) => {
      const refusal = this.#noThread(error);
      if (this.#threads.threads.length === 0) for (const waiting of this.#underWay.keys()) waiting.abort(refusal);
    });
  }

  run<Input, Output>(task: Task<Input, Output>, input: Input): Promise<Output> {
    if (!task.isOneAtATime) return this.#runNow(task, input);
    const latest = performance.now() + task.timeLimitMs;
    // The wait has a limit of its own. Were it part of the work's, a long line would have every task stopped halfway.
    const start = () => (performance.now() > latest ? Promise.reject(tooSlow(task)) : this.#runNow(task, input));
    const output = this.#lastInLine.get(task.module)?.then(start) ?? start();
    const end = () => {};
    this.#lastInLine.set(task.module, output.then(end, end));
    return output;
  }

  close(): Promise<void> {
    return this.#threads.destroy();
  }

  async #runNow<Input, Output>(task: Task<Input, Output>, input: Input): Promise<Output> {
    if (this.#underWay.size >= MOST_THREADS) {
      for (const [other, { isDispensable }] of this.#underWay) if (isDispensable) other.abort();
    }
    const stopper = new AbortController();
    const timer = setTimeout(() => stopper.abort(tooSlow(task)), task.timeLimitMs).unref();
    this.#underWay.set(stopper, task);
    try {
      const answer = await this.#threads.run({ module: task.module, input }, { signal: stopper.signal });
      if (answer.kind === 'refused') throw new Refusal(answer);
      return answer.output as Output;
    } catch (error) {
      stopper.signal.throwIfAborted();
      throw isFailureToStart(error) ? this.#noThread(error) : error;
    } finally {
      clearTimeout(timer);
      this.#underWay.delete(stopper);
    }
  }

  #noThread(cause: unknown): Refusal {
    this.log?.error({ err: cause }, 'A worker thread could not start');
    return new Refusal(words.fault.noThread);
  }
}
