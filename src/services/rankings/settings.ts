import { isSameJson } from '../../domain/basics/same-json.js';
import { checkedName, nameKey } from '../../domain/people/names.js';
import type { Ranking, RankingOverview, RankingSettings } from '../../domain/rating/ranking.js';
import { withRules } from '../../domain/rating/rules.js';
import { Refusal } from '../../domain/refusal.js';
import { RANKING_SETTINGS, RATING_SETTINGS, START_SETTINGS } from '../../domain/settings/ranking.js';
import { type Given, readOptions, settingsIn } from '../../domain/settings/setting.js';
import type { Db } from '../../storage/database.js';
import { lockGuild } from '../../storage/guilds.js';
import { insertRanking, rankingsOf, updateRanking } from '../../storage/rankings/rankings.js';
import { countInGaps } from '../../storage/rankings/result-search.js';
import { words } from '../../text/words.js';
import type { Caller } from '../core/caller.js';
import { newSlug } from '../core/slug.js';
import { write } from '../core/write.js';
import type { Services } from '../services.js';
import { changeRanking, chooseRanking, FIRST_RANKING } from './choose-ranking.js';
import { replayRatings } from './ratings.js';

const MOST_RANKINGS = 100;

type RankingChanges = Given<typeof RANKING_SETTINGS & typeof RATING_SETTINGS & typeof START_SETTINGS> & {
  readonly name?: string;
};

type Settings = Pick<Ranking, 'name' | 'plan'> & RankingSettings;

function changed(settings: Settings, changes: RankingChanges, guildId: string): Settings {
  const { plan } = settings;
  const start = { ...plan.rules.start, ...readOptions(START_SETTINGS, changes) };
  const rules = { ...plan.rules, ...readOptions(RATING_SETTINGS, changes), start };
  return {
    ...settingsIn(RANKING_SETTINGS, settings),
    ...readOptions(RANKING_SETTINGS, changes, guildId),
    name: checkedName(changes.name ?? settings.name),
    plan: isSameJson(rules, plan.rules) ? plan : withRules(plan, rules),
  };
}

const nameTaken = (name: string) => new Refusal(words.rankingAdmin.nameTaken({ name }));

/** How many of this season's results lie in no period. */
export async function countOutside(db: Db, ranking: Ranking): Promise<number> {
  return ranking.plan.rules.mode === 'custom' ? countInGaps(db, ranking) : 0;
}

export async function rankingOverviewOf(db: Db, ranking: Ranking): Promise<RankingOverview> {
  const [first] = await rankingsOf(db, ranking.guildId);
  return { ranking, isFirst: first?.id === ranking.id, outside: await countOutside(db, ranking) };
}

export function createRanking(services: Services, caller: Caller, changes: RankingChanges): Promise<RankingOverview> {
  return write(services, caller, async ({ db }) => {
    await lockGuild(db, caller.guildId);
    // The first ranking is there without any set-up, so this is never the first.
    await chooseRanking(db, caller.guildId, null);
    const existing = (await rankingsOf(db, caller.guildId)).length;
    if (existing >= MOST_RANKINGS) throw new Refusal(words.rankingAdmin.tooMany({ most: MOST_RANKINGS }));
    // Not shown: a stored name, which staff can change.
    const settings = changed({ ...FIRST_RANKING, name: `Ranking ${existing + 1}` }, changes, caller.guildId);
    const ranking = await insertRanking(db, { ...settings, guildId: caller.guildId, slug: newSlug() });
    if (!ranking) throw nameTaken(settings.name);
    return rankingOverviewOf(db, ranking);
  });
}

export function changeRankingSettings(
  services: Services,
  caller: Caller,
  order: RankingChanges & { ranking?: string },
) {
  return changeRanking(services, caller, order.ranking, async (tx, before) => {
    const settings = changed(before, order, caller.guildId);
    const others = (await rankingsOf(tx.db, caller.guildId)).filter(({ id }) => id !== before.id);
    if (others.some(({ name }) => nameKey(name) === nameKey(settings.name))) throw nameTaken(settings.name);
    const ranking = await updateRanking(tx.db, before, settings);
    return rankingOverviewOf(tx.db, settings.plan === before.plan ? ranking : await replayRatings(tx, ranking));
  });
}
