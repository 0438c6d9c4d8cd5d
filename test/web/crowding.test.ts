import { expect, test, vi } from 'vitest';
import { webApp } from '../../src/web/app.js';
import { useArbiter } from '../support/arbiter.js';
import { pageIn } from '../support/pages.js';

const arbiter = useArbiter();

test('a command and its posts overtake a flood of page views, of which those beyond the queue are told to come back', async () => {
  const server = arbiter.server();
  const page = pageIn(await server.tournament(2, { public: true }));
  const app = webApp(arbiter.bot.services, () => true);
  let served = 0;
  const views = Array.from({ length: 5100 }, async () => {
    const response = await app.request(`${page}/events`, { method: 'HEAD' });
    if (response.ok) served++;
    return response;
  });
  const last = app.request(page);

  await server.staff('round create');
  await arbiter.discord.waitFor(() => server.guild.channel.messages.some(({ pinged }) => pinged.users.length === 2));
  expect(served).toBeLessThan(4000);

  const refused = await last;
  expect([refused.status, refused.headers.get('retry-after')]).toEqual([503, '15']);
  expect(await refused.text()).toContain('Try again');
  expect(new Set((await Promise.all(views)).map(({ status }) => status))).toEqual(new Set([200, 503]));
  expect((await app.request(page)).status).toBe(200);
});

test('visitors who wait for a ranking to be rated hold up no other page', async () => {
  const server = arbiter.server();
  const page = pageIn(await server.tournament(2, { public: true }));
  const { store, workers } = arbiter.bot.services;
  const { slug } = await store.db
    .updateTable('rankings')
    .set({ is_public: 1, replay_until: 0 })
    .where('guild_id', '=', server.guild.id)
    .returning('slug')
    .executeTakeFirstOrThrow();
  let letRate;
  const held = new Promise((resolve) => (letRate = resolve));
  const run = workers.run.bind(workers);
  const replay = vi.spyOn(workers, 'run').mockImplementationOnce((...order) => held.then(() => run(...order)));
  const app = webApp(arbiter.bot.services, () => true);
  const views = [1, 2, 3].map((number) => app.request(`/r/${slug}?q=${number}`));
  await vi.waitFor(() => expect(replay).toHaveBeenCalled(), 20_000);

  const { status } = await app.request(page);
  letRate();
  replay.mockRestore();
  expect([status, ...(await Promise.all(views)).map((view) => view.status)]).toEqual([200, 200, 200, 200]);
});
