import { cost } from './cost.mjs';
import { flatOut } from './flat-out.mjs';
import { idle } from './idle.mjs';
import { imports } from './import.mjs';
import { postgres } from './postgres.mjs';
import { rush, rushOnOneCore } from './rush.mjs';
import { soak } from './soak.mjs';
import { uploads } from './uploads.mjs';

/** By their names in LOAD_PARTS. `--tiny` tries each of them. */
export const PARTS = {
  rush,
  'one-core': rushOnOneCore,
  'flat-out': flatOut,
  postgres,
  cost,
  idle,
  soak,
  uploads,
  imports,
};
