import { pathOf } from '../discord/catalogue.js';
import { actionsOf, type Command, command, onControl, type Request } from '../discord/command.js';
import { text } from '../discord/options.js';
import type { Caller } from '../services/core/caller.js';
import { whatNow } from '../services/steps/situation.js';
import { words } from '../text/words.js';
import type { CommandHelp } from '../views/help/commands.js';
import { helpControl, helpMenuControl } from '../views/help/controls.js';
import { playerNow, staffNow } from '../views/help/now.js';
import { helpView } from '../views/help/page.js';
import { helpTopics, tidied, topicPage } from '../views/help/topics.js';

function describeCommands(commands: readonly Command[]): CommandHelp[] {
  return commands.flatMap((one) =>
    actionsOf(one).map((action) => ({
      path: pathOf(one, action),
      description: action.description,
      isForStaff: one.access !== 'everyone',
      options: Object.entries(action.options).map(([name, { about, isRequired }]) => ({
        name,
        about,
        isRequired,
      })),
    })),
  );
}

/** What it says of commands is written from their definitions, so that it can never differ from them. */
export function helpCommand(others: readonly Command[]): Command {
  const described = () => describeCommands([...others, help]);
  const readerOf = ({ isStaff, languages }: Caller) => ({ isStaff, language: languages.own });

  async function reply({ services, caller }: Request, topic = '') {
    const { isStaff } = caller;
    const isOnFirstPage = tidied(topic) === '';
    const page = isOnFirstPage
      ? (isStaff ? staffNow : playerNow)(await whatNow(services, caller))
      : topicPage(described(), topic, readerOf(caller));
    return helpView(page, { isStaff, isOnFirstPage });
  }

  const help: Command = command({
    name: 'help',
    description: words.help.aboutNow,
    access: 'everyone',
    isPrivate: true,
    options: {
      topic: text(words.help.aboutQuestion, {
        suggest: ({ caller, typed }) => helpTopics(described(), typed, readerOf(caller)),
      }),
    },
    run: (request) => reply(request, request.options.topic),
    controls: [
      onControl(helpControl, {
        access: 'everyone',
        replies: 'update',
        run: (request) => reply(request, request.args.topic),
      }),
      onControl(helpMenuControl, {
        access: 'everyone',
        replies: 'update',
        run: (request) => reply(request, request.picked[0]),
      }),
    ],
  });
  return help;
}
