import type { IncomingMessage, ServerResponse } from 'node:http';
import { DiscordError } from '../errors.js';
import { demand, fitsAnId } from '../rules/parse.js';
import { applicationRoutes } from './application-routes.js';
import { type Allowance, Buckets } from './buckets.js';
import { eventRoutes } from './event-routes.js';
import { type Failure, Failures } from './failures.js';
import { guildRoutes } from './guild-routes.js';
import { interactionRoutes } from './interaction-routes.js';
import { messageRoutes } from './message-routes.js';
import { bytesOf, type Content, readBody } from './read-body.js';
import { routePattern, type State } from './route.js';
import { threadRoutes } from './thread-routes.js';

const ROUTES = Object.entries({
  ...interactionRoutes,
  ...messageRoutes,
  ...threadRoutes,
  ...guildRoutes,
  ...eventRoutes,
  ...applicationRoutes,
}).map(([route, handle]) => ({ template: route, pattern: routePattern(route), handle }));

/** A request that the bot made, and how it was answered. */
export interface ObservedRequest {
  method: string;
  /** Without `/api/v10`. */
  path: string;
  query: URLSearchParams;
  body: unknown;
  status: number;
}

interface Outcome {
  status: number;
  json?: object | undefined;
  headers?: Record<string, string>;
}

export class RestApi {
  readonly failures = new Failures();
  readonly observers = new Set<(request: ObservedRequest) => void>();
  readonly #buckets: Buckets;

  constructor(
    private readonly state: State,
    private readonly token: string,
  ) {
    this.#buckets = new Buckets(state.platform.world);
  }

  async serve(request: IncomingMessage, response: ServerResponse): Promise<void> {
    const { world } = this.state.platform;
    const { pathname, searchParams: query } = new URL(request.url ?? '/', 'http://localhost');
    if (pathname.startsWith('/attachments/')) {
      const file = world.files.find(pathname.split('/')[2] ?? '');
      response.writeHead(
        file ? 200 : 404,
        file && { 'content-type': file.contentType, 'content-length': file.bytes.length },
      );
      response.end(file?.bytes);
      return;
    }
    const method = request.method ?? 'GET';
    const path = decodeURIComponent(pathname).replace(/^\/api(\/v\d+)?/, '');
    const raw = await bytesOf(request);
    const route = `${method} ${path}`;
    await this.failures.held(route);
    const allowance = this.#allowance(route);
    let content: Content | undefined;
    let outcome: Outcome;
    try {
      content = await readBody(raw, request.headers['content-type'] ?? '', world.files);
      if (allowance.retryAfterSeconds) throw new DiscordError('rateLimited', undefined, allowance.retryAfterSeconds);
      outcome = this.#answer(route, content, query, request.headers.authorization);
    } catch (error) {
      outcome = this.#refusal(route, error);
    }
    const { status, json, headers } = outcome;
    for (const observe of this.observers) observe({ method, path, query, body: content?.body, status });
    response.writeHead(status, {
      ...(json && { 'content-type': 'application/json' }),
      ...headers,
      ...allowance.headers,
    });
    response.end(json && JSON.stringify(json));
    world.changed();
  }

  #allowance(route: string): Allowance {
    return this.#buckets.take(route, ROUTES.find(({ pattern }) => pattern.test(route))?.template ?? '');
  }

  #answer(route: string, content: Content, query: URLSearchParams, authorization: string | undefined): Outcome {
    const needsToken = !tokenIn(route) && route !== 'GET /gateway';
    if (needsToken && authorization !== `Bot ${this.token}`) throw new DiscordError('unauthorized');
    const failure = this.failures.next(route);
    if (failure && !failure.afterActing) return failed(this.failures.spend(failure));

    const match = ROUTES.find(({ pattern }) => pattern.test(route));
    if (!match) throw new DiscordError('unknownRoute');
    demand(route.split('/').every(fitsAnId), 'an id in the path is too large');
    const json = match.handle({ ...this.state, ...content, query }, ...(match.pattern.exec(route) ?? []).slice(1));
    if (!failure) return { status: json ? 200 : 204, json };
    const interaction = this.state.platform.interactions.find(tokenIn(route));
    if (interaction) interaction.expectsRepeat = true;
    // Only now, since a request that was refused anyway has not taken effect.
    return failed(this.failures.spend(failure));
  }

  #refusal(route: string, error: unknown): Outcome {
    const { world, interactions } = this.state.platform;
    if (!(error instanceof DiscordError)) {
      world.fault(`${route}: the local Discord failed: ${error instanceof Error ? error.stack : error}`);
      return failed({});
    }
    if (error.isFault) {
      world.fault(`${route}: ${error.message}`);
      interactions.find(tokenIn(route))?.fail(error.message);
    }
    return failed(error, error.message);
  }
}

const tokenIn = (route: string) => /^\w+ \/(?:interactions|webhooks)\/[^/]+\/([^/]+)/.exec(route)?.[1] ?? '';

function failed({ status = 500, code = 0, retryAfterSeconds = 0.05 }: Failure, message = `${status}: Failed`): Outcome {
  if (status !== 429) return { status, json: { code, message } };
  const headers = { 'retry-after': String(retryAfterSeconds), 'x-ratelimit-scope': 'shared' };
  return { status, headers, json: { message, retry_after: retryAfterSeconds, global: false } };
}
