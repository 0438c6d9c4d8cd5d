// Makes every picture in docs/images from the sandbox: npm run pictures
import { launchBrowser, startSandbox } from '../test/support/browser.ts';
import { pictureBracket, pictureChat, picturePage } from './pictures/overview.mjs';
import { playWorkedEvent } from './pictures/worked-event.mjs';

const [browser, sandbox] = await Promise.all([launchBrowser(), startSandbox()]);
try {
  for (const scene of [pictureChat, picturePage, playWorkedEvent, pictureBracket]) await scene(browser, sandbox.url);
} finally {
  await Promise.all([browser.close(), sandbox.stop()]);
}
