// The rush on a PostgreSQL cluster of this machine's, with one process, and with two that have a shard each.
import { hasPostgres, NO_POSTGRES } from '../../scripts/postgres-cluster.mjs';
import { median, percentile, rounded } from '../harness/figures.mjs';
import { withPostgresRig } from '../harness/postgres-rig.mjs';
import { measureArbiter } from './rush.mjs';

/** Several processes, for a measurement that asks what one has used. */
function together(bots) {
  const usage = async () => {
    const each = await Promise.all(bots.map((bot) => bot.usage()));
    return Object.fromEntries(
      Object.keys(each[0]).map((name) => [name, each.reduce((sum, one) => sum + one[name], 0)]),
    );
  };
  return { usage };
}

function measure(processes) {
  return withPostgresRig({ shards: processes }, async (rig) => {
    for (let shard = 0; shard < processes; shard++)
      rig.launch({ settings: { SHARD_COUNT: String(processes), SHARD_IDS: String(shard) } });
    for (const bot of rig.bots) await rig.started(bot);
    rig.bot = together(rig.bots);
    const figures = await measureArbiter(rig);
    rig.requireFaultless();
    return figures;
  });
}

function column({ waits, cpuMs, heavy }) {
  const times = waits.map(({ ms }) => ms);
  const meanwhile = waits.filter(({ due }) => due >= heavy.from && due <= heavy.until).map(({ ms }) => ms);
  const lateness = waits.map(({ lateMs }) => lateMs);
  return {
    'interactions sent': waits.length,
    'first answer, median': median(times),
    'first answer, p99': percentile(times, 0.99),
    'first answer, worst': percentile(times, 1),
    'p99 of those sent during the pairing and the drawing': percentile(meanwhile, 0.99) ?? NaN,
    '/round create, whole': heavy.pairing.ms,
    '/bracket, whole': heavy.drawing.ms,
    'the bots’ CPU an interaction': cpuMs,
    'the sender’s own lateness, p99': percentile(lateness, 0.99),
  };
}

export async function postgres() {
  if (!hasPostgres) return console.log(`Skipped, since ${NO_POSTGRES}`);
  const [one, two] = [column(await measure(1)), column(await measure(2))];
  const row = (name) => [name, { 'one process': rounded(one[name]), 'two processes': rounded(two[name]) }];
  console.log('The rush on PostgreSQL, with fsync, in ms. The database and the sender share the bots’ cores.');
  console.table(Object.fromEntries(Object.keys(one).map(row)));
}
