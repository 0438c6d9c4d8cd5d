import { type APIGuildInteraction, MessageFlags } from 'discord.js';
import { LIMITS } from '../domain/basics/limits.js';
import { Question } from '../domain/question.js';
import { Refusal } from '../domain/refusal.js';
import { takeUnseenAlerts } from '../services/core/alerts.js';
import type { Caller } from '../services/core/caller.js';
import { AlreadyHandled, mayHaveActed } from '../services/core/write.js';
import { noticePerson } from '../services/entrants/notice-person.js';
import type { Services } from '../services/services.js';
import { alertView } from '../views/alerts.js';
import type { Message } from '../views/message.js';
import { accessRefusal, hasAccess } from './access.js';
import type { Admission } from './admission.js';
import type { Answer, Placement } from './answer.js';
import { faultReply } from './boundary.js';
import { callerOf } from './caller.js';
import type { Catalogue, Target } from './catalogue.js';
import type { Reply, Request } from './command.js';
import { download } from './download.js';
import type { Invitations } from './invitations.js';
import type { Invocation } from './invocation.js';
import { membersIn } from './people.js';
import { isAnswer, putQuestion, questionTarget, resume } from './questions.js';

export interface ExchangeTools {
  readonly services: Services;
  readonly catalogue: Catalogue;
  readonly ownerIds: readonly string[];
  readonly apiUrl: string;
  readonly invitations?: Invitations;
  /** For metrics. `label` is a command's path or a control's name, never anything typed. */
  onHandled?(handled: { label: string; outcome: 'answered' | 'refused' | 'failed'; ms: number }): void;
}

interface Outcome {
  readonly reply: Reply;
  readonly placement: Placement;
}

/** One command, click or form: from authorising it to delivering its reply. */
export class Exchange {
  readonly #began = performance.now();
  #label = 'unknown';
  #actingCaller: Caller | undefined;
  #staffCaller: Caller | undefined;

  constructor(
    private readonly tools: ExchangeTools,
    private readonly interaction: APIGuildInteraction,
    private readonly answer: Answer,
    private readonly admission: Admission,
  ) {}

  async run(invocation: Invocation): Promise<void> {
    let isDone = false;
    try {
      const outcome = await this.#handle(invocation);
      isDone = true;
      await this.#deliver(outcome);
      this.#note('answered');
    } catch (error) {
      if (error instanceof AlreadyHandled) return void (await this.answer.stop());
      this.#note(error instanceof Refusal ? 'refused' : 'failed');
      const mayBeDone = this.#actingCaller !== undefined && mayHaveActed(this.#actingCaller, error);
      const context = { label: this.#label, guildId: this.interaction.guild_id, isDone, mayBeDone };
      await this.answer.send(faultReply(error, this.tools.services.log, context), 'private');
    }
    this.tools.services.wakeJobs();
    await this.#showUnseenAlerts();
  }

  #note(outcome: 'answered' | 'refused' | 'failed'): void {
    this.tools.onHandled?.({ label: this.#label, outcome, ms: performance.now() - this.#began });
  }

  async #handle(invocation: Invocation): Promise<Outcome> {
    const { services } = this.tools;
    if (!isAnswer(invocation)) {
      const target = this.#targetOf(invocation);
      this.answer.expect(this.#placement(target, {}));
      const reply = await this.#runTarget(target, invocation, await this.#caller(invocation));
      return { reply, placement: 'modal' in reply ? 'private' : this.#placement(target, reply) };
    }
    this.answer.expect('update');
    const resumed = await resume(services, await this.#caller(invocation), invocation);
    const target = this.#targetOf(resumed.invocation);
    const reply = await this.#runTarget(target, resumed.invocation, resumed.caller);
    // What was confirmed is told to the channel through the outbox. Any other public reply must still be seen by all.
    const isPublic = !resumed.wasAgreement && !('modal' in reply) && !(reply.isPrivate ?? target.isPrivate);
    return { reply, placement: isPublic ? 'public' : 'update' };
  }

  /** Names are brought up to date first, so that the reply has them. */
  async #caller({ resolved }: Invocation): Promise<Caller> {
    const { services } = this.tools;
    const caller = await callerOf(services, this.interaction);
    this.answer.languages = caller.languages;
    for (const person of [caller, ...membersIn(resolved)]) await noticePerson(services, caller.guildId, person);
    return caller;
  }

  #targetOf(invocation: Invocation): Target {
    const target = questionTarget(invocation) ?? this.tools.catalogue.target(invocation);
    this.#label = target.label;
    return target;
  }

  async #runTarget(target: Target, invocation: Invocation, caller: Caller): Promise<Reply> {
    const { services, ownerIds, apiUrl } = this.tools;
    if (!hasAccess(caller, target.access, ownerIds)) throw accessRefusal(target.access);
    this.#actingCaller = caller;
    if (target.access === 'staff') this.#staffCaller = caller;
    const request: Request = {
      services,
      caller,
      language: this.answer.languageOf(this.#placement(target, {})),
      fileLimit: this.interaction.attachment_size_limit ?? LIMITS.uploadBytes,
      download: (upload) => download(upload, apiUrl),
      progress: (text) => this.answer.setProgress(text),
    };
    try {
      return await (target.isCostly ? this.admission.run(caller, () => target.run(request)) : target.run(request));
    } catch (error) {
      if (error instanceof Question) return putQuestion(services, caller, { invocation, question: error });
      throw error;
    }
  }

  #placement(target: Target, { isPrivate }: Message): Placement {
    const { message, member } = this.interaction;
    if (target.replies === 'new' || !message) return (isPrivate ?? target.isPrivate) ? 'private' : 'public';
    if ((message.flags ?? 0) & MessageFlags.Ephemeral) return 'update';
    if (isPrivate) return 'private';
    const askerId = message.interaction_metadata?.user.id ?? member.user.id;
    return target.replies === 'update' || askerId === member.user.id ? 'update' : 'private';
  }

  async #deliver({ reply, placement }: Outcome): Promise<void> {
    if ('modal' in reply) return this.answer.openModal(reply.modal);
    if (reply.hasChangedLanguage)
      this.answer.languages = (await callerOf(this.tools.services, this.interaction)).languages;
    const messageId = await this.answer.send(reply, placement, { needsId: reply.onPosted !== undefined });
    if (messageId === undefined || placement !== 'public') return;
    await reply.onPosted?.(messageId).catch((error: unknown) => {
      this.tools.services.log.warn({ err: error, label: this.#label }, 'A reply was sent, but not noted');
    });
  }

  /** What could be neither posted nor sent by direct message reaches the next member of staff to use the bot. */
  async #showUnseenAlerts(): Promise<void> {
    if (!this.#staffCaller) return;
    const alerts = await takeUnseenAlerts(this.tools.services, this.#staffCaller.guildId);
    if (alerts.length > 0) await this.answer.followUp(alertView(alerts), 'private');
    const invitation = await this.tools.invitations?.dueIn(this.#staffCaller.guildId);
    if (invitation) await this.answer.followUp(invitation, 'private');
  }
}
