import type { Maybe, Value as Shown, Text } from '../../text/text.js';
import { type Explanation, words } from '../../text/words.js';
import type { Kind } from './kinds.js';

/** The commands that take their options from the tables. `ranking` and `series` are two each, and the last five are of `/tournament`. */
export type SettingsCommand = 'setup' | 'ranking' | 'series' | 'create' | 'edit' | 'cut' | 'settings' | 'rules';

/** How far a tournament has got, which decides what can still change. */
export interface Reached {
  readonly name: string;
  readonly isOpenForEntry: boolean;
  readonly followsChallonge: boolean;
  readonly active: number;
  readonly waitlisted: number;
  /** The last round that has matches in the stage that is being changed, or 0. */
  readonly round: number;
}

interface Entry<Value, Option, Command> {
  readonly default: Value;
  /** Whoever changes `default` puts the old one here. Rows and documents from before the setting existed get it. */
  readonly formerDefault?: Value;
  /** The option's name in camel case, where that is not the entry's key. */
  readonly option?: Option;
  /** Left out, the bot sets it and nobody sees it. */
  readonly offered?: { readonly by: readonly Command[]; readonly as: Text };
  /** It is fixed once the tournament has entrants, or once the stage has matches. Left out, it can always change. */
  readonly until?: 'entrants' | 'matches';
  /** It cannot change in an event that follows Challonge. `until: 'matches'` implies `format`. */
  readonly challongeDecides?: 'format' | 'roundsAndStages';
  /** A stage keeps it when its format changes, and hands it on at a cut. */
  readonly carriesOver?: true;
  /** Only the formats that list it in their traits use it. This is one of them, to name in advice. */
  readonly forFormat?: string;
  /** Left out, it is kept in the row's JSON. Only a setting that SQL reads needs a column, and so a migration. */
  readonly column?: string;
  /** Its field in the document, where that is not the entry's key. `false` keeps it out. */
  readonly field?: string | false;
  /** Why it cannot take this new value now. */
  refusal?(value: Value, reached: Reached): Maybe<Explanation>;
  /** Its line in the settings view. Left out, that is its name, its value and its option's description. */
  line?(parts: { name: Text; shown: Shown }, value: Value, all: Loose): Text;
}

export interface Setting<Value = unknown, Given = unknown, Option = string, Command = SettingsCommand>
  extends Entry<Value, Option, Command> {
  readonly kind: Kind<Value, Given>;
}

export function setting<Value, Given, const Option extends string = never, Command extends SettingsCommand = never>(
  kind: Kind<Value, Given>,
  entry: Entry<NoInfer<Value>, Option, Command>,
): Setting<Value, Given, NoInfer<Option>, NoInfer<Command>> {
  return { kind, ...entry };
}

/** By the property that holds each one. Options, log lines and views keep this order. */
export type Table = Readonly<Record<string, Setting>>;

export type Values<Of extends Table> = { readonly [Key in keyof Of]: Of[Key]['default'] };

type OptionName<Key, Of extends Setting> = [NonNullable<Of['option']>] extends [never]
  ? Key
  : NonNullable<Of['option']>;

type CommandsOf<Of extends Setting> = NonNullable<Of['offered']>['by'][number];

/** What a command's options give, by their names. */
export type Given<Of extends Table, Command = SettingsCommand> = {
  readonly [Key in keyof Of as [Extract<CommandsOf<Of[Key]>, Command>] extends [never]
    ? never
    : OptionName<Key, Of[Key]>]?: Parameters<NonNullable<Of[Key]['kind']['read']>>[0];
};

type Loose = Readonly<Record<string, unknown>>;

/** Makes one value for each entry. */
export function valuesBy<Of extends Table>(
  table: Of,
  make: (entry: Setting, key: keyof Of & string) => unknown,
): Values<Of> {
  return Object.fromEntries(Object.entries(table).map(([key, entry]) => [key, make(entry, key)])) as Values<Of>;
}

export const defaultsOf = <Of extends Table>(table: Of) => valuesBy(table, (entry) => entry.default);

/** A setting's value in a row or a document that was stored before the setting existed. */
export const valueIfAbsent = (entry: Setting) =>
  entry.formerDefault === undefined ? entry.default : entry.formerDefault;

/** The table's settings alone, as plain data. Any that `holder` lacks, having been stored earlier, is filled in. */
export function settingsIn<Of extends Table>(table: Of, holder: Partial<Values<Of>>): Values<Of> {
  return valuesBy(table, (entry, key) => (holder[key] === undefined ? valueIfAbsent(entry) : holder[key]));
}

/** The new values that a command's options ask for. */
export function readOptions<Of extends Table>(table: Of, options: Given<Of>, guildId?: string): Partial<Values<Of>> {
  const read = Object.entries(table).flatMap(([key, { kind, option = key }]) => {
    const given = (options as Loose)[option];
    return given === undefined || !kind.read ? [] : [[key, kind.read(given, guildId)]];
  });
  return Object.fromEntries(read);
}

/** As staff type it: `best-of`. */
export function optionName(key: string, { option = key }: Setting): string {
  return kebabCase(option);
}

export function kebabCase(option: string): string {
  return option.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`);
}

export function shownValue({ kind }: Setting, value: unknown): Shown {
  return value === null || value === undefined ? words.setting.none : kind.show(value);
}
