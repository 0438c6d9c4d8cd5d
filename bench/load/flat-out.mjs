// How many interactions a second are answered when each sender sends its next as soon as it has its answer.
import { atLeast, numberSetting, rounded, timed } from '../harness/figures.mjs';
import { withArbiter, withBareHandler } from './contenders.mjs';
import { bareTraffic, clubTraffic, sendAll } from './traffic.mjs';

const COUNT = numberSetting('LOAD_FLAT_OUT', 20_000);
const SERVERS = numberSetting('LOAD_SERVERS', 100);
const WARM_UP = numberSetting('LOAD_WARM_UP', 2000);
/** The soak has the first. With the second, more writes arrive together and share a commit. */
const SENDERS = [8, 64];

async function measure(rig, traffic) {
  const send = await traffic(rig, SERVERS);
  await sendAll(send, WARM_UP);
  const runs = [];
  for (const senders of SENDERS) {
    const before = await rig.bot.usage();
    const { ms } = await timed(() => sendAll(send, COUNT, senders));
    runs.push({ rate: (1000 * COUNT) / ms, cpuMs: ((await rig.bot.usage()).cpuMs - before.cpuMs) / COUNT });
  }
  return runs;
}

export async function flatOut() {
  const bare = await withBareHandler((rig) => measure(rig, bareTraffic));
  const ours = await withArbiter((rig) => measure(rig, clubTraffic));
  const row = (senders, index) => {
    const share = ours[index].rate / bare[index].rate;
    const figures = {
      'a second': rounded(ours[index].rate, 0),
      'bare, a second': rounded(bare[index].rate, 0),
      'CPU ms': rounded(ours[index].cpuMs, 2),
      'bare, CPU ms': rounded(bare[index].cpuMs, 2),
      '÷ bare': rounded(share, 2),
    };
    return [`${senders} at once`, { ...figures, ...atLeast(share, 0.5) }];
  };
  console.log(`${COUNT} interactions over ${SERVERS} servers, of which Arbiter's are half changes and half looks.`);
  console.table(Object.fromEntries(SENDERS.map(row)));
}
