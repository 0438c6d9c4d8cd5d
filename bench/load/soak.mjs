// Memory over a long run of ordinary traffic, sent as fast as it is answered.
import { atMost, median, numberSetting, rounded, timed, under } from '../harness/figures.mjs';
import { withArbiter, withBareHandler } from './contenders.mjs';
import { bareTraffic, clubTraffic, sendAll } from './traffic.mjs';

const INTERACTIONS = numberSetting('LOAD_SOAK', 100_000);
const SERVERS = numberSetting('LOAD_SERVERS', 100);
const STOPS = 10;
const LEG = Math.ceil(INTERACTIONS / STOPS);

async function measure(rig, send, settle) {
  const stops = [];
  while (stops.length < STOPS) {
    const { ms } = await timed(() => sendAll(send, LEG));
    await settle?.();
    stops.push({ ...(await rig.bot.usage({ collected: true })), perSecond: (LEG / ms) * 1000 });
  }
  return stops;
}

/** In percent, from stops 3 to 5 to the last three. Until the third, caches are filling and code is being compiled. */
function growth(stops, figure) {
  const level = (some) => median(some.map((stop) => stop[figure]));
  return (level(stops.slice(-3)) / level(stops.slice(2, 5)) - 1) * 100;
}

export async function soak() {
  const bare = await withBareHandler((rig) => measure(rig, bareTraffic(rig, SERVERS)));
  const ours = await withArbiter(async (rig) => measure(rig, await clubTraffic(rig, SERVERS), () => rig.settle()));
  const stopRow = (stop, index) => ({
    'heap MB': rounded(stop.heapMb),
    'RSS MB': rounded(stop.rssMb),
    'a second': rounded(stop.perSecond, 0),
    'bare heap MB': rounded(bare[index].heapMb),
    'bare RSS MB': rounded(bare[index].rssMb),
    'bare a second': rounded(bare[index].perSecond, 0),
  });
  const growthRow = (figure, noise) => ({
    arbiter: rounded(growth(ours, figure)),
    bare: rounded(growth(bare, figure)),
    ...under(growth(ours, figure), noise),
  });
  console.log(`After a collection, every ${LEG} interactions over ${SERVERS} servers.`);
  console.table(Object.fromEntries(ours.map((stop, index) => [(index + 1) * LEG, stopRow(stop, index)])));
  const [last, bareLast] = [ours.at(-1).rssMb, bare.at(-1).rssMb];
  console.table({ 'RSS at the end, MB': { arbiter: rounded(last), bare: rounded(bareLast), ...atMost(last, 250) } });
  console.log('Growth from the median of stops 3 to 5 to that of the last three. The targets allow for noise.');
  console.table({ 'heap, %': growthRow('heapMb', 5), 'RSS, %': growthRow('rssMb', 10) });
}
