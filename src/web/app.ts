import { type Context, Hono } from 'hono';
import { TooManyVisitors } from '../services/core/visitors.js';
import type { Services } from '../services/services.js';
import { inPlain } from '../text/render.js';
import type { Text } from '../text/text.js';
import { words } from '../text/words.js';
import { assetRoutes } from './assets.js';
import { healthRoutes } from './health.js';
import { visitorLanguage } from './language.js';
import { basePath } from './layout.js';
import { linkRoutes } from './links/routes.js';
import { pageRoutes } from './pages/routes.js';
import { securityHeaders } from './security.js';

export function webApp(services: Services, isConnected: () => boolean): Hono {
  const routes = new Hono()
    .route('/', healthRoutes(services, isConnected))
    .route('/', assetRoutes())
    .route('/', pageRoutes(services))
    .route('/', linkRoutes(services));
  const app = new Hono().use(securityHeaders).route('/', routes);
  // A proxy may pass on the path of PUBLIC_URL or take it off.
  if (basePath(services) !== '') app.route(basePath(services), routes);
  const plainly = async (context: Context, text: Text, status: 404 | 500 | 503) =>
    context.text(inPlain(text, await visitorLanguage(context, services)), status);
  return app
    .notFound((context) => plainly(context, words.page.notFound, 404))
    .onError((error, context) => {
      if (error instanceof TooManyVisitors) {
        context.header('retry-after', '15');
        return plainly(context, words.page.busy, 503);
      }
      services.log.error({ err: error }, 'A web request failed');
      return plainly(context, words.page.failed, 500);
    });
}
