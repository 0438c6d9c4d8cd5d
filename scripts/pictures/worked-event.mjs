import { PHONE } from '../../test/support/browser.ts';
import { shoot, visit } from './visit.mjs';

// A message is pictured whole, so the screen is taller than any of them.
const TALL_PHONE = { ...PHONE, viewport: { ...PHONE.viewport, height: 1400 }, deviceScaleFactor: 1.5 };

/** What staff do from the Manage panel. Each waits for the bot's answer. */
function staffOn(page, chat) {
  const form = page.getByRole('dialog');
  const offering = (name) =>
    page
      .getByRole('article')
      .filter({ has: page.getByRole('button', { name, exact: true }) })
      .last();
  const press = (name) => chat.click(offering(name), name);
  return {
    form,
    press,
    async step(name) {
      await press('Manage');
      await press(name);
    },
    async submit(label, value) {
      await form.getByLabel(label).fill(value);
      await chat.click(form, 'Submit');
    },
    /** Picks the first match of a list, and gives the question that follows. */
    async pickMatch(question) {
      await page.getByRole('combobox', { name: 'Pick a match' }).last().selectOption({ index: 1 });
      await chat.message(question).waitFor();
      return chat.message(question);
    },
  };
}

/** The steps of docs/organisers/worked-event.md, in its order. */
export async function playWorkedEvent(browser, url) {
  const { page, chat } = await visit(browser, url, TALL_PHONE);
  const staff = staffOn(page, chat);
  await page.getByRole('button', { name: 'Channels' }).click();
  await page.getByRole('button', { name: 'autumn-open' }).click();
  await chat.message('Autumn Open').waitFor();

  await chat.send('/tournament create name:Friday Night template:pokemon');
  await chat.letOthersPlay();
  await shoot('event-card', chat.message('Open for entry · 11 entrants'));

  await staff.step('Open check-in');
  await chat.letOthersPlay();
  await staff.step('Pair round 1');
  await staff.step('Round timer');
  await staff.submit('Minutes from now', '50');
  await staff.press('Manage');
  await shoot('event-manage', chat.message('Manage Friday Night'));

  await staff.press('Add someone');
  await staff.submit("Guest's name", 'Lena');
  await shoot('event-late', chat.message('Lena is in'));

  await staff.step('No-show');
  const who = await staff.pickMatch('Who forfeits');
  await shoot('event-no-show', who);
  await chat.click(who, await who.getByRole('button').first().innerText());
  await chat.message('by forfeit').waitFor();
  await chat.letOthersPlay();
  await staff.step('Pair round 2');

  await staff.step('Correct a result');
  await staff.pickMatch('What is the result?');
  await staff.press('Give a score');
  const [, first] = /Score, with (.+) first/.exec(await staff.form.innerText());
  const hadWon = (await chat.message('What is the result?').innerText()).includes(`${first} beat`);
  await staff.submit('Score', hadWon ? '1-2' : '2-1');
  await shoot('event-correction', chat.message('Before:'));

  for (const step of ['Pair round 3', 'Pair round 4', 'Cut to top 4']) {
    await chat.letOthersPlay();
    await staff.step(step);
  }
  await chat.letOthersPlay();
  await chat.letOthersPlay();
  const podium = chat.message('Friday Night is won by');
  await podium.locator('.picture img').evaluate((image) => image.decode());
  await shoot('event-podium', podium);
  await page.close();
}
