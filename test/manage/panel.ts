import { expect } from 'vitest';

export const isWarning = (reply) => Boolean(reply.isEphemeral && reply.text.startsWith('⚠️'));
export const labelsIn = (list) => list.selects[0].options.map(({ label }) => label);

/** A member of staff who types no command, and always comes back to the panel by the last reply's Manage button. */
export class Organiser {
  constructor(mod, message) {
    Object.assign(this, { mod, last: message });
  }

  panel() {
    return this.mod.click(this.last, 'Manage');
  }

  async press(label) {
    return this.#seen(await this.mod.click(await this.panel(), label));
  }

  async fill(label, values) {
    return this.#seen(await this.mod.submit(await this.press(label), values));
  }

  /** Picks the first of a step's list whose label holds `part`. */
  async pick(label, part = '') {
    const list = await this.press(label);
    return this.#seen(await this.mod.select(list, labelsIn(list).find((one) => one.includes(part)) ?? part));
  }

  async answer(question, label = 'Confirm') {
    return this.#seen(await this.mod.click(question, label));
  }

  /** Gives each open match to whoever is offered first. */
  async enterResults() {
    while ((await this.panel()).buttons[0] === 'Enter a result') {
      let reply = await this.pick('Enter a result');
      while (reply.buttons.includes('Cancel')) reply = await this.answer(reply, reply.buttons[0]);
    }
  }

  #seen(reply) {
    if (reply.kind === 'modal') return reply;
    expect(isWarning(reply), reply.text).toBe(false);
    const isUnderWay = ['Cancel', 'Back'].some((label) => reply.buttons.includes(label));
    if (!isUnderWay) this.last = reply;
    return reply;
  }
}
