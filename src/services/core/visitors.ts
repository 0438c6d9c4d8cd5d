import { SECOND } from '../../domain/basics/time.js';
import type { Services } from '../services.js';

const AT_ONCE = 2;
const PATIENCE_MS = 10 * SECOND;

/** More is asked of the web server than it has room for. */
export class TooManyVisitors extends Error {
  override readonly name = 'TooManyVisitors';
}

/** Lets a few pieces of work run at once, and a limited number wait for a limited time. */
class Queue {
  readonly #waiting = new Set<() => void>();
  #running = 0;

  constructor(private readonly mostWaiting: number) {}

  /** `work` must not itself wait in the same queue, and must make one query at a time. */
  async run<T>(work: () => Promise<T>): Promise<T> {
    if (this.#running < AT_ONCE) this.#running++;
    else await this.#turn();
    try {
      return await work();
    } finally {
      // SQLite never makes anyone wait for the event loop, so a queue would otherwise empty before Discord was heard.
      setImmediate(() => this.#passOn());
    }
  }

  #turn(): Promise<void> {
    if (this.#waiting.size >= this.mostWaiting) throw new TooManyVisitors();
    return new Promise((resolve, reject) => {
      const overdue = setTimeout(() => {
        this.#waiting.delete(begin);
        reject(new TooManyVisitors());
      }, PATIENCE_MS).unref();
      const begin = () => {
        clearTimeout(overdue);
        resolve();
      };
      this.#waiting.add(begin);
    });
  }

  #passOn(): void {
    const [next] = this.#waiting;
    if (!next) {
      this.#running--;
      return;
    }
    this.#waiting.delete(next);
    next();
  }
}

const queues = new WeakMap<Services, { lookUps: Queue; drawings: Queue }>();

/**
 * Whatever anyone on the web can ask for waits its turn here, which leaves the database's connections and the event loop
 * to commands and jobs. Look-ups have a queue of their own, so a page that is drawn already never waits for a slow one.
 */
export function visitorQueues(services: Services) {
  const own = queues.get(services) ?? { lookUps: new Queue(5000), drawings: new Queue(500) };
  queues.set(services, own);
  return own;
}
