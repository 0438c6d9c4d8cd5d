import type { APIInteractionDataResolved } from 'discord.js';
import { kebabCase } from '../domain/settings/setting.js';
import type { Caller } from '../services/core/caller.js';
import type { Services } from '../services/services.js';
import type { Language } from '../text/language.js';
import type { Text } from '../text/text.js';
import type { Control, Modal } from '../views/control.js';
import type { Message } from '../views/message.js';
import type { Form } from './form.js';
import type { Option, Upload } from './options.js';

export type Access = 'everyone' | 'staff' | 'owner';

export interface Request {
  readonly services: Services;
  readonly caller: Caller;
  /** The one that the reply will be in, for a picture, which is drawn before the reply is sent. */
  readonly language: Language;
  /** The most bytes that a file of the reply may have. */
  readonly fileLimit: number;
  /** Refuses what is too large, or is not on Discord's own hosts. */
  download(upload: Upload): Promise<Buffer>;
  /** What to show if the work runs for more than three seconds. */
  progress(text: Text): void;
}

export type Reply =
  | (Message & {
      /** Called once the reply is in the channel. */
      readonly onPosted?: (messageId: string) => Promise<void>;
      /** The request changed the server's language, so the reply is worded in the new one. */
      readonly hasChangedLanguage?: boolean;
    })
  /** Must come at once: Discord takes no modal after a deferral. */
  | { readonly modal: Modal };

interface Handling {
  /** Whether only the caller sees the reply. A refusal or a question is always private. */
  readonly isPrivate?: boolean;
  /** It draws or computes enough that one member may not flood it. */
  readonly isCostly?: boolean;
}

export type Options = Readonly<Record<string, Option<unknown>>>;
export type Values<O extends Options> = { readonly [Key in keyof O]: ReturnType<O[Key]['read']> };

/** A command without subcommands, or one subcommand. */
export interface Action extends Handling {
  readonly name: string;
  readonly description: Text;
  /** Where it differs from its command's. */
  readonly access?: Access;
  /** By their names in Discord. */
  readonly options: Options;
  readonly controls: readonly ControlHandler[];
  run(request: Request, given: ReadonlyMap<string, unknown>, resolved: APIInteractionDataResolved): Promise<Reply>;
}

export interface Command {
  readonly name: string;
  readonly description: Text;
  readonly access: Access;
  readonly body: Action | { readonly subcommands: readonly Action[] };
}

interface ActionSpec<O extends Options> extends Handling {
  readonly name: string;
  readonly description: Text;
  readonly access?: Access;
  /** `matchSize` here is `match-size` in Discord. */
  readonly options?: O;
  /** The buttons, menus and modals that its replies carry. */
  readonly controls?: readonly ControlHandler[];
  run(request: Request & { readonly options: Values<O> }): Promise<Reply> | Reply;
}

/** The options that are required, and any of the others. */
type Given<O extends Options> = Partial<Values<O>> & {
  readonly [Key in keyof O as undefined extends Values<O>[Key] ? never : Key]: Values<O>[Key];
};

export interface Runnable<O extends Options> {
  /** Runs it for a control, which must have the same access, with options that are already read. */
  runWith(request: Request, options: Given<O>): Promise<Reply>;
}

export function subcommand<O extends Options>(spec: ActionSpec<O>): Action & Runnable<O> {
  const declared = Object.entries(spec.options ?? {}).map(([key, option]) => ({ key, name: kebabCase(key), option }));
  return {
    ...spec,
    options: Object.fromEntries(declared.map(({ name, option }) => [name, option])),
    controls: spec.controls ?? [],
    runWith: async (request, options) => spec.run({ ...request, options: options as Values<O> }),
    async run(request, given, resolved) {
      const values = declared.map(({ key, name, option }) => [key, option.read(given.get(name), { name, resolved })]);
      return spec.run({ ...request, options: Object.fromEntries(values) as Values<O> });
    },
  };
}

export function command<O extends Options>(spec: ActionSpec<O> & { readonly access: Access }): Command & Runnable<O> {
  const body = subcommand(spec);
  return { name: spec.name, description: spec.description, access: spec.access, body, runWith: body.runWith };
}

export function commandGroup(spec: Omit<Command, 'body'> & { readonly subcommands: readonly Action[] }): Command {
  const { subcommands, ...heading } = spec;
  return { ...heading, body: { subcommands } };
}

export function actionsOf({ body }: Command): readonly Action[] {
  return 'subcommands' in body ? body.subcommands : [body];
}

export interface ControlInput {
  /** What was picked in a menu. */
  readonly picked: readonly string[];
  /** What was typed in a modal, by field name. */
  readonly fields: Readonly<Record<string, string | undefined>>;
  /** A modal's other answers, and the people behind picked ids. */
  readonly form: Form;
}

interface ControlHandling extends Handling {
  readonly access: Access;
  /**
   * Where the reply goes. `update` replaces the clicked message. `page` does so for the member who asked for that
   * message, and gives anyone else a private copy. `new` is another message.
   */
  readonly replies: 'update' | 'page' | 'new';
}

export interface ControlHandler extends ControlHandling {
  readonly name: string;
  readonly control: Pick<Control<unknown>, 'parse'>;
  run(request: Request & ControlInput, id: string): Promise<Reply>;
}

/** Anyone can click anything, on any old message: look rows up within the caller's server, and check them again. */
export function onControl<Args>(
  control: Control<Args>,
  spec: ControlHandling & { run(request: Request & ControlInput & { readonly args: Args }): Promise<Reply> | Reply },
): ControlHandler {
  return {
    ...spec,
    name: control.name,
    control,
    run: async (request, id) => spec.run({ ...request, args: control.parse(id) }),
  };
}
