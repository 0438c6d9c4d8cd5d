import type { REST } from '@discordjs/rest';
import {
  type APIApplicationCommandAutocompleteInteraction,
  type APIGuildInteraction,
  type APIInteraction,
  ApplicationCommandType,
  InteractionType,
} from 'discord.js';
import { LRUCache } from 'lru-cache';
import { Question } from '../domain/question.js';
import { Refusal } from '../domain/refusal.js';
import { noteGuildUsed } from '../services/privacy/removal.js';
import { words } from '../text/words.js';
import { refusalView } from '../views/faults.js';
import { hasAccess } from './access.js';
import { Admission } from './admission.js';
import { Answer } from './answer.js';
import { callerOf } from './caller.js';
import { Exchange, type ExchangeTools } from './exchange.js';
import { commandInvocation, controlInvocation } from './invocation.js';
import { asText, withValuesForLabels } from './labels.js';
import type { Suggestion } from './options.js';
import { Replies } from './replies.js';

function isInGuild(interaction: APIInteraction): interaction is APIGuildInteraction {
  return interaction.guild_id !== undefined && interaction.member !== undefined;
}

/** Takes raw interactions from any transport. */
export class Router {
  readonly #admission: Admission;
  /** Spares a repeated delivery its second answer. The database is what keeps it from acting twice. */
  readonly #recent = new LRUCache<string, true>({ max: 5000 });

  constructor(
    private readonly tools: ExchangeTools,
    private readonly rest: REST,
    private readonly replies = new Replies(),
  ) {
    this.#admission = new Admission(tools.services.now);
  }

  receive(interaction: APIInteraction): void {
    if (this.#recent.has(interaction.id)) return;
    this.#recent.set(interaction.id, true);
    const work = this.#route(interaction).catch((error: unknown) =>
      this.tools.services.log.error({ err: error }, 'An interaction went unanswered'),
    );
    this.replies.track(interaction.channel?.id ?? interaction.channel_id, work);
    if (interaction.guild_id !== undefined) this.replies.track(undefined, this.#noteUse(interaction.guild_id));
  }

  drain(): Promise<void> {
    return this.replies.drain();
  }

  #noteUse(guildId: string): Promise<void> {
    const { services } = this.tools;
    return noteGuildUsed(services, guildId).catch((error: unknown) =>
      services.log.warn({ err: error }, "A server's use of the bot could not be noted"),
    );
  }

  async #route(interaction: APIInteraction): Promise<void> {
    const answer = new Answer(this.rest, interaction);
    if (interaction.type === InteractionType.Ping) return;
    if (interaction.type === InteractionType.ApplicationCommandAutocomplete) {
      return answer.suggest(await this.#suggestions(interaction, answer));
    }
    if (!isInGuild(interaction)) {
      answer.languages = {
        ...answer.languages,
        own: await this.tools.services.languages.nearest([interaction.locale]),
      };
      const refusal = new Refusal(words.access.serverOnly);
      return void (await answer.send(refusalView(refusal), 'private'));
    }
    const exchange = new Exchange(this.tools, interaction, answer, this.#admission);
    if (interaction.type !== InteractionType.ApplicationCommand)
      return exchange.run(controlInvocation(interaction.data));
    if (interaction.data.type === ApplicationCommandType.ChatInput)
      return exchange.run(commandInvocation(interaction.data));
  }

  async #suggestions(
    interaction: APIApplicationCommandAutocompleteInteraction,
    answer: Answer,
  ): Promise<readonly Suggestion[]> {
    const { services, catalogue, ownerIds } = this.tools;
    const { path, given, focused = '' } = commandInvocation(interaction.data);
    const suggester = catalogue.suggester(path, focused);
    if (!suggester || !isInGuild(interaction)) return [];
    try {
      const caller = await callerOf(services, interaction);
      answer.languages = caller.languages;
      if (!hasAccess(caller, suggester.access, ownerIds)) return [];
      const settled = given.filter(([name]) => name !== focused);
      const values = await withValuesForLabels(suggester.options, settled, { services, caller });
      const others = asText([...given, ...values]);
      return await suggester.suggest({ services, caller, typed: others[focused] ?? '', others });
    } catch (error) {
      const isExpected = error instanceof Refusal || error instanceof Question;
      if (!isExpected) services.log.error({ err: error, label: path }, 'Autocomplete failed');
      return [];
    }
  }
}
