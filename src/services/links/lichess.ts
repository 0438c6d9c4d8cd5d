import { randomBytes } from 'node:crypto';
import type { Invitation } from '../../domain/links/link.js';
import { Refusal } from '../../domain/refusal.js';
import { lichess } from '../../game-sites/lichess.js';
import { accountBehind, consentUrl } from '../../game-sites/lichess-login.js';
import { SiteTrouble } from '../../game-sites/request.js';
import { originOf } from '../../game-sites/site.js';
import { words } from '../../text/words.js';
import type { Caller } from '../core/caller.js';
import { write } from '../core/write.js';
import type { Services } from '../services.js';
import { ATTEMPT_MS, attemptId, browserStep, type ConsentReply } from './attempts.js';
import { propose, unmistakableName } from './confirmation.js';
import { atSite } from './site-turns.js';

export const LICHESS_PATH = '/oauth/lichess/callback';

interface Details {
  readonly userName: string;
  readonly verifier: string;
  readonly redirectUri: string;
}

const attempts = browserStep<Details>('lichess');

export async function inviteToLichess(services: Services, caller: Caller): Promise<Invitation> {
  if (services.publicUrl === null) throw new Refusal(words.lichessLink.notSetUp);
  const state = randomBytes(18).toString('base64url');
  const expiresAt = services.now() + ATTEMPT_MS;
  const details = {
    userName: unmistakableName(caller),
    verifier: randomBytes(48).toString('base64url'),
    redirectUri: services.publicUrl + LICHESS_PATH,
  };
  await write(services, caller, (tx) =>
    attempts.save(services, tx, { id: attemptId(state), userId: caller.id, service: 'lichess', expiresAt, details }),
  );
  const url = consentUrl(originOf(services.gameSites, lichess), details, state);
  return { service: 'lichess', method: 'browser', url, expiresAt };
}

/** Gives the secret of the confirmation. Nothing is linked yet, and the token is not kept. */
export async function returnFromLichess(services: Services, reply: ConsentReply): Promise<string> {
  const attempt = await attempts.returned(services, reply);
  const { code, error } = reply;
  if (error || !code) throw new Refusal(words.lichessLink.unconfirmed);
  const account = await atSite(services, lichess, (origin) => accountBehind(origin, attempt.details, code)).catch(
    (trouble: unknown) => {
      if (!(trouble instanceof SiteTrouble)) throw trouble;
      throw new Refusal(trouble.kind === 'refused' ? words.lichessLink.unconfirmed : words.lichessLink.down);
    },
  );
  return propose(services, attempt, { account, scopes: [], tokens: null });
}
