// What befalls a running bot. Each fault waits until it has taken effect, and ends with its cause removed.

const ANSWERS = /^\w+ \/(interactions|webhooks)\//;
const POSTS = /^\w+ \/channels\//;

function failing(route, failure) {
  return async (trial) => {
    const times = 1 + trial.upTo(2);
    trial.discord.failNext(route, { ...failure, times });
    let failed = 0;
    const stop = trial.discord.observe(({ status }) => {
      if (status === failure.status) failed++;
    });
    await trial.rig.until(() => failed >= times, 'requests to fail').finally(stop);
  };
}

function dropping({ resumable }) {
  return async ({ rig, discord: { gateway } }) => {
    const connections = () => gateway.identifies + gateway.resumes;
    const before = connections();
    gateway.drop({ resumable });
    await rig.until(() => connections() > before, 'the bot to reconnect');
  };
}

async function repeating(trial) {
  for (let count = 0; count < 10; count++) {
    await trial.nextSending();
    trial.discord.redeliverLast();
  }
}

export const FAULTS = {
  '429 to an answer': failing(ANSWERS, { status: 429, retryAfterSeconds: 0.2 }),
  '429 to a post': failing(POSTS, { status: 429, retryAfterSeconds: 2.5 }),
  '500 to an answer': failing(ANSWERS, { status: 500 }),
  '500 to a post': failing(POSTS, { status: 500 }),
  '500 to an answer that took effect': failing(ANSWERS, { status: 500, afterActing: true }),
  '500 to a post that took effect': failing(POSTS, { status: 500, afterActing: true }),
  'interactions delivered twice': repeating,
};

export const GATEWAY_FAULTS = {
  'gateway dropped, session kept': dropping({ resumable: true }),
  'gateway dropped, session lost': dropping({ resumable: false }),
};
