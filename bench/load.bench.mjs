// `arbiter start` in its own process under load, through the gateway of the local Discord, beside a bare discord.js
// handler that commits one row. Times are taken at the local Discord, so they include its share.
//
//   LOAD_PARTS=rush,cost   runs only those, out of the parts in load/parts.mjs
//   LOAD_*                 the sizes, at the top of each part's file in load/
//   PROFILE_DIR=folder     has each bot write CPU profiles there
//   ARBITER_BUILD=folder   measures another build
import { PARTS } from './load/parts.mjs';

const asked = process.env.LOAD_PARTS?.split(',') ?? Object.keys(PARTS);
if (!asked.every((name) => Object.hasOwn(PARTS, name)))
  throw new Error(`LOAD_PARTS takes any of: ${Object.keys(PARTS).join(',')}.`);

for (const name of asked) {
  console.log(`\n-- ${name} --`);
  await PARTS[name]();
}
