import { type Selectable, sql } from 'kysely';
import { nameKey } from '../../domain/people/names.js';
import type { Ranking, RankingSettings } from '../../domain/rating/ranking.js';
import { type RatingPlan, ratingRulesIn } from '../../domain/rating/rules.js';
import { RANKING_SETTINGS } from '../../domain/settings/ranking.js';
import { fromJson, parsingOnce } from '../columns.js';
import type { Db } from '../database.js';
import { settingsFromRow, settingsToRow } from '../setting-columns.js';
import { statement } from '../statement.js';
import type { RankingTables } from './tables.js';

const planFrom = parsingOnce((json): RatingPlan => {
  const plan = fromJson<RatingPlan>(json);
  const formerRules = plan.formerRules.map(({ until, rules }) => ({ until, rules: ratingRulesIn(rules) }));
  return { ...plan, rules: ratingRulesIn(plan.rules), formerRules };
});

function rankingFrom(row: Selectable<RankingTables['rankings']>): Ranking {
  return {
    id: row.id,
    guildId: row.guild_id,
    name: row.name,
    slug: row.slug,
    plan: planFrom(row.plan),
    season: row.season,
    newestDay: row.newest_day,
    version: row.version,
    revision: row.revision,
    replayUntil: row.replay_until,
    imports: row.imports,
    ...settingsFromRow(RANKING_SETTINGS, row),
    unfinishedImport: row.unfinished_import,
  };
}

/** Only the columns of the fields that are given. */
function columnsOf(fields: Partial<Ranking>) {
  return {
    name: fields.name,
    name_key: fields.name && nameKey(fields.name),
    plan: fields.plan && JSON.stringify(fields.plan),
    season: fields.season,
    newest_day: fields.newestDay,
    revision: fields.revision,
    replay_until: fields.replayUntil,
    imports: fields.imports,
    unfinished_import: fields.unfinishedImport,
  };
}

export type NewRanking = Pick<Ranking, 'guildId' | 'name' | 'slug' | 'plan'> & RankingSettings;

/** Does nothing where the server has a ranking of that name. */
export async function insertRanking(db: Db, ranking: NewRanking): Promise<Ranking | undefined> {
  const row = await db
    .insertInto('rankings')
    .values({
      guild_id: ranking.guildId,
      name: ranking.name,
      name_key: nameKey(ranking.name),
      slug: ranking.slug,
      ...settingsToRow(RANKING_SETTINGS, ranking),
      plan: JSON.stringify(ranking.plan),
      season: 1,
      version: 0,
      revision: 0,
      imports: 0,
    })
    .onConflict((conflict) => conflict.doNothing())
    .returningAll()
    .executeTakeFirst();
  return row && rankingFrom(row);
}

const selectOfGuild = statement((db, guildId: string) =>
  db.selectFrom('rankings').selectAll().where('guild_id', '=', guildId).orderBy('id'),
);

/** Oldest first. */
export async function rankingsOf(db: Db, guildId: string): Promise<Ranking[]> {
  return (await selectOfGuild(db, guildId)).rows.map(rankingFrom);
}

export async function findRanking(db: Db, id: number): Promise<Ranking | undefined> {
  const row = await db.selectFrom('rankings').selectAll().where('id', '=', id).executeTakeFirst();
  return row && rankingFrom(row);
}

const raiseVersion = statement((db, guildId: string, id: number) =>
  db
    .updateTable('rankings')
    .set({ version: sql`version + 1` })
    .where('id', '=', id)
    .where('guild_id', '=', guildId)
    .returningAll(),
);

/** Makes this transaction the ranking's one writer, and gives it a new version. */
export async function lockRanking(db: Db, guildId: string, id: number): Promise<Ranking | undefined> {
  const [row] = (await raiseVersion(db, guildId, id)).rows;
  return row && rankingFrom(row);
}

export async function updateRanking(db: Db, ranking: Ranking, changes: Partial<Ranking>): Promise<Ranking> {
  const changed = { ...ranking, ...changes };
  const hasSettings = Object.keys(changes).some((key) => key in RANKING_SETTINGS);
  const columns = { ...columnsOf(changes), ...(hasSettings && settingsToRow(RANKING_SETTINGS, changed)) };
  await db.updateTable('rankings').set(columns).where('id', '=', ranking.id).execute();
  return changed;
}
