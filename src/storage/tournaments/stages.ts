import { settingsIn } from '../../domain/settings/setting.js';
import { STAGE_SETTINGS } from '../../domain/settings/stage.js';
import type { EntrantId } from '../../domain/tournament/entrant.js';
import { editionOf, LATEST_EDITION, type Stage, type StageRules } from '../../domain/tournament/stage.js';
import { fromJson, parsingOnce } from '../columns.js';
import type { Db } from '../database.js';
import { statement } from '../statement.js';

/** A stage without its field, which is as long as the event is large, or the edition, which depends on the field. */
export type StageHeading = Omit<Stage, 'field' | 'edition'>;

const rulesFrom = parsingOnce((json): StageRules => {
  const stored = fromJson<StageRules>(json);
  return { ...stored, ...settingsIn(STAGE_SETTINGS, stored) };
});

const fieldFrom = parsingOnce(fromJson<readonly EntrantId[]>);

const selectHeadings = statement((db, tournamentId: number) =>
  db.selectFrom('stages').select(['number', 'rules']).where('tournament_id', '=', tournamentId).orderBy('number'),
);

export async function stageHeadings(db: Db, tournamentId: number): Promise<StageHeading[]> {
  const { rows } = await selectHeadings(db, tournamentId);
  return rows.map(({ number, rules }) => ({ ...rulesFrom(rules), number }));
}

const selectWhole = statement((db, tournamentId: number) =>
  db.selectFrom('stages').selectAll().where('tournament_id', '=', tournamentId).orderBy('number'),
);

export async function allStages(db: Db, tournamentId: number): Promise<Stage[]> {
  const { rows } = await selectWhole(db, tournamentId);
  return rows.map((row) => {
    const rules = rulesFrom(row.rules);
    const field = fieldFrom(row.field);
    // A stage that has not begun has no table to keep, so it is played by the latest rules.
    return { ...rules, edition: field.length === 0 ? LATEST_EDITION : editionOf(rules), number: row.number, field };
  });
}

export async function saveStage(db: Db, tournamentId: number, { number, field, ...rules }: Stage): Promise<void> {
  // A stage that is taken back to before its start has no results left to annul, and no ties.
  const annulled = rules.annulled?.filter((id) => field.includes(id));
  const tieRulings = rules.tieRulings?.filter(({ order }) => order.every((id) => field.includes(id)));
  const unlessEmpty = <Item>(items?: readonly Item[]) => (items?.length ? items : undefined);
  const columns = {
    rules: JSON.stringify({ ...rules, annulled: unlessEmpty(annulled), tieRulings: unlessEmpty(tieRulings) }),
    field: JSON.stringify(field),
  };
  await db
    .insertInto('stages')
    .values({ tournament_id: tournamentId, number, ...columns })
    .onConflict((conflict) => conflict.columns(['tournament_id', 'number']).doUpdateSet(columns))
    .execute();
}

export async function deleteStage(db: Db, tournamentId: number, number: number): Promise<void> {
  await db.deleteFrom('stages').where('tournament_id', '=', tournamentId).where('number', '=', number).execute();
}
