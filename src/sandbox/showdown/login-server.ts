import { generateKeyPairSync, type KeyPairKeyObjectResult, sign } from 'node:crypto';
import type { Clock } from '../challonge/hosting/clock.js';
import { randomHex } from '../challonge/hosting/local-service.js';

const DAY_MS = 24 * 3_600_000;
const TOKEN_LIFE_MS = 14 * DAY_MS;
const REFRESH_GRACE_MS = 7 * DAY_MS;
const KEY_ID = '4';
const HOST = 'sim3.psim.us';

/** A handler's complaint, which is sent with HTTP 200. */
export class ActionError extends Error {}

export interface User {
  /** The name in lower-case letters and digits. */
  readonly id: string;
  readonly name: string;
  /** 1 unregistered, 2 registered, 3 sysop, 4 autoconfirmed, 5 and 6 punished. */
  type: number;
  isNameBanned: boolean;
}

export interface Client {
  readonly id: string;
  origin?: string;
}

interface Token {
  value: string;
  user: User;
  client: Client;
  expiresAt: number;
}

let keys: KeyPairKeyObjectResult | undefined;

/** Showdown's users, OAuth clients and tokens, and the assertions that it signs. */
export class LoginServer {
  readonly users = new Map<string, User>();
  /** Every token ever issued, to check that none shows up where it should not. */
  readonly issued: string[] = [];
  readonly #clients = new Map<string, Client>();
  readonly #tokens = new Map<string, Token>();

  constructor(
    private readonly clock: Clock,
    readonly behaviour: { isOlder: boolean },
  ) {}

  /** Made at first use and once in a process, since that takes a while. */
  get keys(): KeyPairKeyObjectResult {
    keys ??= generateKeyPairSync('rsa', { modulusLength: 2048 });
    return keys;
  }

  /** The user of that name, made if they are new. */
  user(name: string): User {
    const id = name.toLowerCase().replace(/[^a-z0-9]/g, '');
    if (!id || id.length > 18) throw new ActionError('A name needs 1 to 18 letters or digits.');
    const user = this.users.get(id) ?? { id, name, type: 2, isNameBanned: false };
    this.users.set(id, user);
    return user;
  }

  addClient(origin?: string): Client {
    const client = { id: randomHex(16), origin };
    this.#clients.set(client.id, client);
    return client;
  }

  /** The client with that id, provided that `origin`, if there is one, is its own. */
  client(id: string | undefined, origin: string | undefined): Client {
    if (!id) throw new ActionError('No client_id provided.');
    const client = this.#clients.get(id);
    if (!client) throw new ActionError('Invalid client_id');
    if (origin !== undefined && origin !== client.origin) {
      throw new ActionError('This origin is not permitted to use this OAuth client.');
    }
    return client;
  }

  /** One token a user and client: authorising again gives the live one, and does not extend it. */
  authorize(user: User, client: Client): { token: Token; isNew: boolean } {
    const held = this.tokenOf(user, client);
    if (held && held.expiresAt > this.clock.now()) return { token: held, isNew: false };
    return { token: this.#issue(user, client), isNew: true };
  }

  tokenOf(user: User, client: Client): Token | undefined {
    return [...this.#tokens.values()].find((token) => token.user === user && token.client === client);
  }

  liveToken(value: string, client: Client, graceMs = 0): Token | undefined {
    const token = this.#tokens.get(value);
    if (!token || token.expiresAt + graceMs <= this.clock.now()) return undefined;
    return token.client === client || this.behaviour.isOlder ? token : undefined;
  }

  refresh(value: string, client: Client): Token | undefined {
    const old = this.liveToken(value, client, REFRESH_GRACE_MS);
    return old && this.#issue(old.user, old.client);
  }

  revoke(user: User, client: Client): void {
    this.#tokens.delete(this.tokenOf(user, client)?.value ?? '');
  }

  /** A signed statement of who answered a challenge, or a refusal that begins with a semicolon. */
  assertion(user: User, challenge: string): string {
    const [keyId, nonce = ''] = challenge.includes('|') ? challenge.split('|') : [KEY_ID, challenge];
    if (user.isNameBanned) return ';;Your username is no longer available.';
    if (!/^[a-z0-9]+$/.test(nonce)) return ';;Corrupt challenge';
    if (keyId !== KEY_ID) return ';;Unknown key ID';
    const statement = [nonce, user.id, user.type, Math.floor(this.clock.now() / 1000), HOST].join();
    return `${statement};${sign('RSA-SHA1', Buffer.from(statement), this.keys.privateKey).toString('hex')}`;
  }

  #issue(user: User, client: Client): Token {
    this.revoke(user, client);
    const token = { value: randomHex(16), user, client, expiresAt: this.clock.now() + TOKEN_LIFE_MS };
    this.#tokens.set(token.value, token);
    this.issued.push(token.value);
    return token;
  }
}
