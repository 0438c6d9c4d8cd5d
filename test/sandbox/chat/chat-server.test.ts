import { once } from 'node:events';
import { request } from 'node:http';
import { expect, onTestFinished, test } from 'vitest';
import { startChat } from '../../../src/sandbox/chat/chat-server.js';
import { button, row, startWithBot } from '../discord/harness.js';

async function openChat() {
  const setting = await startWithBot((it) =>
    it.reply({ content: 'Secret', components: [row(button('Go'))], flags: 64 }),
  );
  const { url, close } = await startChat({ ...setting, visitor: setting.ash, links: () => [] }, 0);
  onTestFinished(close);
  const act = (action, { origin = url, member = '' } = {}) =>
    fetch(`${url}/api/act?member=${member}`, {
      method: 'POST',
      headers: origin ? { origin } : {},
      body: JSON.stringify(action),
    });
  const view = async (member = '') => (await fetch(`${url}/api/view?member=${member}`)).json();
  return { ...setting, url, act, view };
}

test("only the sandbox's own page can act", async () => {
  const { act, guild } = await openChat();
  const say = async (origin) => (await act({ kind: 'say', text: 'Hi' }, { origin })).status;
  expect([await say('https://example.com'), await say('http://127.0.0.1:1'), await say('null'), await say('')]).toEqual(
    [403, 403, 403, 403],
  );
  expect(guild.channel.messages).toEqual([]);
  expect(await say(undefined)).toBe(200);
});

test("a request under another site's name is refused", async () => {
  const { url } = await openChat();
  const [response] = await once(
    request(`${url}/api/view`, { headers: { host: 'localhost.example.com' } }).end(),
    'response',
  );
  expect(response.resume().statusCode).toBe(403);
});

test('only the files of the page are served', async () => {
  const { url } = await openChat();
  const status = async (path) => (await fetch(`${url}/assets/${path}`)).status;
  expect([await status('frame.css'), await status('tsconfig.json'), await status('..%2Fbrowser%2Fframe.css')]).toEqual([
    200, 404, 404,
  ]);
});

test("an ephemeral reply is in its owner's view alone, and nobody else can use it", async () => {
  const { act, view, misty } = await openChat();
  await act({ kind: 'command', line: 'ping', values: {} });
  const [{ id, content }] = (await view()).messages;
  expect(content).toBe('Secret');
  expect((await view(misty.id)).messages).toEqual([]);
  expect((await act({ kind: 'click', message: id, button: 'go' }, { member: misty.id })).status).toBe(400);
});

test("a visitor's Discord is in their browser's language", async () => {
  const { url, ash } = await openChat();
  const headers = { origin: url, 'accept-language': 'pt-BR,pt;q=0.9,en;q=0.8' };
  await fetch(`${url}/api/act`, { method: 'POST', headers, body: JSON.stringify({ kind: 'say', text: 'Oi' }) });
  expect(ash.user.locale).toBe('pt-BR');
});

test('a malformed action and an oversized file are refused with the reason', async () => {
  const { act } = await openChat();
  expect((await act({ kind: 'shout' })).status).toBe(400);
  const file = { name: 'a.csv', base64: Buffer.alloc(10 * 2 ** 20 + 1).toString('base64') };
  expect(
    (await (await act({ kind: 'command', line: 'event create', values: { name: 'a', file } })).json()).error,
  ).toMatch('10 MiB');
});
