import { once } from 'node:events';
import type { IncomingMessage } from 'node:http';
import { sum } from '../../../domain/basics/lists.js';
import { DiscordError } from '../errors.js';
import { type Attachment, FILE_SIZE_LIMIT, type FileStore } from '../files.js';

const REQUEST_SIZE_LIMIT = 25 * 2 ** 20;

export interface Content {
  body: unknown;
  uploads: ReadonlyMap<string, Attachment>;
}

/** Node's own `buffer` goes by way of a Blob, which is slow for a small body. */
export async function bytesOf(request: IncomingMessage): Promise<Buffer> {
  const chunks: Buffer[] = [];
  request.on('data', (chunk: Buffer) => chunks.push(chunk));
  await once(request, 'end');
  return Buffer.concat(chunks);
}

/** Reads JSON, or a multipart form of `payload_json` and `files[n]`. */
export async function readBody(raw: Buffer, contentType: string, store: FileStore): Promise<Content> {
  const uploads = new Map<string, Attachment>();
  if (!contentType.startsWith('multipart/')) return { body: parseJson(raw.toString()), uploads };

  const form = await new Response(raw, { headers: { 'content-type': contentType } }).formData();
  for (const [field, file] of form) {
    if (typeof file === 'string') continue;
    if (file.size > FILE_SIZE_LIMIT) throw new DiscordError('tooLarge', `${file.name} is over 10 MiB`);
    const content = new Uint8Array(await file.arrayBuffer());
    uploads.set(field.replace(/\D/g, ''), store.add({ name: file.name, content }));
  }
  if (sum([...uploads.values()].map(({ bytes }) => bytes.length)) > REQUEST_SIZE_LIMIT) {
    throw new DiscordError('tooLarge', 'the files are over 25 MiB together');
  }
  return { body: parseJson(String(form.get('payload_json') ?? '{}')), uploads };
}

function parseJson(text: string): unknown {
  try {
    return text ? JSON.parse(text) : undefined;
  } catch {
    throw new DiscordError('invalidJson');
  }
}
