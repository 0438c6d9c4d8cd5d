import { startBot } from './bot.js';
import { releaseHeap } from './heap.js';
import { createLog } from './log.js';
import type { Settings } from './settings.js';
import { stopOnSignal } from './signals.js';

export async function start(settings: Settings): Promise<void> {
  const log = createLog(settings);
  process.on('unhandledRejection', (error) => log.error({ err: error }, 'A failure was not handled'));
  const stopping = new AbortController();
  const options = { settings, log, onHandled: releaseHeap, print: console.log, signal: stopping.signal };
  const starting = startBot(options).catch((error: unknown) => {
    if (!stopping.signal.aborted) throw error;
  });
  const shutDown = stopOnSignal(async () => {
    stopping.abort();
    await (await starting)?.stop();
  });
  const bot = await starting;
  if (!bot) return;
  console.log(`Arbiter is running. Its health is at ${bot.url}/healthz\nAdd it to a server: ${bot.inviteLink}`);
  void bot.closedForGood.then((code) => {
    console.error(
      `Discord closed the gateway for good (code ${code}), so Arbiter is stopping. Run \`arbiter doctor\`.`,
    );
    shutDown(1);
  });
}
