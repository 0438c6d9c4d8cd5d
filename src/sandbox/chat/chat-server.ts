import { once } from 'node:events';
import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { setTimeout as sleep } from 'node:timers/promises';
import { getRequestListener } from '@hono/node-server';
import { type Context, Hono, type MiddlewareHandler } from 'hono';
import { bodyLimit } from 'hono/body-limit';
import { streamSSE } from 'hono/streaming';
import { getMimeType } from 'hono/utils/mime';
import { ClientError } from '../discord/errors.js';
import { FILE_SIZE_LIMIT } from '../discord/files.js';
import type { Guild } from '../discord/guild.js';
import type { LocalDiscord } from '../discord/local-discord.js';
import type { Member } from '../discord/member.js';
import { actionSchema, perform } from './actions.js';
import type { Link } from './browser/wire.js';
import { type Place, placeOf, viewOf } from './view.js';

const UPDATE_INTERVAL_MS = 80;
const POLICY = "default-src 'self'; frame-ancestors 'none'; base-uri 'none'; form-action 'none'";

interface Chat {
  discord: LocalDiscord;
  guild: Guild;
  /** Who a visitor is until they choose. */
  visitor: Member;
  links(): Link[];
  /** Has everyone else take their turn, and says what happened. */
  letOthersPlay(place: Place): Promise<string>;
}

/** Keeps out other sites' pages, whether they post here or point a name of their own at this machine. */
const ownPageOnly: MiddlewareHandler = async (context, next) => {
  const { host = '', origin } = context.req.header();
  const isLocal = /^(127\.0\.0\.1|localhost|\[::1\])(:\d+)?$/.test(host);
  const isOwn = context.req.method === 'GET' ? !origin || origin === `http://${host}` : origin === `http://${host}`;
  if (!isLocal || !isOwn) return context.text('The sandbox answers only its own page, on this computer.', 403);
  context.header('content-security-policy', POLICY);
  context.header('x-content-type-options', 'nosniff');
  return next();
};

async function asset(context: Context, name: string): Promise<Response> {
  const content = await readFile(new URL(`./browser/${name}`, import.meta.url), 'utf8').catch(() => undefined);
  if (content === undefined) return context.notFound();
  return context.body(content, 200, { 'content-type': getMimeType(name) ?? 'text/plain', 'cache-control': 'no-cache' });
}

function updates(context: Context, discord: LocalDiscord): Response {
  return streamSSE(context, async (stream) => {
    let isStale = true;
    const stopWatching = discord.watch(() => {
      isStale = true;
    });
    for (; !stream.aborted; await sleep(UPDATE_INTERVAL_MS, undefined, { ref: false })) {
      if (!isStale) continue;
      isStale = false;
      await stream.writeSSE({ data: 'changed' });
    }
    stopWatching();
  });
}

function chatApp({ discord, guild, visitor, links, letOthersPlay }: Chat): Hono {
  const placeFor = (context: Context) => placeOf(guild, visitor, context.req.query());
  const tooLarge = (context: Context) => context.json({ error: 'Discord takes files of up to 10 MiB.' }, 413);
  return new Hono()
    .use(ownPageOnly)
    .get('/', (context) => asset(context, 'index.html'))
    .get('/assets/:name{[a-z-]+\\.(?:js|css|svg)}', (context) => asset(context, context.req.param('name')))
    .get('/files/:id/:name', (context) => {
      const file = discord.files.find(context.req.param('id'));
      return file
        ? context.body(new Uint8Array(file.bytes), 200, { 'content-type': file.contentType })
        : context.notFound();
    })
    .get('/api/view', (context) => context.json(viewOf(placeFor(context), links())))
    .get('/api/events', (context) => updates(context, discord))
    .post('/api/act', bodyLimit({ maxSize: 2 * FILE_SIZE_LIMIT, onError: tooLarge }), async (context) => {
      const { data: action } = actionSchema.safeParse(await context.req.json().catch(() => undefined));
      if (!action) return context.json({ error: 'That cannot be sent. A message holds up to 2000 characters.' }, 400);
      const place = placeFor(context);
      // The browser's language stands for that of the member's Discord.
      place.viewer.user.locale = /^[a-z]{2,3}(-[A-Z\d]+\b)?/.exec(context.req.header('accept-language') ?? '')?.[0];
      return context.json(
        action.kind === 'play' ? { notice: await letOthersPlay(place) } : await perform(action, place),
      );
    })
    .onError((error, context) => context.json({ error: error.message }, error instanceof ClientError ? 400 : 500));
}

/** Serves the chat page on loopback. Port 0 is any free one. */
export async function startChat(chat: Chat, port: number): Promise<{ url: string; close(): Promise<void> }> {
  const server = createServer(getRequestListener(chatApp(chat).fetch)).listen(port, '127.0.0.1');
  await once(server, 'listening');
  return {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}`,
    close: async () => {
      const closed = once(server.close(), 'close');
      server.closeAllConnections();
      await closed;
    },
  };
}
