import { bold, code } from '../../text/markup.js';
import { BLANK, sentences, stacked, type Text, type Value, verbatim } from '../../text/text.js';
import { words } from '../../text/words.js';
import type { HelpPage } from './page.js';

export interface CommandHelp {
  readonly path: string;
  readonly description: Value;
  readonly isForStaff: boolean;
  readonly options: readonly { readonly name: string; readonly about: Value; readonly isRequired: boolean }[];
}

function summary({ path, description }: CommandHelp): Text {
  return sentences(bold(`/${path}`), description);
}

export function allCommandsPage(commands: readonly CommandHelp[]): HelpPage {
  const names = (isForStaff: boolean) =>
    commands
      .filter((one) => one.isForStaff === isForStaff)
      .map(({ path }) => `/${path}`)
      .join(', ');
  const lines = [
    words.help.start,
    BLANK,
    stacked(bold(words.help.forEveryone), names(false)),
    BLANK,
    stacked(bold(words.help.forStaff), names(true)),
    BLANK,
    words.help.more,
  ];
  return { title: words.help.title, lines };
}

/** For a command, or for a group of them such as `round`. */
export function commandPage(commands: readonly CommandHelp[], topic: string): HelpPage | undefined {
  const exact = commands.find(({ path }) => path === topic);
  if (exact) {
    const options = exact.options.map(({ name, about, isRequired }) =>
      sentences(code(name), isRequired && words.help.needed, about),
    );
    return { title: verbatim(`/${exact.path}`), lines: [verbatim(exact.description), BLANK, ...options] };
  }
  const family = commands.filter(({ path }) => path.startsWith(`${topic} `));
  return family.length > 0 ? { title: verbatim(`/${topic}`), lines: family.map(summary) } : undefined;
}
