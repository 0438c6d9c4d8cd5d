// `arbiter start` in its own process under load, through the gateway of the local Discord, beside a bare discord.js
// handler that commits one row. Times are taken at the local Discord, so they include its share.
//
//   LOAD_PARTS=rush,cost   runs only those, out of rush, one-core, flat-out, cost, idle, soak, uploads and imports
//   LOAD_*                 the sizes, at the top of each part's file in load/
//   PROFILE_DIR=folder     has each bot write CPU profiles there
//   ARBITER_BUILD=folder   measures another build
import { cost } from './load/cost.mjs';
import { flatOut } from './load/flat-out.mjs';
import { idle } from './load/idle.mjs';
import { imports } from './load/import.mjs';
import { rush, rushOnOneCore } from './load/rush.mjs';
import { soak } from './load/soak.mjs';
import { uploads } from './load/uploads.mjs';

const PARTS = { rush, 'one-core': rushOnOneCore, 'flat-out': flatOut, cost, idle, soak, uploads, imports };

const asked = process.env.LOAD_PARTS?.split(',') ?? Object.keys(PARTS);
if (!asked.every((name) => Object.hasOwn(PARTS, name)))
  throw new Error(`LOAD_PARTS takes any of: ${Object.keys(PARTS).join(',')}.`);

for (const name of asked) {
  console.log(`\n-- ${name} --`);
  await PARTS[name]();
}
