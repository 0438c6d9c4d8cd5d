import { writeFileSync } from 'node:fs';
import { save, shoot, visit } from './visit.mjs';

const GUESTS = ['Lena', 'Mateo', 'Noor', 'Oskar', 'Priya'];

export async function pictureChat(browser, url) {
  const { page, chat } = await visit(browser, url, { viewport: { width: 1100, height: 610 } });
  await chat.send('/pairings');
  await chat.send('/report score:2-1');
  await chat.message('Dispute').waitFor();
  await page.getByRole('link', { name: 'Winter Cup' }).first().waitFor();
  await page.mouse.move(0, 0);
  await shoot('sandbox', page);
  await page.close();
}

export async function picturePage(browser, url) {
  const { page } = await visit(browser, url, { viewport: { width: 1280, height: 900 }, colorScheme: 'dark' });
  await page.goto(await page.locator('#links a', { hasText: 'Autumn Open' }).getAttribute('href'));
  await page.getByRole('link', { name: 'Bracket', exact: true }).click();
  await page.waitForURL(/bracket/);
  await shoot('page', page);
  await page.close();
}

/** A knockout of 16 with its semifinals open, saved as the bot drew it. */
export async function pictureBracket(browser, url) {
  const { page, chat } = await visit(browser, url);
  await page.getByRole('button', { name: 'autumn-open' }).click();
  await chat.message('Autumn Open').waitFor();
  await chat.send('/tournament create name:Spring Open format:knockout');
  await chat.letOthersPlay();
  for (const guest of GUESTS) await chat.send(`/entrant add name:${guest}`);
  await chat.send('/round create');
  await chat.letOthersPlay();
  await chat.letOthersPlay();
  await chat.send('/bracket');
  const source = await chat.message('used /bracket').locator('.picture img').getAttribute('src');
  const drawn = await (await page.request.get(new URL(source, url).href)).body();
  await save('bracket', (path) => writeFileSync(path, drawn));
  await page.close();
}
