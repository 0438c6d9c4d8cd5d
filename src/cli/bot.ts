import type { Hono } from 'hono';
import type { Logger } from 'pino';
import { COMMANDS } from '../commands/index.js';
import { fetchApplication, inviteLink } from '../discord/application.js';
import { Catalogue } from '../discord/catalogue.js';
import { Channels } from '../discord/channels.js';
import { Guilds } from '../discord/guilds.js';
import { Invitations } from '../discord/invitations.js';
import { Replies } from '../discord/replies.js';
import { interactionClient, setupClient } from '../discord/rest-clients.js';
import { Router } from '../discord/router.js';
import { SECOND } from '../domain/basics/time.js';
import { JOB_HANDLERS } from '../jobs/index.js';
import { JobRunner } from '../jobs/runner.js';
import { UptimeTracker } from '../services/downtime/uptime-tracker.js';
import type { Services } from '../services/services.js';
import { sweep } from '../services/upkeep/housekeeping.js';
import { followPluginReloads } from '../services/upkeep/plugin-reload.js';
import { Languages, type Translations } from '../text/languages.js';
import { webApp } from '../web/app.js';
import { basePath } from '../web/layout.js';
import { Metrics } from '../web/metrics.js';
import { listen } from '../web/server.js';
import { ADVICE, explained } from './explained.js';
import { type Intake, intakeFor, shardsServed } from './intake.js';
import { Lifetime } from './lifetime.js';
import { openServices } from './open-services.js';
import { guildPresence } from './presence.js';
import { register } from './register.js';
import { isExposed, type Settings } from './settings.js';
import { StartFailure } from './start-failure.js';
import { TRANSLATIONS } from './translations.js';

export interface Bot {
  /** Where its web server listens. */
  readonly url: string;
  readonly inviteLink: string;
  readonly services: Services;
  /** Resolves with Discord's code if it closes the gateway for good. The bot then hears nothing more. */
  readonly closedForGood: Promise<number>;
  /** Resolves when no interaction is being answered and no job is due. */
  idle(): Promise<void>;
  /** Finishes what is under way. */
  stop(): Promise<void>;
}

export interface BotOptions {
  readonly settings: Settings;
  readonly log: Logger;
  readonly now?: () => number;
  /** In place of the built-in ones. */
  readonly translations?: Translations;
  /** Its own address stands in for an unset `PUBLIC_URL`. */
  readonly isLocal?: boolean;
  /** Tells the operator what they must see at any `LOG_LEVEL`. */
  readonly print?: (line: string) => void;
  /** Gives up a start that is still waiting for Discord's gateway. */
  readonly signal?: AbortSignal;
  /** After each interaction. */
  readonly onHandled?: () => void;
}

export async function startBot(options: BotOptions): Promise<Bot> {
  const lifetime = new Lifetime(options.log);
  try {
    return { ...(await assemble(options, lifetime)), stop: () => lifetime.stop() };
  } catch (error) {
    await lifetime.stop();
    throw error;
  }
}

async function assemble(options: BotOptions, lifetime: Lifetime): Promise<Omit<Bot, 'stop'>> {
  const { settings, log, signal, now = Date.now } = options;
  if (!settings.DISCORD_TOKEN) throw new StartFailure(ADVICE.token);
  const credentials = { token: settings.DISCORD_TOKEN, apiUrl: settings.DISCORD_API_URL };
  const application = await explained(fetchApplication(setupClient(credentials)), ADVICE.discord);

  const opened = await openServices(settings, log, lifetime, options.print);
  const web = await explained(
    listen({ host: settings.HOST, port: settings.PORT }),
    'The web server cannot start: choose another PORT or HOST.',
  );
  lifetime.onStop(web.close);
  const publicUrl = settings.PUBLIC_URL ?? (options.isLocal ? web.url : null);
  const guilds = new Guilds(credentials, application.botId);
  const services: Services = {
    ...opened,
    roles: guilds,
    languages: new Languages(options.translations ?? TRANSLATIONS),
    publicUrl,
    now,
    wakeJobs: () => jobs.wake(),
    isReachable: (guildId) => reach.covers(guildId),
  };
  let isOpen = () => false;
  const reach: UptimeTracker = new UptimeTracker(services, shardsServed(settings), () => isOpen());
  const replies = new Replies();
  const jobs = new JobRunner({ services, replies, guilds, channels: new Channels(credentials) }, JOB_HANDLERS);
  await explained(startChores(services, jobs, lifetime), ADVICE.database);

  const metrics = new Metrics(services, () => intake.isOpen());
  const tools = {
    services,
    catalogue: new Catalogue(COMMANDS),
    ownerIds: settings.OWNER_IDS ?? application.ownerIds,
    apiUrl: credentials.apiUrl,
    invitations: new Invitations(services, inviteLink(application)),
    onHandled(handled: Parameters<Metrics['record']>[0]) {
      metrics.record(handled);
      options.onHandled?.();
    },
  };
  const router = new Router(tools, interactionClient(credentials), replies);
  const presence = guildPresence(services);
  const drain = () => router.drain().then(presence.drain);
  lifetime.onStop(drain);

  const intake: Intake = intakeFor({
    settings,
    credentials,
    application,
    services,
    router,
    presence,
    lifetime,
    signal,
  });
  web.serve(allRoutes({ settings, services, intake, metrics }));
  await register(services, setupClient(credentials), application, settings.DISCORD_GUILD_ID ?? null);
  if (application.endpointUrl && settings.DISCORD_INTERACTIONS === 'gateway') {
    log.warn('Discord sends interactions to an endpoint and not to the gateway. Run `arbiter doctor`');
  }
  await intake.open();
  isOpen = intake.isOpen;
  const watched = watchReach(reach, services, lifetime);

  const idle = () =>
    drain()
      .then(watched)
      .then(() => jobs.idle());
  return { url: web.url, inviteLink: inviteLink(application), services, closedForGood: intake.closedForGood, idle };
}

async function startChores(services: Services, jobs: JobRunner, lifetime: Lifetime): Promise<void> {
  await sweep(services);
  await jobs.start();
  lifetime.onStop(() => jobs.stop());
  if (services.store.dialect === 'sqlite') return;
  const failure = "Another process's plugin reload could not be followed";
  lifetime.repeat(() => followPluginReloads(services), { everyMs: 2 * SECOND, failure });
}

/** Gives a look that cannot fail. */
function watchReach(reach: UptimeTracker, { log }: Services, lifetime: Lifetime): () => Promise<unknown> {
  const failure = 'It could not be recorded that the bot is up';
  const logged = (err: unknown) => log.warn({ err }, failure);
  lifetime.onStop(() => reach.leave().catch(logged));
  lifetime.repeat(() => reach.look(), { everyMs: SECOND, failure });
  return () => reach.look().catch(logged);
}

function allRoutes(parts: { settings: Settings; services: Services; intake: Intake; metrics: Metrics }): Hono {
  const { settings, services, intake, metrics } = parts;
  return webApp(services, intake.isOpen)
    .route('/', metrics.routes({ token: settings.METRICS_TOKEN, isExposed: isExposed(settings) }))
    .route('/', intake.routes)
    .route(basePath(services), intake.routes);
}
