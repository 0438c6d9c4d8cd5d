import { readFileSync, statSync } from 'node:fs';
import { createRequire } from 'node:module';
import { chatOn, openPage } from '../../test/support/browser.ts';

const EMOJI = readFileSync(createRequire(import.meta.url).resolve('twemoji-colr-font/twemoji.woff2'));

/** A machine without an emoji font would show boxes. */
function lendEmoji(base64) {
  const bytes = Uint8Array.from(atob(base64), (letter) => letter.charCodeAt(0));
  document.fonts.add(new FontFace('Twemoji', bytes));
  document.body.style.fontFamily = `${getComputedStyle(document.body).fontFamily}, Twemoji`;
}

/** A page of the sandbox, with what a visitor does in its chat. */
export async function visit(browser, url, options) {
  const { page } = await openPage(browser, url, options);
  page.setDefaultTimeout(60_000);
  await page.evaluate(lendEmoji, EMOJI.toString('base64'));
  return { page, chat: chatOn(page) };
}

/** `write` is given the file's path. */
export async function save(name, write) {
  const path = `docs/images/${name}.png`;
  await write(path);
  console.log(`${path}: ${Math.round(statSync(path).size / 1024)} KB`);
}

/** Of a whole page, or of one message. */
export const shoot = (name, subject) => save(name, (path) => subject.screenshot({ path }));
