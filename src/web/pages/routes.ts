import { type Context, Hono } from 'hono';
import { visitorQueues } from '../../services/core/visitors.js';
import { calendarFeed } from '../../services/pages/calendars.js';
import { type PageAddress, type PageVersion, published } from '../../services/pages/published.js';
import { untilRated } from '../../services/pages/ranking.js';
import { tournamentReader } from '../../services/pages/tournament.js';
import type { Services } from '../../services/services.js';
import { ENGLISH } from '../../text/language.js';
import { visitorLanguage } from '../language.js';
import { basePath } from '../layout.js';
import { renderRanking } from '../ranking/render.js';
import { renderSeries } from '../series/render.js';
import { answerFileRoute } from '../tournament/files.js';
import { renderTournament } from '../tournament/render.js';
import { LiveStreams } from './live.js';
import { querySchema, type Visit } from './query.js';
import { RenderedPages, type Rendering } from './rendered.js';

const PATH = /^(?<slug>[\w-]{1,64})(?:\/(?<part>[a-z]+(?:\/\d{1,9})?))?\/?(?:(?<json>\.json)|(?<ics>\.ics))?$/;

type Render = (found: PageVersion, visit: Visit) => Promise<Rendering | undefined>;

export function pageRoutes(services: Services): Hono {
  const base = basePath(services);
  const pages = new RenderedPages();
  const streams = new LiveStreams(services);
  const { drawings } = visitorQueues(services);
  const readTournament = tournamentReader(services);

  const sendCalendar = async (context: Context, subject: PageAddress['subject'], found: PageVersion) => {
    const language = await visitorLanguage(context, services);
    return pages.send(context, JSON.stringify([subject, found, language.code]), async () => {
      const content = await drawings.run(() => calendarFeed(services, subject, found.id, language));
      return content === undefined ? undefined : { type: 'text/calendar', content };
    });
  };

  const answer = (subject: PageAddress['subject'], render: Render) => async (context: Context) => {
    const { slug, part = '', json, ics } = PATH.exec(context.req.param('path') ?? '')?.groups ?? {};
    const found = slug && (await published(services, { subject, slug }));
    if (!found) return context.notFound();
    context.header('x-robots-tag', 'noindex');
    if (ics) return part === '' ? sendCalendar(context, subject, found) : context.notFound();
    if (part === 'events' && !json) return streams.open(context, { subject, slug }, found.version);

    const isJson = json !== undefined;
    const query = querySchema.parse({ ...context.req.query(), ...(isJson && { lang: undefined }) });
    const language = isJson ? ENGLISH : await visitorLanguage(context, services);
    const home = `${base}/${subject.charAt(0)}/${slug}`;
    const visit = { base, home, part, isJson, language, version: found.version, query };
    // A tournament's document is whole, so no choice changes it.
    const choices = subject === 'tournament' && isJson ? null : query;
    const key = JSON.stringify({ ...visit, language: language.code, query: choices });
    return pages.send(context, key, () => {
      services.log.debug({ subject, id: found.id, version: found.version, part }, 'Rendering a page');
      return render(found, visit);
    });
  };

  return new Hono()
    .get('/t/:slug/files/:id{[0-9]{1,9}}', answerFileRoute(services))
    .get(
      '/t/:path{.+}',
      answer('tournament', async (found, visit) => {
        const event = await readTournament(found);
        return drawings.run(() => renderTournament(event, visit));
      }),
    )
    .get(
      '/s/:path{.+}',
      answer('series', ({ id }, visit) => drawings.run(() => renderSeries(services, id, visit))),
    )
    .get(
      '/r/:path{.+}',
      answer('ranking', async ({ id }, visit) => {
        await untilRated(services, id);
        return drawings.run(() => renderRanking(services, id, visit));
      }),
    );
}
