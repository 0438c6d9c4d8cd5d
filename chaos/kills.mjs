// The moments at which the bot is killed.
import { setTimeout as sleep } from 'node:timers/promises';

const LONGEST_WAIT_MS = 4000;
export const POST = /^POST \/channels\//;

/** Observers run before the response is sent, so the bot never learns that its request took effect. */
export async function killAsRequestArrives({ rig, discord }, pattern, bots = [rig.bot]) {
  const stop = discord.observe(({ method, path }) => {
    if (pattern.test(`${method} ${path}`)) for (const { child } of bots) child.kill('SIGKILL');
  });
  await Promise.race([bots[0].ended, sleep(LONGEST_WAIT_MS)]);
  stop();
  return bots[0].child.killed;
}

/** Each waits for its moment, and gives `false` if that did not come. */
export const MOMENTS = {
  'at any moment': (trial) => sleep(trial.upTo(300)),
  'during a command': (trial) => trial.nextSending().then(() => sleep(trial.upTo(15))),
  'as an answer arrives': (trial) => killAsRequestArrives(trial, /^POST \/interactions\//),
  'as a job’s post arrives': (trial) => killAsRequestArrives(trial, POST),
};

export async function killWhileStarting(trial) {
  const bot = trial.launch();
  await sleep(trial.upTo(trial.startMs));
  await trial.kill(bot.isUp ? 'at any moment' : 'during start-up');
}

/** The schema must then be all there, or not at all. */
export async function killWhileMigrating(trial) {
  await trial.killOnEmptyDatabase();
  const schema = await trial.schema();
  trial.schemasAfterKills.push(schema);
  trial.count(`kill -9 ${schema.length === 0 ? 'during migration' : 'during start-up'}`);
}
