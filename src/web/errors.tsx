import type { Context } from 'hono';
import type { Services } from '../services/services.js';
import { inPlain } from '../text/render.js';
import { words } from '../text/words.js';
import { visitorLanguage } from './language.js';
import { noticePage } from './layout.js';
import { Say } from './say.js';

const ERRORS = {
  404: { line: words.page.notFound, title: words.page.notFound, advice: words.page.askForLink },
  500: { line: words.page.failed, title: words.page.unavailable, advice: words.page.failed },
  503: { line: words.page.busy, title: words.page.unavailable, advice: words.page.busy },
};

/** A page for a browser, and one plain line for a program. */
export async function errorAnswer(context: Context, services: Services, status: keyof typeof ERRORS) {
  const { line, title, advice } = ERRORS[status];
  if (!context.req.header('accept')?.includes('text/html'))
    return context.text(inPlain(line, await visitorLanguage(context, services)), status);
  const body = (
    <p>
      <Say text={advice} />
    </p>
  );
  return noticePage(context, services, { title, body, status });
}
