import { describe, expect, test } from 'vitest';
import { useArbiter } from '../support/arbiter.js';

const arbiter = useArbiter({ discord: { threadsPerWindow: 3 } });
const MINUTE = 60_000;

async function withThreads(players, prepare = () => {}) {
  const server = arbiter.server();
  await server.tournament(players);
  await server.staff('tournament settings', { threads: true });
  prepare(server);
  await server.staff('round create');
  await arbiter.settle();
  return server;
}

describe('threads', () => {
  test('each match has a private one with its players and buttons, archived when it ends', async () => {
    const server = await withThreads(4);
    const [ash, brock] = [server.member('Ash'), server.member('Brock')];
    const [thread] = server.guild.threads;
    expect(server.guild.threads).toHaveLength(2);
    expect([ash, brock, server.member('Dawn')].map((member) => member.canSee(thread))).toEqual([true, true, false]);
    const [intro] = thread.messages;

    await ash.click(intro, 'Call staff');
    expect((await brock.click(intro, 'Call staff')).text).toMatch(/just been called/);
    expect((await server.posts(/you are needed/)).map(({ pinged }) => pinged.users)).toEqual([[server.mod.id]]);

    const [call] = await server.posts(/you are needed/);
    expect((await server.member('Dawn').click(call, 'Join the thread')).text).toMatch(/Only staff/);
    expect(thread.memberIds.has(server.mod.id)).toBe(false);
    await server.mod.click(call, 'Join the thread');
    await arbiter.settle();
    expect([...thread.memberIds]).toEqual(expect.arrayContaining([ash.id, brock.id, server.mod.id]));

    await brock.click(await ash.submit(await ash.click(intro, 'Report'), { score: '2-0' }), 'Confirm');
    await arbiter.advance(MINUTE);
    expect(server.guild.threads.map(({ isArchived }) => isArchived)).toEqual([true, false]);
    expect((await server.mod.click(call, 'Join the thread')).text).toMatch(/has been closed/);
  });

  test("they queue behind Discord's limit, and no match waits for one", async () => {
    const server = await withThreads(10);
    expect(server.guild.threads).toHaveLength(3);
    await server.staff('result set', { match: 4, score: '2-0' });
    arbiter.discord.skip(6 * MINUTE);
    await arbiter.restart({ downFor: 6 * MINUTE });
    await arbiter.settle();
    expect(server.guild.threads.map(({ name }) => name.split(' · ')[0])).toEqual(['1', '2', '3', '5']);
  });

  test.each([true, false])('a retry makes exactly one, where the first try went through: %s', async (afterActing) => {
    const server = await withThreads(2, () =>
      arbiter.discord.failNext('POST /channels/:id/threads', { status: 500, afterActing }),
    );
    await arbiter.advance(5000);
    expect(server.guild.threads.map(({ messages }) => messages.length)).toEqual([1]);
  });

  test('without the permission staff are told once what to grant, play goes on, and they come when it is granted', async () => {
    const refused = [];
    const stop = arbiter.discord.observe((request) => request.status === 403 && refused.push(request));
    const server = await withThreads(6, ({ guild }) => guild.revoke('CreatePrivateThreads'));
    await arbiter.advance(30 * MINUTE);
    stop();
    expect(refused).toHaveLength(1);
    expect(await server.posts(/Create Private Threads/)).toHaveLength(1);
    await server.staff('result set', { match: 1, score: '2-0' });
    server.guild.grant('CreatePrivateThreads');
    await server.staff('tournament settings', { threads: true });
    await arbiter.settle();
    expect(server.guild.threads).toHaveLength(2);
  });
});

describe('posts', () => {
  test('one that Discord took but answered with an error is not posted twice, and those behind it keep their order', async () => {
    const server = arbiter.server();
    await server.tournament(2);
    arbiter.discord.failNext('POST /channels/:id/messages', { status: 500, afterActing: true });
    await server.staff('round create');
    await server.playOpenMatches();
    await arbiter.advance(2000);
    const posts = await server.posts(/Round 1|every result/);
    expect(posts.map(({ text }) => /Round 1/.test(text))).toEqual([true, false]);
  });

  test('a round of several messages that fails part-way goes on from there, and calls each player once', async () => {
    const server = arbiter.server();
    await server.tournament(100);
    await arbiter.settle();
    const posts = 'POST /channels/:id/messages';
    const failThisOne = async () => arbiter.discord.failNext(posts, { status: 500 });
    arbiter.discord.holdNext(posts, async () => arbiter.discord.holdNext(posts, failThisOne));
    await server.staff('round create');
    await arbiter.settle();
    expect(await server.posts(/<@/)).toHaveLength(1);
    await arbiter.advance(2000);
    const called = (await server.posts(/<@/)).flatMap(({ pinged }) => pinged.users);
    expect([called.length, new Set(called).size]).toEqual([100, 100]);
  });

  test('without the permission the organiser is told once by direct message', async () => {
    const server = arbiter.server();
    server.guild.revoke('SendMessages');
    await server.started(4);
    await server.playOpenMatches();
    await server.staff('round create');
    await arbiter.advance(30 * MINUTE);
    expect(server.mod.directMessages.messages.map(({ text }) => text)).toEqual([
      expect.stringMatching(/Grant me View Channel, Send Messages/),
    ]);
  });

  test('a deleted channel and closed direct messages stop nothing: staff hear with their next command, and can move it', async () => {
    const server = arbiter.server();
    const [lost, other] = [server.guild.addChannel('lost'), server.guild.channel];
    server.mod.user.acceptsDirectMessages = false;
    await server.mod.command('tournament create', { name: 'Winter Cup' }, { channel: lost });
    for (const name of ['Ash', 'Misty', 'Brock', 'Dawn']) await server.member(name).command('join');
    server.guild.deleteChannel(lost);
    await server.staff('round create');
    await arbiter.settle();
    await server.playOpenMatches();
    await arbiter.settle();
    expect(other.visibleTo(server.mod).filter(({ text }) => /has been deleted/.test(text))).toHaveLength(1);
    await server.staff('tournament settings', { 'move-here': true });
    await server.staff('round create');
    expect(await server.posts(/Round 2/)).toHaveLength(1);
  });
});
