import { command } from '../discord/command.js';
import { SERVER_SETTINGS } from '../domain/settings/server.js';
import { readOptions } from '../domain/settings/setting.js';
import { checkedTimeZone, timeZoneSuggestions } from '../files/time-zone.js';
import { changeSettings } from '../services/core/guild-settings.js';
import { followTimeZone } from '../services/series/manage.js';
import { words } from '../text/words.js';
import { setupView } from '../views/setup.js';
import { settingOptions } from './shared/setting-options.js';

export const setup = command({
  name: 'setup',
  description: words.setup.about,
  access: 'staff',
  isPrivate: true,
  options: settingOptions(SERVER_SETTINGS, 'setup', {
    timeZone: ({ typed }) => timeZoneSuggestions(typed).map((zone) => ({ label: zone, value: zone })),
  }),
  async run({ services, caller, options }) {
    const changes = {
      ...readOptions(SERVER_SETTINGS, options, caller.guildId),
      ...(options.timezone !== undefined && { timeZone: checkedTimeZone(options.timezone) }),
    };
    const isRoleMute = Boolean(changes.staffRoleId) && !options.staffRole?.isMentionable;
    const settings = await changeSettings(services, caller, changes);
    const view = setupView(settings, { isRoleMute });
    if (options.timezone !== undefined) await followTimeZone(services, caller.guildId);
    return { ...view, hasChangedLanguage: options.language !== undefined };
  },
});
