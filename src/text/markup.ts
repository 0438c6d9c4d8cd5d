import { joined, type Text, type Value } from './text.js';

/** Never give it what a user typed: this is the one kind of text that is not escaped. */
const markup = (source: string, plain = ''): Text => ({ markup: source, plain });

export const bold = (value: Value): Text => joined([markup('**'), value, markup('**')], '');

export const italic = (value: Value): Text => joined([markup('*'), value, markup('*')], '');

/** A line in small print. */
export const small = (line: Value): Text => joined([markup('-# '), line], '');

export const heading = (line: Value): Text => joined([markup('## '), line], '');

export const bullet = (line: Value): Text => joined([markup('- ', '- '), line], '');

export const numbered = (steps: readonly Value[]): Text[] =>
  steps.map((step, index) => joined([markup(`${index + 1}. `, `${index + 1}. `), step], ''));

/** Discord reads no escapes between backticks, so a backtick inside becomes its look-alike. */
export const code = (source: string): Text => markup(`\`${source.replaceAll('`', 'ˋ')}\``, source);

export const mention = (userId: string): Text => markup(`<@${userId}>`, `@${userId}`);

export const mentions = (userIds: readonly string[]): Text => joined(userIds.map(mention), ' ');

export const roleMention = (roleId: string): Text => markup(`<@&${roleId}>`, `@${roleId}`);

export const channelMention = (channelId: string): Text => markup(`<#${channelId}>`, `#${channelId}`);

/** An address that the bot made or checked. Discord shows a preview of it, unless it is `bare`. */
export function link(url: string, { bare = false } = {}): Text {
  const safe = url.replace(/[\s<>]/g, encodeURIComponent);
  return markup(bare ? `<${safe}>` : safe, url);
}

/** For where a reader's time zone is not known. */
export const inUtc = (time: number): string => `${new Date(time).toISOString().slice(0, 16).replace('T', ' ')} UTC`;

/** Shown in each reader's own time zone: `f` date and time, `t` time, `d` date, `R` "in 5 minutes". */
export function timestamp(time: number, style: 'f' | 't' | 'd' | 'R'): Text {
  return markup(`<t:${Math.floor(time / 1000)}:${style}>`, inUtc(time));
}
