import { routePattern } from './route.js';

export interface Failure {
  /** 500 unless told. */
  status?: number;
  /** Discord's own error code, such as 50013. */
  code?: number;
  times?: number;
  /** For a 429. */
  retryAfterSeconds?: number;
  /** The request takes effect, and only its response is lost. */
  afterActing?: boolean;
}

const patternOf = (route: string | RegExp) => (typeof route === 'string' ? routePattern(route) : route);

/** Failures that a test has ordered for coming requests. */
export class Failures {
  #planned: { pattern: RegExp; failure: Failure; left: number }[] = [];
  readonly #holds = new Set<{ pattern: RegExp; wait(): Promise<void> }>();

  plan(route: string | RegExp, failure: Failure): void {
    this.#planned.push({ pattern: patternOf(route), failure: { ...failure }, left: failure.times ?? 1 });
  }

  next(route: string): Failure | undefined {
    return this.#planned.find(({ pattern }) => pattern.test(route))?.failure;
  }

  spend(failure: Failure): Failure {
    const planned = this.#planned.find((it) => it.failure === failure);
    if (planned && --planned.left <= 0) this.#planned = this.#planned.filter((it) => it !== planned);
    return failure;
  }

  hold(route: string | RegExp, wait: () => Promise<void>): void {
    this.#holds.add({ pattern: patternOf(route), wait });
  }

  async held(route: string): Promise<void> {
    const hold = [...this.#holds].find(({ pattern }) => pattern.test(route));
    if (hold && this.#holds.delete(hold)) await hold.wait();
  }

  clear(): void {
    this.#planned = [];
  }
}
