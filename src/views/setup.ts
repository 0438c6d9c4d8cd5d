import { SERVER_SETTINGS, type ServerSettings } from '../domain/settings/server.js';
import { bold } from '../text/markup.js';
import { BLANK, sentences } from '../text/text.js';
import { words } from '../text/words.js';
import { card, type Message } from './message.js';
import { settingLines } from './setting-lines.js';

export function setupView(settings: ServerSettings, { isRoleMute }: { isRoleMute: boolean }): Message {
  const [staffRole, ...others] = settingLines(SERVER_SETTINGS, settings, 'setup', ':');
  const remedies = { switch: bold(words.setup.allowMentions), permission: bold(words.setup.mentionAllRoles) };
  return {
    embeds: card({
      title: words.setup.title,
      lines: [
        staffRole,
        isRoleMute && sentences('⚠️', words.setup.roleIsMute(remedies)),
        ...others,
        BLANK,
        words.setup.whoSeesCommands({ menu: bold(words.setup.serverSettings), page: bold(words.setup.integrations) }),
        BLANK,
        words.setup.next,
      ],
    }),
  };
}
