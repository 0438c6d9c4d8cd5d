import { readFile } from 'node:fs/promises';
import { Hono } from 'hono';
import { etag } from 'hono/etag';
import { getMimeType } from 'hono/utils/mime';

/** The stylesheet is kept as a file a subject and sent as one. */
const STYLES = ['base.css', 'parts.css', 'tables.css', 'podium.css', 'player.css', 'matches.css', 'screen.css'];

const read = (name: string) => readFile(new URL(`./browser/${name}`, import.meta.url), 'utf8');

export function assetRoutes(): Hono {
  const loaded = new Map<string, string>();
  return new Hono().get('/assets/:name{[a-z-]+\\.(?:js|css|svg)}', etag(), async (context) => {
    const name = context.req.param('name');
    const files = name === 'page.css' ? STYLES : [name];
    const content = loaded.get(name) ?? (await Promise.all(files.map(read)).catch(() => undefined))?.join('\n');
    if (content === undefined) return context.notFound();
    loaded.set(name, content);
    // Not shown: headers.
    return context.body(content, 200, {
      'content-type': getMimeType(name) ?? 'text/plain',
      'cache-control': 'public, max-age=300',
    });
  });
}
