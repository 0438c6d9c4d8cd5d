import { Hono } from 'hono';
import { TooManyVisitors } from '../services/core/visitors.js';
import type { Services } from '../services/services.js';
import { assetRoutes } from './assets.js';
import { errorAnswer } from './errors.js';
import { healthRoutes } from './health.js';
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
  return app
    .notFound((context) => errorAnswer(context, services, 404))
    .onError((error, context) => {
      if (error instanceof TooManyVisitors) {
        context.header('retry-after', '15');
        return errorAnswer(context, services, 503);
      }
      services.log.error({ err: error }, 'A web request failed');
      return errorAnswer(context, services, 500);
    });
}
