/** What the bot has told members that it did. Nothing in it may ever need doing again. */
export class Ledger {
  /** Steps that were found undone after they had been acknowledged. */
  lost = new Set();
  /** Replies that said something had gone wrong on the bot's side. */
  apologies = 0;
  sent = 0;
  lastRefusal = '';
  /** Steps of which a member was told that they failed, and to try again. */
  failed = new Set();
  /** Each with how many came before it. */
  #acknowledged = new Map();

  get acknowledgements() {
    return this.#acknowledged.size;
  }

  has(key) {
    return this.#acknowledged.has(key);
  }

  /** `known` is how many acknowledgements there were before the look at the database that showed the step to be needed. */
  async attempt({ key, send, success }, known) {
    if (this.#acknowledged.get(key) < known) this.lost.add(key);
    this.sent++;
    const reply = await send();
    if (success.test(reply.text)) {
      if (!this.has(key)) this.#acknowledged.set(key, this.acknowledgements);
    } else if (reply.text.includes('went wrong on our side')) {
      this.apologies++;
      if (reply.text.includes('Try again')) this.failed.add(key);
    } else this.lastRefusal = `${key}: ${reply.text}`;
  }
}
