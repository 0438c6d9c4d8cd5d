import type { Channel } from '../discord/channel.js';
import type { Member, Reply } from '../discord/member.js';
import type { Message } from '../discord/message.js';
import { buttonsOf, COMPONENT } from '../discord/rules/components.js';
import { INPUT, type ModalField } from '../discord/rules/modal-body.js';
import { insist, type Value, type Values } from '../discord/values.js';

export function messageOf(reply: Reply): Message {
  insist(reply.kind === 'message', `The bot opened a form where a message was expected: ${reply.text}`);
  return reply;
}

/** The id of the first button of one of these kinds. Labels are no guide, since they follow the server's language. */
export function buttonIn({ components }: Message, ...kinds: string[]): string | undefined {
  return buttonsOf(components).find(({ custom_id: id }) => kinds.some((kind) => id?.startsWith(`${kind}:`)))?.custom_id;
}

/** A question with a single answer asks only for agreement. */
function agreementIn(message: Message): string | undefined {
  const answers = buttonsOf(message.components).filter(({ custom_id: id }) => id?.startsWith('answer:'));
  return answers.length === 1 ? answers[0]?.custom_id : undefined;
}

function sampleAnswer({ name }: Member, { label, input }: ModalField): Value | undefined {
  const text = `${label} of ${name}`;
  if (input.type === COMPONENT.textInput) return text;
  if (input.type === INPUT.upload) return { name: 'sample.txt', content: text };
  return input.type === INPUT.checkbox ? undefined : input.options?.[name.length % input.options.length]?.value;
}

/** Sends a form with a made-up answer in every field. */
export async function filledIn(member: Member, reply: Reply): Promise<Message> {
  if (reply.kind === 'message') return reply;
  const answers = reply.fields.map((field) => [field.input.custom_id, sampleAnswer(member, field)]);
  return messageOf(await member.submit(reply, Object.fromEntries(answers)));
}

/** Runs a command, fills in any form, and agrees if the bot asks its caller to. */
export async function run(member: Member, channel: Channel, line: string, values: Values = {}): Promise<Message> {
  const reply = await filledIn(member, await member.command(line, values, { channel }));
  const agreement = agreementIn(reply);
  return agreement ? messageOf(await member.click(reply, agreement)) : reply;
}
