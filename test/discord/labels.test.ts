import { expect, test } from 'vitest';
import { COMMANDS } from '../../src/commands/index.js';
import { pathOf } from '../../src/discord/catalogue.js';
import { actionsOf } from '../../src/discord/command.js';
import { withValuesForLabels } from '../../src/discord/labels.js';
import { ENGLISH } from '../../src/text/language.js';
import { useArbiter } from '../support/arbiter.js';

const arbiter = useArbiter();

test('every label that any option suggests stands for its value', async () => {
  const server = arbiter.server();
  for (const _ of [1, 2, 3]) {
    await server.started(4, { name: 'Cup: the (big) one, again' });
    await server.playOpenMatches();
    await server.staff('entrant drop', { entrant: 'Dawn' });
    await server.confirmed('tournament finish');
  }
  const caller = { id: server.mod.id, guildId: server.guild.id, channelId: server.guild.channel.id, answers: {} };
  const request = {
    services: arbiter.bot.services,
    caller: { ...caller, parentChannelId: null, isStaff: true, languages: { own: ENGLISH } },
  };
  const tried = new Set();
  for (const command of COMMANDS) {
    for (const action of actionsOf(command)) {
      for (const [option, { suggest }] of Object.entries(action.options)) {
        // The search of /help reads a label as it reads any words, which its own tests hold.
        if (!suggest || command.name === 'help') continue;
        for (const { name, value } of await server.mod.autocomplete(pathOf(command, action), option)) {
          // Discord never sends text for an option that takes a number.
          if (typeof value !== 'string') continue;
          if (name !== value) tried.add(option);
          const read = await withValuesForLabels(action.options, [[option, name]], request);
          expect([name, read.get(option)]).toEqual([name, value]);
        }
      }
    }
  }
  expect([...tried]).toEqual(expect.arrayContaining(['tournament', 'entrant', 'format', 'tiebreaks', 'result']));
});

test("an entrant's label is read in the tournament that another label names", async () => {
  const server = arbiter.server();
  await server.started(4, { name: 'Cup' });
  await server.confirmed('entrant drop', { entrant: 'Ash' });
  await server.tournament(2, { name: 'Shield' });
  const [{ name: tournament }] = await server.mod.autocomplete('entrant restore', 'tournament', 'Cup');
  const [{ name: entrant }] = await server.mod.autocomplete('entrant restore', 'entrant', 'Ash', { tournament });
  expect(entrant).toBe('Ash (dropped)');
  await server.confirmed('entrant restore', { entrant, tournament });
  const { entrants } = await server.export('tournament', { tournament });
  expect(entrants.find(({ name }) => name === 'Ash').status).toBe('active');
});

test('a name comes before a label that reads the same', async () => {
  const server = arbiter.server();
  for (const name of ['Cup (registration)', 'Cup']) await server.tournament(0, { name });
  expect((await server.export('tournament', { tournament: 'Cup (registration)' })).name).toBe('Cup (registration)');
});
