import type { Command } from '../discord/command.js';
import { answers } from './answers.js';
import { bracket } from './bracket.js';
import { challonge } from './challonge/index.js';
import { checkin } from './checkin.js';
import { entrant } from './entrant/index.js';
import { helpCommand } from './help.js';
import { join } from './join.js';
import { leave } from './leave.js';
import { link } from './link/index.js';
import { manage } from './manage/index.js';
import { match } from './match.js';
import { pairings } from './pairings.js';
import { plugins } from './plugins.js';
import { privacy } from './privacy.js';
import { question } from './question.js';
import { rankingCommands } from './ranking/index.js';
import { report } from './report.js';
import { result } from './result/index.js';
import { round } from './round/index.js';
import { rules } from './rules.js';
import { schedule } from './schedule.js';
import { series } from './series.js';
import { setup } from './setup.js';
import { standings } from './standings.js';
import { team } from './team.js';
import { template } from './template.js';
import { tournament } from './tournament/index.js';
import { tournamentsCommand } from './tournaments.js';

const FEATURES: readonly Command[] = [
  join,
  leave,
  team,
  checkin,
  answers,
  report,
  match,
  schedule,
  pairings,
  standings,
  bracket,
  rules,
  tournamentsCommand,
  manage,
  tournament,
  template,
  series,
  round,
  entrant,
  question,
  result,
  ...rankingCommands,
  link,
  privacy,
  challonge,
  setup,
  plugins,
];

export const COMMANDS: readonly Command[] = [...FEATURES, helpCommand(FEATURES)];
