import { randomBytes } from 'node:crypto';
import { GrantRefused } from '../../challonge/oauth.js';
import type { Invitation } from '../../domain/links/link.js';
import { grantsOf } from '../challonge/grants.js';
import type { Caller } from '../core/caller.js';
import { write } from '../core/write.js';
import type { Services } from '../services.js';
import { ATTEMPT_MS, attemptId, browserStep, type ConsentReply } from './attempts.js';
import { propose, unmistakableName } from './confirmation.js';
import { challongeProof } from './proof.js';

export const START_PATH = '/oauth/challonge/start';

/** Of a link button. */
const LONGEST_URL = 512;

interface Details {
  readonly guildId?: string;
  readonly userName: string;
  readonly scopes: readonly string[];
  readonly verifier: string;
  readonly url: string;
}

const attempts = browserStep<Details>('challonge');

export async function inviteByBrowser(
  services: Services,
  caller: Caller,
  { scopes, community }: { scopes: readonly string[]; community: string | null },
): Promise<Invitation> {
  const state = randomBytes(18).toString('base64url');
  const { url, verifier } = await grantsOf(services).authorization({ state, scopes, community });
  const expiresAt = services.now() + ATTEMPT_MS;
  const details = { guildId: caller.guildId, userName: unmistakableName(caller), scopes, verifier, url };
  await write(services, caller, (tx) =>
    attempts.save(services, tx, { id: attemptId(state), userId: caller.id, service: 'challonge', expiresAt, details }),
  );
  const shown = url.length > LONGEST_URL ? `${services.publicUrl}${START_PATH}/${state}` : url;
  return { service: 'challonge', method: 'browser', url: shown, expiresAt };
}

/** For an address that was too long for a button. */
export async function consentAddress(services: Services, state: string): Promise<string> {
  return (await attempts.load(services, attemptId(state))).details.url;
}

/** Gives the secret of the confirmation. Nothing is linked yet. */
export async function returnFromChallonge(services: Services, reply: ConsentReply): Promise<string> {
  const attempt = await attempts.returned(services, reply);
  const { code, error } = reply;
  if (error || !code) throw new GrantRefused(error);
  const { verifier } = attempt.details;
  const tokens = await grantsOf(services).redeem({ code, verifier });
  return propose(services, attempt, await challongeProof(services, tokens, attempt));
}

export function canUseBrowser({ publicUrl, challonge }: Services): boolean {
  return publicUrl !== null && challonge.clientSecret !== null;
}
