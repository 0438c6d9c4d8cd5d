import { DiscordAPIError, type RawFile, type REST } from '@discordjs/rest';
import { InteractionResponseType, MessageFlags, RESTJSONErrorCodes, Routes } from 'discord.js';
import { z } from 'zod';
import type { Caller } from '../services/core/caller.js';
import { ENGLISH, type Language } from '../text/language.js';
import type { Value } from '../text/text.js';
import { words } from '../text/words.js';
import type { Modal } from '../views/control.js';
import { progressView } from '../views/faults.js';
import type { Message } from '../views/message.js';
import { shownLabel } from './labels.js';
import { messageBody } from './message-body.js';
import { ignoring, obstacleOf } from './obstacle.js';
import type { Suggestion } from './options.js';

/** Discord allows three seconds, the network both ways included. */
const DEFER_AFTER_MS = 1000;
const PROGRESS_EVERY_MS = 3000;
const MOST_SUGGESTIONS = 25;
const QUICK_UPLOAD_BYTES = 200_000;

const sentMessage = z.object({ id: z.string() });
const flaggedMessage = z.object({ flags: z.number() });
const callbackReply = z.object({ resource: z.object({ message: sentMessage }) });

/** Where a reply appears: in the clicked message's place, or as a new message for everyone or for the caller alone. */
export type Placement = 'update' | 'public' | 'private';

interface Answerable {
  readonly id: string;
  readonly token: string;
  readonly application_id: string;
  readonly message?: { readonly content: string; readonly flags?: number };
}

/** Answers one interaction: in time, and once. */
export class Answer {
  /** English until the caller is known. */
  languages: Caller['languages'] = { own: ENGLISH, shared: ENGLISH };
  #deferredAs: Placement | null = null;
  #isAcknowledged = false;
  /** Discord had a first answer already, so the original message may be another process's reply to a repeated delivery. */
  #isShared = false;
  #isProgressShown = false;
  #progress: Value = words.fault.stillWorking;
  #timer: NodeJS.Timeout | undefined;
  #steps: Promise<unknown> = Promise.resolve();

  constructor(
    private readonly rest: REST,
    private readonly interaction: Answerable,
  ) {}

  /** Defers if no reply comes soon, and then shows progress. A deferral fixes the placement, so it is guessed here. */
  expect(placement: Placement): void {
    const showProgress = () => {
      this.#inBackground(() => this.#showProgress());
      this.#timer = setTimeout(showProgress, PROGRESS_EVERY_MS);
    };
    this.#timer = setTimeout(() => {
      this.#inBackground(() => this.#defer(placement));
      this.#timer = setTimeout(showProgress, PROGRESS_EVERY_MS - DEFER_AFTER_MS);
    }, DEFER_AFTER_MS);
  }

  languageOf(placement: Placement): Language {
    const isOwn =
      placement === 'update'
        ? (this.interaction.message?.flags ?? 0) & MessageFlags.Ephemeral
        : placement === 'private';
    return isOwn ? this.languages.own : this.languages.shared;
  }

  setProgress(text: Value): void {
    this.#progress = text;
  }

  stop(): Promise<unknown> {
    clearTimeout(this.#timer);
    return this.#steps;
  }

  /** Resolves with the message's id, where Discord tells it. For a first answer that must be asked for. */
  async send(message: Message, placement: Placement, { needsId = false } = {}): Promise<string | undefined> {
    await this.stop();
    const isSlowUpload = message.files?.some((file) => 'bytes' in file && file.bytes.length > QUICK_UPLOAD_BYTES);
    if (isSlowUpload) await this.#defer(placement);
    if (!this.#isAcknowledged) return this.#reply(message, placement, needsId);
    // An edit notifies nobody, so a reply that pings takes its placeholder's place as a message of its own.
    const mustNotify = placement === 'public' && Boolean(message.pings?.users?.length);
    const mayEdit = this.#deferredAs === placement && !mustNotify && (placement === 'update' || !this.#isShared);
    if (!mayEdit) return this.#replaceDeferral(message, placement);
    return this.#editOriginal(messageBody(message, this.languageOf(placement))).catch((error: unknown) => {
      // Another process, or a moderator, has removed the placeholder.
      if (placement === 'update' || obstacleOf(error) !== 'message-gone') throw error;
      return this.followUp(message, placement);
    });
  }

  async openModal(modal: Modal): Promise<void> {
    await this.stop();
    if (!this.#isAcknowledged)
      return void (await this.#callback(InteractionResponseType.Modal, modal(this.languages.own)));
    await this.send({ content: words.fault.formTooSlow }, 'private');
  }

  async suggest(choices: readonly Suggestion[]): Promise<void> {
    const data = choices
      .slice(0, MOST_SUGGESTIONS)
      .map((choice) => ({ name: shownLabel(choice, this.languages.own), value: choice.value }));
    await this.#callback(InteractionResponseType.ApplicationCommandAutocompleteResult, { choices: data });
  }

  /** A deferral or a progress note that fails is not the request's failure: the reply itself will be tried anyway. */
  #inBackground(step: () => Promise<unknown>): void {
    this.#steps = this.#steps.then(step).catch(() => {});
  }

  async #defer(placement: Placement): Promise<void> {
    if (this.#isAcknowledged) return;
    if (placement === 'update') await this.#callback(InteractionResponseType.DeferredMessageUpdate);
    else await this.#callback(InteractionResponseType.DeferredChannelMessageWithSource, flagsFor(placement));
    this.#deferredAs = placement;
  }

  async #showProgress(): Promise<void> {
    if (this.#deferredAs === null || this.#isShared) return;
    this.#isProgressShown = true;
    await this.#editContent(messageBody(progressView(this.#progress), this.languageOf(this.#deferredAs)).body.content);
  }

  async #reply(message: Message, placement: Placement, needsId: boolean): Promise<string | undefined> {
    const { body, files } = messageBody(message, this.languageOf(placement));
    const { UpdateMessage, ChannelMessageWithSource } = InteractionResponseType;
    const type = placement === 'update' ? UpdateMessage : ChannelMessageWithSource;
    const reply = await this.#callback(type, { ...body, ...flagsFor(placement) }, { files, needsId });
    return needsId ? callbackReply.safeParse(reply).data?.resource.message.id : undefined;
  }

  /** A deferred reply cannot change who sees it, so the placeholder goes and a follow-up takes its place. */
  async #replaceDeferral(message: Message, placement: Placement): Promise<string | undefined> {
    const hasPlaceholder = this.#deferredAs === 'public' || this.#deferredAs === 'private';
    if (hasPlaceholder) await this.#removePlaceholder().catch(ignoring('message-gone'));
    const id = await this.followUp(message, placement === 'public' ? 'public' : 'private');
    if (this.#deferredAs === 'update' && this.#isProgressShown)
      await this.#editContent(this.interaction.message?.content);
    return id;
  }

  async #removePlaceholder(): Promise<void> {
    if (this.#isShared) {
      const original = flaggedMessage.safeParse(await this.rest.get(this.#original, { auth: false })).data;
      if (!((original?.flags ?? 0) & MessageFlags.Loading)) return;
    }
    await this.rest.delete(this.#original, { auth: false });
  }

  async followUp(message: Message, placement: 'public' | 'private'): Promise<string | undefined> {
    const { body, files } = messageBody(message, this.languageOf(placement));
    const route = Routes.webhook(this.interaction.application_id, this.interaction.token);
    const sent = await this.rest.post(route, { body: { ...body, ...flagsFor(placement) }, files, auth: false });
    return sentMessage.safeParse(sent).data?.id;
  }

  #editContent(content = ''): Promise<unknown> {
    return this.#editOriginal({ body: { content, allowed_mentions: { parse: [] } } });
  }

  async #editOriginal(edit: { body: object; files?: RawFile[] }): Promise<string | undefined> {
    return sentMessage.safeParse(await this.rest.patch(this.#original, { ...edit, auth: false })).data?.id;
  }

  get #original() {
    return Routes.webhookMessage(this.interaction.application_id, this.interaction.token);
  }

  async #callback(
    type: InteractionResponseType,
    data?: object,
    { files, needsId }: { files?: RawFile[]; needsId?: boolean } = {},
  ): Promise<unknown> {
    const route = Routes.interactionCallback(this.interaction.id, this.interaction.token);
    const query = needsId ? new URLSearchParams({ with_response: 'true' }) : undefined;
    // Without `auth: false`, one expired interaction token would make the client forget the bot's own.
    const reply = await this.rest.post(route, { body: { type, data }, files, query, auth: false }).catch((error) => {
      // The client retried after a server error, but the first try had gone through. Or another process was first.
      const code = error instanceof DiscordAPIError && error.code;
      if (code !== RESTJSONErrorCodes.InteractionHasAlreadyBeenAcknowledged) throw error;
      this.#isShared = true;
    });
    this.#isAcknowledged = true;
    return reply;
  }
}

function flagsFor(placement: Placement) {
  return placement === 'private' ? { flags: MessageFlags.Ephemeral } : {};
}
