import type {
  APIInteractionDataResolved,
  ApplicationCommandOptionBase,
  SharedSlashCommandOptions,
  SlashCommandSubcommandBuilder,
} from 'discord.js';
import { isDiscordId } from '../domain/people/discord-id.js';
import { standInName } from '../domain/people/namesakes.js';
import { Refusal } from '../domain/refusal.js';
import type { Caller, Person } from '../services/core/caller.js';
import type { Services } from '../services/services.js';
import { inEnglish } from '../text/render.js';
import type { Value as Shown, Text } from '../text/text.js';
import { words } from '../text/words.js';
import { personFrom } from './people.js';

type Builder = Pick<SharedSlashCommandOptions<SlashCommandSubcommandBuilder>, `add${OptionType}Option`>;
type OptionType = 'String' | 'Integer' | 'Number' | 'Boolean' | 'User' | 'Role' | 'Attachment';
export type OptionHolder = { [Method in keyof Builder]: (...input: Parameters<Builder[Method]>) => unknown };

export interface SuggestRequest {
  readonly services: Services;
  readonly caller: Caller;
  readonly typed: string;
  /** The text of the other options so far, by their names in Discord. */
  readonly others: Readonly<Record<string, string | undefined>>;
}
/** Its value has the type of its option. */
export interface Suggestion {
  readonly label: Shown;
  readonly value: string | number;
}
export type Suggest = (request: SuggestRequest) => Promise<readonly Suggestion[]> | readonly Suggestion[];

/** One option of a command: how it is declared, and how its value is read. `Value` includes `undefined` if optional. */
export interface Option<Value> {
  readonly about: Text;
  readonly isRequired: boolean;
  readonly suggest?: Suggest;
  declare(holder: OptionHolder, name: string, isRequired: boolean): void;
  read(raw: unknown, context: { name: string; resolved: APIInteractionDataResolved }): Value;
}

export interface Upload {
  readonly name: string;
  readonly size: number;
  readonly url: string;
}

function optional<Value>(
  about: Text,
  declare: Option<Value>['declare'],
  parse: (raw: unknown, resolved: APIInteractionDataResolved) => Value | undefined,
): Option<Value | undefined> {
  return {
    about,
    isRequired: false,
    declare,
    read(raw, { name, resolved }) {
      if (raw === undefined) return undefined;
      const value = parse(raw, resolved);
      if (value !== undefined) return value;
      throw new Refusal(words.badOption.notTaken({ option: name, typed: String(raw) }));
    },
  };
}

export function required<Value>(option: Option<Value | undefined>): Option<Value> {
  return {
    ...option,
    isRequired: true,
    read(raw, context) {
      const value = option.read(raw, context);
      if (value !== undefined) return value;
      throw new Refusal(words.badOption.missing({ option: context.name }));
    },
  };
}

function named<B extends ApplicationCommandOptionBase>(builder: B, name: string, about: Text, isRequired: boolean): B {
  return builder.setName(name).setDescription(inEnglish(about)).setRequired(isRequired);
}

export function text(about: Text, extras: { maxLength?: number; suggest?: Suggest } = {}) {
  const { maxLength, suggest } = extras;
  const option = optional(
    about,
    (holder, name, isRequired) =>
      holder.addStringOption((builder) => {
        if (maxLength) builder.setMaxLength(maxLength);
        return named(builder, name, about, isRequired).setAutocomplete(suggest !== undefined);
      }),
    // PostgreSQL cannot store a NUL.
    (raw) => (typeof raw === 'string' ? raw.replaceAll('\0', '') : undefined),
  );
  return { ...option, suggest };
}

export function choice<const Value extends string>(about: Text, values: readonly Value[]) {
  const choices = values.map((value) => ({ name: value, value }));
  return optional(
    about,
    (holder, name, isRequired) =>
      holder.addStringOption((builder) => named(builder, name, about, isRequired).setChoices(choices)),
    (raw) => values.find((value) => value === raw),
  );
}

interface Range {
  readonly min: number;
  readonly max: number;
}

function within(raw: unknown, { min, max }: Range): number | undefined {
  return typeof raw === 'number' && raw >= min && raw <= max ? raw : undefined;
}

export function integer(about: Text, range: Range, suggest?: Suggest) {
  const option = optional(
    about,
    (holder, name, isRequired) =>
      holder.addIntegerOption((builder) => {
        if (suggest) builder.setAutocomplete(true);
        return named(builder, name, about, isRequired).setMinValue(range.min).setMaxValue(range.max);
      }),
    (raw) => (Number.isInteger(raw) ? within(raw, range) : undefined),
  );
  return { ...option, suggest };
}

export function decimal(about: Text, range: Range) {
  return optional(
    about,
    (holder, name, isRequired) =>
      holder.addNumberOption((builder) =>
        named(builder, name, about, isRequired).setMinValue(range.min).setMaxValue(range.max),
      ),
    (raw) => within(raw, range),
  );
}

export function toggle(about: Text) {
  return optional(
    about,
    (holder, name, isRequired) => holder.addBooleanOption((builder) => named(builder, name, about, isRequired)),
    (raw) => (typeof raw === 'boolean' ? raw : undefined),
  );
}

export function personIn({ users, members }: APIInteractionDataResolved, id: string): Person | undefined {
  const account = users?.[id];
  if (account?.bot) throw new Refusal(words.badOption.bot({ name: account.username }));
  return account && { ...personFrom(account, members?.[id]?.nick), roleIds: members?.[id]?.roles };
}

/** A person: a bot is refused. */
export function user(about: Text) {
  return optional<Person>(
    about,
    (holder, name, isRequired) => holder.addUserOption((builder) => named(builder, name, about, isRequired)),
    (raw, resolved) => personIn(resolved, String(raw)),
  );
}

const MENTION = /<@!?(\d{15,20})>/g;

/** Several people, mentioned in one text option. Discord may not say who they are, and then they have a stand-in name. */
export function members(about: Text): Option<Person[] | undefined> {
  const option = text(about);
  return {
    ...option,
    read(raw, context) {
      const typed = option.read(raw, context);
      if (typed === undefined) return undefined;
      if (/[\p{L}\p{N}]/u.test(typed.replace(MENTION, '').replace(/\band\b/gi, ''))) {
        throw new Refusal(words.badOption.notMentions({ option: context.name }));
      }
      return [...typed.matchAll(MENTION)].map(([, id = '']) => {
        if (!isDiscordId(id)) throw new Refusal(words.badOption.idTooLarge({ id }));
        return personIn(context.resolved, id) ?? { id, name: standInName(id) };
      });
    },
  };
}

export function role(about: Text) {
  return optional(
    about,
    (holder, name, isRequired) => holder.addRoleOption((builder) => named(builder, name, about, isRequired)),
    (raw, { roles }) =>
      typeof raw === 'string' ? { id: raw, isMentionable: roles?.[raw]?.mentionable ?? true } : undefined,
  );
}

export function uploadIn({ attachments }: APIInteractionDataResolved, id: string): Upload | undefined {
  const file = attachments?.[id];
  return file && { name: file.filename, size: file.size, url: file.url };
}

/** Fetch its bytes with the request's `download`. */
export function attachment(about: Text) {
  return optional<Upload>(
    about,
    (holder, name, isRequired) => holder.addAttachmentOption((builder) => named(builder, name, about, isRequired)),
    (raw, resolved) => uploadIn(resolved, String(raw)),
  );
}
