import { sql } from 'kysely';
import { expect, test } from 'vitest';
import { Answer } from '../../src/discord/answer.js';
import { download } from '../../src/discord/download.js';
import { interactionClient } from '../../src/discord/rest-clients.js';
import { useArbiter } from '../support/arbiter.js';

const arbiter = useArbiter();

/** Holds the database, so that the action is slow until `until` holds. */
async function stalled(until, action) {
  const { store } = arbiter.bot.services;
  let reply;
  await store.transaction(async (db) => {
    if (store.dialect === 'postgres') await sql`lock table tournaments`.execute(db);
    reply = action();
    await arbiter.discord.waitFor(until);
  });
  return reply;
}

test('slow work is deferred, shows its progress, and then gives its reply in the same message', async () => {
  const server = arbiter.server();
  const shown = () => server.guild.channel.messages.find(({ content }) => content.startsWith('⏳'));
  const card = await stalled(shown, () => server.staff('tournament create', { name: 'Cup' }));
  expect(card.buttons).toContain('Join');
  expect(server.guild.channel.messages).toEqual([card]);
  expect(shown()).toBeUndefined();
});

test.each(['before', 'after'])(
  'a reply survives a second process that refuses the same interaction %s it',
  async (when) => {
    const { discord } = arbiter;
    const { guild, mod } = arbiter.server();
    const callbacks = [];
    const stop = discord.observe(({ path }) => path.startsWith('/interactions/') && callbacks.push(path.split('/')));
    const rest = interactionClient({ token: discord.token, apiUrl: discord.apiUrl });
    let second;
    const refuse = () => second.send({ content: 'Refused' }, 'private');
    const bothDeferred = async () => {
      if (callbacks.length === 1 && !second) {
        const [[, , id, token]] = callbacks;
        discord.redeliverLast();
        second = new Answer(rest, { id, token, application_id: discord.bot.id });
        second.expect('public');
      }
      if (callbacks.length < 2) return false;
      if (when === 'before') await refuse();
      return true;
    };
    await stalled(bothDeferred, () => mod.command('tournament create', { name: 'Cup' }));
    await arbiter.settle();
    if (when === 'after') await refuse();
    stop();
    expect(guild.channel.messages.filter(({ buttons }) => buttons.includes('Join'))).toHaveLength(1);
  },
);

test('a refusal is private even when the deferral was not', async () => {
  const server = arbiter.server();
  const refusal = await stalled(
    () => server.guild.channel.messages.length > 0,
    () => server.member('Ash').command('join'),
  );
  expect(refusal.isEphemeral).toBe(true);
  expect(server.guild.channel.visibleTo(server.mod)).toEqual([]);
});

test('a slow report still pings the opponent', async () => {
  const server = arbiter.server();
  await server.started(2);
  await arbiter.settle();
  const isDeferred = () => server.guild.channel.messages.some(({ isLoading }) => isLoading);
  const report = await stalled(isDeferred, () => server.member('Ash').command('report', { score: '2-0' }));
  expect(report.pinged.users).toEqual([server.member('Misty').id]);
});

test('a slow click that is refused leaves the clicked message as it was', async () => {
  const server = arbiter.server();
  await server.started(2);
  const report = await server.member('Ash').command('report', { score: '2-0' });
  const { content, buttons } = report;
  const refusal = await stalled(
    () => report.content.startsWith('⏳'),
    () => server.member('Gary').click(report, 'Confirm'),
  );
  await arbiter.settle();
  expect(refusal.isEphemeral).toBe(true);
  expect(report).toMatchObject({ content, buttons });
});

test('a bug gets a short reference that is also in the log, and stores nothing', async () => {
  const server = arbiter.server();
  const { db } = arbiter.bot.services.store;
  await sql`alter table audit rename to hidden_audit`.execute(db);
  const reply = await server.staff('tournament create', { name: 'Cup' });
  await sql`alter table hidden_audit rename to audit`.execute(db);
  const [logged] = arbiter.takeErrors();
  expect(reply).toMatchObject({ isEphemeral: true, text: expect.stringContaining(logged.reference) });
  expect(reply.text).not.toContain('audit');
  expect(logged.err.message).toContain('audit');
  expect((await server.staff('tournaments')).text).toMatch(/no tournament yet/);
});

test('a change whose reply Discord refuses is said to be done', async () => {
  const server = arbiter.server();
  arbiter.discord.failNext(/POST .interactions/, { status: 400, code: 200000 });
  expect((await server.staff('tournament create', { name: 'Cup' })).text).toMatch(/It was done/);
  expect(arbiter.takeErrors()).toHaveLength(1);
  expect((await server.export()).name).toBe('Cup');
});

test('a button from another version says what to do', async () => {
  const server = arbiter.server();
  const components = [{ type: 1, components: [{ type: 2, style: 1, label: 'Old', custom_id: 'gone:1' }] }];
  const message = server.guild.channel.post({ body: { content: 'Old', components }, uploads: new Map() });
  expect((await server.mod.click(message, 'Old')).text).toMatch(/no longer does anything.*\n.*help/);
});

test("a file is fetched only from Discord's origin, and only within the limit", async () => {
  const { apiUrl } = arbiter.discord;
  const elsewhere = { name: 'a.json', size: 2, url: `${arbiter.bot.url}/healthz` };
  await expect(download(elsewhere, apiUrl)).rejects.toThrow(/not stored on Discord/);
  await expect(download({ ...elsewhere, size: 11 * 2 ** 20 }, apiUrl)).rejects.toThrow(/limit of 10 MiB/);
});
