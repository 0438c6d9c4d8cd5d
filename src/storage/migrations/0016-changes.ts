import { addIndex, type Migrate } from './column-types.js';

export const changes: Migrate = async (db) => {
  await db.schema.alterTable('tournaments').addColumn('pruned_version', 'integer').execute();
  await addIndex(db, 'entrants', ['tournament_id', 'version']);
};
