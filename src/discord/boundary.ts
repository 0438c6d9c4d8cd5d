import { randomBytes } from 'node:crypto';
import type { Logger } from 'pino';
import { Refusal } from '../domain/refusal.js';
import { bugView, refusalView } from '../views/faults.js';
import { fileRefusedView } from '../views/job-troubles.js';
import type { Message } from '../views/message.js';
import { obstacleOf } from './obstacle.js';

/** The one place where an error becomes a reply. Only a refusal's words are shown; anything else gets a reference. */
export function faultReply(
  error: unknown,
  log: Logger,
  context: { label: string; guildId?: string; isDone: boolean; mayBeDone: boolean },
): Message {
  if (error instanceof Refusal) return refusalView(error);
  if (obstacleOf(error) === 'file-refused') return fileRefusedView();
  const reference = randomBytes(4).toString('hex');
  log.error({ err: error, reference, ...context }, 'An interaction failed');
  return bugView(reference, context);
}
