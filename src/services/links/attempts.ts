import { createHash } from 'node:crypto';
import { HOUR, MINUTE } from '../../domain/basics/time.js';
import { DeadEnd } from '../../domain/links/dead-end.js';
import type { LinkService } from '../../domain/links/link.js';
import {
  deleteAttempts,
  findAttempt,
  insertAttempt,
  resealAttempt,
  type StoredAttempt,
} from '../../storage/links/attempts.js';
import { jobKind, setTimer } from '../core/outbox.js';
import { visitorQueues } from '../core/visitors.js';
import { type Tx, write } from '../core/write.js';
import type { Services } from '../services.js';

export const ATTEMPT_MS = 10 * MINUTE;

export const forgetAttemptJob = jobKind<string>('forget-link-attempt');

export interface Attempt<Details> {
  readonly id: string;
  readonly userId: string;
  readonly service: LinkService;
  readonly expiresAt: number;
  readonly details: Details;
}

/** Only this is stored of the secret in a link, so the database alone cannot finish an attempt. */
export function attemptId(secret: string): string {
  return createHash('sha256').update(secret).digest('hex');
}

/** One step of linking, which waits for a person and can be used once. Its details are sealed. */
export function attemptStep<Details>(step: StoredAttempt['step'], only?: LinkService) {
  return {
    async save(services: Services, tx: Tx, { details, ...attempt }: Attempt<Details>): Promise<void> {
      const { id, expiresAt } = attempt;
      await insertAttempt(tx.db, { ...attempt, step, sealed: services.vault.seal(id, details) });
      // It is kept a while longer, to tell a latecomer why their link is dead.
      await setTimer(tx, forgetAttemptJob, { guildId: null, payload: id, key: id, at: expiresAt + HOUR });
    },

    async load(services: Services, id: string): Promise<Attempt<Details>> {
      const stored = await visitorQueues(services).lookUps.run(() => findAttempt(services.store.db, id));
      if (stored?.step !== step || (only && stored.service !== only)) throw new DeadEnd('unknown', only);
      const { userId, service, expiresAt, sealed } = stored;
      if (sealed === null) throw new DeadEnd('used', service);
      const details = services.vault.open<Details>(id, sealed);
      if (details === undefined || expiresAt <= services.now()) throw new DeadEnd('expired', service);
      return { id, userId, service, expiresAt, details };
    },

    async update(services: Services, { id }: Attempt<Details>, details: Details): Promise<void> {
      await write(services, null, ({ db }) => resealAttempt(db, id, services.vault.seal(id, details)));
    },
  };
}

/** What a site's consent page adds to the address that it sends the visitor back to. */
export interface ConsentReply {
  readonly state?: string;
  readonly code?: string;
  readonly error?: string;
}

/** The step at a site's consent page, which the visitor's return uses up. */
export function browserStep<Details>(service: LinkService) {
  const step = attemptStep<Details>('browser', service);
  return {
    ...step,
    async returned(services: Services, { state = '', code, error }: ConsentReply): Promise<Attempt<Details>> {
      const attempt = await step.load(services, attemptId(state));
      if (!code && !error) throw new DeadEnd('unknown', service);
      await write(services, null, (tx) => useUp(tx, attempt));
      if (error === 'access_denied') throw new DeadEnd('denied', service);
      return attempt;
    },
  };
}

/** Of two who come at once, one is refused. */
export async function useUp({ db }: Tx, { id, service }: Pick<Attempt<unknown>, 'id' | 'service'>): Promise<void> {
  if (!(await resealAttempt(db, id, null))) throw new DeadEnd('used', service);
}

export function forgetAttempt(services: Services, id: string): Promise<void> {
  return write(services, null, ({ db }) => deleteAttempts(db, [id]));
}
