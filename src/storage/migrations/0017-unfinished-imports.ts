import type { Migrate } from './column-types.js';

export const unfinishedImports: Migrate = async (db) => {
  await db.schema.alterTable('rankings').addColumn('unfinished_import', 'integer').execute();
};
