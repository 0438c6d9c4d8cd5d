import type { Choices } from '../../domain/imports/sheet-reading.js';
import { isJson } from '../json.js';
import { decodeText } from '../text.js';
import { unpack } from '../upload.js';
import type { DateContext } from './dates.js';
import type { SheetResult } from './packed-results.js';
import { readResults } from './read-results.js';

const SAMPLE_RESULTS = 5;

/** `null` where the upload is a JSON document. */
export default async function read(order: { upload: Uint8Array; choices: Choices; context: DateContext }) {
  const bytes = unpack(order.upload);
  if (isJson(decodeText(bytes.subarray(0, 400)).text)) return null;
  const { reading, results } = await readResults(bytes, order.choices, order.context);
  const [sample, dates] = [[] as SheetResult[], new Set<string>()];
  for (const result of results) {
    if (sample.length < SAMPLE_RESULTS) sample.push(result);
    dates.add(result.date);
  }
  const days = [...dates].sort();
  const [from, to] = [days[0], days.at(-1)];
  return {
    reading,
    sample,
    span: from && to ? { from, to } : null,
    packed: results.length > 0 ? results.packed() : null,
  };
}
