import { dayText } from '../../domain/rating/days.js';
import { finalizingTo } from '../../domain/rating/plan-changes.js';
import { updateRanking } from '../../storage/rankings/rankings.js';
import { countEntries, releaseHeld } from '../../storage/rankings/result-search.js';
import { words } from '../../text/words.js';
import { agree } from '../ask.js';
import type { Caller } from '../core/caller.js';
import type { Services } from '../services.js';
import { changeRanking } from './choose-ranking.js';
import { replayRatings } from './ratings.js';
import { typedDays } from './typed-day.js';

const NOTHING = /^(none|nothing|never|off)$/i;

/** Left out, `until` is this moment. `none` reopens everything. */
export async function finalize(services: Services, caller: Caller, order: { ranking?: string; until?: string }) {
  const { today, read } = await typedDays(services, caller.guildId);
  const typed = order.until?.trim();
  const asked = typed ? (NOTHING.test(typed) ? null : read(typed)) : today;
  return changeRanking(services, caller, order.ranking, async (tx, before) => {
    const { plan, isReopening } = finalizingTo(before.plan, asked, { today, now: tx.now });
    const ranking = await updateRanking(tx.db, before, { plan });
    const final = await countEntries(tx.db, ranking, { isFinal: true, state: 'present' });
    const released = await countEntries(tx.db, ranking, { isFinal: false, isHeld: true });
    const title =
      plan.finalUntil === null
        ? words.finalizing.reopenAll({ ranking: ranking.name })
        : words.finalizing.question({ ranking: ranking.name, date: dayText(plan.finalUntil) });
    agree(caller, title, [
      words.finalizing.willBeFinal({ count: final }),
      ...(isReopening ? [words.finalizing.laterReopen({ count: released })] : []),
      words.finalizing.nothingErased,
    ]);
    await releaseHeld(tx.db, ranking);
    return { ranking: isReopening ? await replayRatings(tx, ranking) : ranking, final, released };
  });
}
