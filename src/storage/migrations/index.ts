import { common } from './0000-common.js';
import { tournaments } from './0001-tournaments.js';
import { rankings } from './0002-rankings.js';
import { links } from './0003-links.js';
import { signals } from './0004-signals.js';
import { mirrors } from './0005-mirrors.js';
import { timers } from './0006-timers.js';
import { settings } from './0007-settings.js';
import { pendingMatches } from './0008-pending-matches.js';
import { replays } from './0009-replays.js';
import { roles } from './0010-roles.js';
import { templates } from './0011-templates.js';
import { entrantDetails } from './0012-entrant-details.js';
import { series } from './0013-series.js';
import { answers } from './0014-answers.js';
import { changes } from './0016-changes.js';
import { unfinishedImports } from './0017-unfinished-imports.js';
import type { Migrate } from './column-types.js';

/** They run in order of name. One that has been released never changes. */
export const MIGRATIONS: Readonly<Record<string, Migrate>> = {
  '0000-common': common,
  '0001-tournaments': tournaments,
  '0002-rankings': rankings,
  '0003-links': links,
  '0004-signals': signals,
  '0005-mirrors': mirrors,
  '0006-timers': timers,
  '0007-settings': settings,
  '0008-pending-matches': pendingMatches,
  '0009-replays': replays,
  '0010-roles': roles,
  '0011-templates': templates,
  '0012-entrant-details': entrantDetails,
  '0013-series': series,
  '0014-answers': answers,
  '0016-changes': changes,
  '0017-unfinished-imports': unfinishedImports,
};
