import { TRANSLATED } from '../../text/languages.js';
import { words } from '../../text/words.js';
import { choice, lookedUp, minutes, orUnset, role, text } from './kinds.js';
import { setting, type Values } from './setting.js';

export const SERVER_SETTINGS = {
  staffRoleId: setting(role, {
    default: null,
    option: 'staffRole',
    offered: { by: ['setup'], as: words.serverSetting.staffRole },
    column: 'staff_role_id',
    line: (parts) => words.serverSetting.staffRoleLine(parts),
  }),
  timeZone: setting(lookedUp<string | null>(String), {
    default: null,
    option: 'timezone',
    offered: { by: ['setup'], as: words.serverSetting.timeZone },
    column: 'time_zone',
    line: (parts, zone) => (zone ? words.setting.line(parts) : words.serverSetting.noTimeZoneLine(parts)),
  }),
  dateOrder: setting(orUnset(choice(['day-first', 'month-first'])), {
    default: null,
    offered: { by: ['setup'], as: words.serverSetting.dateOrder },
    column: 'date_order',
    line: (parts, order) => (order ? words.setting.line(parts) : words.serverSetting.noDateOrderLine(parts)),
  }),
  /** How long an unanswered report waits before it stands. 0 is for ever. */
  confirmMinutes: setting(minutes, {
    default: 15,
    offered: { by: ['setup'], as: words.serverSetting.confirmMinutes },
    column: 'confirm_minutes',
    line: ({ name }, minutes) => words.serverSetting.confirmMinutesLine({ name, minutes }),
  }),
  language: setting(choice(['auto', 'en', ...TRANSLATED]), {
    default: 'auto',
    offered: { by: ['setup'], as: words.serverSetting.language },
    line: (parts, code) => (code === 'auto' ? words.serverSetting.autoLanguageLine(parts) : words.setting.line(parts)),
  }),
  /** The server's language in Discord, as last seen. */
  discordLocale: setting(orUnset(text()), { default: null }),
};

export type ServerSettings = Values<typeof SERVER_SETTINGS>;
