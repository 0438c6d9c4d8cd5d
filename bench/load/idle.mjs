// Memory of a bot that has connected to many servers, and is asked nothing.
import { setTimeout as sleep } from 'node:timers/promises';
import { atMost, numberSetting, rounded } from '../harness/figures.mjs';
import { withArbiter, withBareHandler } from './contenders.mjs';

const SERVERS = numberSetting('LOAD_IDLE_SERVERS', 1000);
const SECONDS = numberSetting('LOAD_IDLE_SECONDS', 10);
const CHANNELS = 50;
const ROLES = 30;

function addServers(discord) {
  for (let count = 0; count < SERVERS; count++) {
    const guild = discord.createGuild();
    for (let channel = 1; channel < CHANNELS; channel++) guild.addChannel(`channel-${channel}`);
    for (let role = 1; role < ROLES; role++) guild.addRole(`Role ${role}`);
  }
}

async function measure({ bot }) {
  await sleep(SECONDS * 1000);
  return { left: await bot.usage(), collected: await bot.usage({ collected: true }) };
}

export async function idle() {
  const bare = await withBareHandler(measure, addServers);
  const ours = await withArbiter(measure, addServers);
  const row = (figureOf) => ({ arbiter: rounded(figureOf(ours)), bare: rounded(figureOf(bare)) });
  console.log(
    `${SECONDS} s after connecting to ${SERVERS} servers, each with ${CHANNELS} channels and ${ROLES} roles.`,
  );
  console.table({
    'RSS, MB': { ...row(({ left }) => left.rssMb), ...atMost(ours.left.rssMb, 130) },
    'heap after a collection, MB': row(({ collected }) => collected.heapMb),
    'CPU since the start, ms': row(({ left }) => left.cpuMs),
  });
}
