import { Endpoints } from './endpoints.js';
import { DiscordError } from './errors.js';
import { FILE_SIZE_LIMIT } from './files.js';
import { type Action, type Answer, Interaction } from './interaction.js';
import { bitsOf } from './permissions.js';
import { readBody } from './rest/read-body.js';
import { trim } from './trim.js';
import type { World } from './world.js';

/** However short the history, so many tokens stay valid, or a busy bot could not finish its answers. */
const LEAST_KEPT = 2000;

/** Delivers interactions to the bot, and finds them again by their tokens. */
export class Interactions {
  readonly endpoints = new Endpoints();
  readonly #byToken = new Map<string, Interaction>();
  /** Kept however many have come since. */
  readonly #awaited = new Map<string, Interaction>();
  #last: { interaction: Interaction; payload: object; guildId: string | undefined } | undefined;

  constructor(private readonly world: World) {}

  start(action: Action, data: object, member: object): Promise<Answer> {
    const interaction = new Interaction(this.world, action);
    this.#byToken.set(interaction.token, interaction);
    this.#awaited.set(interaction.token, interaction);
    const forget = () => this.#awaited.delete(interaction.token);
    interaction.answer.then(forget, forget);
    trim(this.#byToken, Math.max(this.world.history, LEAST_KEPT));
    const payload = { id: interaction.id, token: interaction.token, data, ...this.#circumstances(action, member) };
    this.#last = { interaction, payload, guildId: action.channel.home?.id };
    this.#deliverLast();
    return interaction.answer;
  }

  redeliverLast(): void {
    if (this.#last) this.#last.interaction.expectsRepeat = true;
    this.#deliverLast();
  }

  find(token: string): Interaction | undefined {
    return this.#byToken.get(token) ?? this.#awaited.get(token);
  }

  #deliverLast(): void {
    if (!this.#last) return;
    const { interaction, payload, guildId } = this.#last;
    if (this.endpoints.areInUse) void this.#deliverByHttp(interaction, payload);
    else this.world.gateway.dispatch('INTERACTION_CREATE', payload, guildId);
  }

  async #deliverByHttp(interaction: Interaction, payload: object): Promise<void> {
    try {
      const response = await this.endpoints.deliver(payload);
      const raw = response && Buffer.from(await response.arrayBuffer());
      if (response?.status !== 200 || !raw) return;
      const { body, uploads } = await readBody(raw, response.headers.get('content-type') ?? '', this.world.files);
      interaction.acknowledge(body, uploads);
    } catch (error) {
      // A connection that broke leaves the interaction unanswered, which its member is told in time.
      if (error instanceof DiscordError && error.isFault) this.world.fault(`An inline answer: ${error.message}`);
    }
  }

  #circumstances({ type, channel, message, cause }: Action, member: object) {
    const user = cause.user.payload;
    const guildId = channel.home?.id;
    const locale = channel.home?.locale;
    const inGuild = { guild_id: guildId, guild: { id: guildId, locale, features: [] }, guild_locale: locale };
    return {
      type,
      version: 1,
      application_id: this.world.bot.id,
      channel_id: channel.id,
      channel: channel.payload,
      message: message?.payload,
      app_permissions: String(bitsOf(channel.botPermissions)),
      locale: cause.user.locale ?? locale ?? 'en-US',
      entitlements: [],
      authorizing_integration_owners: { 0: guildId ?? '0' },
      attachment_size_limit: FILE_SIZE_LIMIT,
      ...(guildId ? { ...inGuild, context: 0, member: { ...member, user } } : { context: 1, user }),
    };
  }
}
