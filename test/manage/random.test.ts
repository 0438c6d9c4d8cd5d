import { expect, test } from 'vitest';
import { useArbiter } from '../support/arbiter.js';
import { RandomEvent } from '../tournaments/random/random-event.js';
import { isWarning } from './panel.js';

const arbiter = useArbiter();

/** `RANDOM_PLAY_SEEDS=20` searches further than a usual run has time for. */
const SEEDS = Number(process.env.RANDOM_PLAY_SEEDS ?? 1);
const STEPS = 45;

const EVENTS = [
  { format: 'swiss', rounds: 2, capacity: 6 },
  { format: 'swiss', 'team-size': 2, rules: { 'wins-to-advance': 2, 'losses-to-exit': 2 } },
  { format: 'swiss', 'match-size': 3, rounds: 2 },
  { format: 'round-robin', groups: 2 },
  { format: 'double-elimination' },
  { format: 'knockout', 'match-size': 4, advance: 2 },
];

function formValues({ history }, { fields }) {
  const given = { name: `Guest ${history.length}`, minutes: '20' };
  return Object.fromEntries(
    fields.flatMap(({ input: { custom_id: name, value } }) =>
      (given[name] ?? value) ? [[name, given[name] ?? value]] : [],
    ),
  );
}

/** Takes a step to its end, with any of its list, and Confirm or the first answer to each question. */
async function take(event, panel, label) {
  const { mod } = event.server;
  event.history.push(`Step: ${label}`);
  let reply = await mod.click(panel, label);
  while (reply.kind === 'modal' || !reply.buttons.includes('Manage')) {
    if (reply.kind === 'modal') reply = await mod.submit(reply, formValues(event, reply));
    else if (isWarning(reply)) throw new Error(`${label} was offered, but: ${reply.text}`);
    else if (reply.selects.length > 0) reply = await mod.select(reply, event.pick(reply.selects[0].options).value);
    else reply = await mod.click(reply, reply.buttons[0]);
  }
}

test.each(EVENTS.flatMap((options, index) => Array.from({ length: SEEDS }, (_, run) => [options, run * 100 + index])))(
  'no step that is offered in %o is refused (seed %i)',
  async (options, seed) => {
    const event = await RandomEvent.open(arbiter, options, seed);
    try {
      for (let step = 0; step < STEPS; step++) {
        if (event.chance(0.3)) await event.act(await event.state());
        await arbiter.settle();
        const panel = await event.server.staff('manage');
        const offered = panel.buttons.filter((label) => label !== 'Refresh');
        expect(panel.text).toContain(`**${offered[0]}**`);
        await take(event, panel, event.chance(0.45) ? offered[0] : event.pick(offered));
      }
    } catch (error) {
      error.message += `\nAfter:\n${event.history.slice(-12).join('\n')}`;
      throw error;
    }
  },
  60_000,
);
