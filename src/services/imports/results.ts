import { assignmentsOf, type ResultsPreview, type SimilarName } from '../../domain/imports/results.js';
import { DATE_KEY } from '../../domain/imports/sheet-reading.js';
import { dateOf, dayText } from '../../domain/rating/days.js';
import { Refusal } from '../../domain/refusal.js';
import type { DateContext } from '../../files/results/dates.js';
import { resultsIn } from '../../files/results/packed-results.js';
import { words } from '../../text/words.js';
import type { Caller } from '../core/caller.js';
import { settingsOf } from '../core/guild-settings.js';
import { namedRanking, rankingById } from '../rankings/choose-ranking.js';
import { importRankingDocument } from '../rankings/import-document.js';
import { commitImport, previewImport } from '../rankings/import-results.js';
import { typedDays } from '../rankings/typed-day.js';
import type { Services } from '../services.js';
import type { PrepareImport } from './confirm.js';
import { sheetMemory } from './memory.js';
import { type Pending, pendingImports, type Uploaded } from './pending.js';
import { readSheet } from './read-sheet.js';

interface PendingResults extends Pending {
  readonly rankingId: number;
  /** As at the upload, so that Confirm reads the file exactly as the preview did. */
  readonly context: DateContext;
  readonly similarNames: readonly SimilarName[];
}

export const pendingResults = pendingImports<PendingResults>('ranking-import', words.resultsImport.gone);
const memory = sheetMemory('ranking-import-memory');

async function previewOf(services: Services, { guildId }: Caller, pending: Uploaded<PendingResults>) {
  const { rankingId, fileName, upload } = pending;
  const heading = { fileName, rankingName: (await rankingById(services, guildId, rankingId)).name };
  const sheet = await readSheet(services, pending);
  if (!sheet) {
    const effect = await importRankingDocument(services, { guildId, rankingId, bytes: upload, isPreview: true });
    return { ...heading, kind: 'document', effect } as const;
  }
  const { packed, ...read } = sheet;
  const accepted = pending.similarNames.filter(({ isAccepted }) => isAccepted);
  const order = { guildId, rankingId, assignments: assignmentsOf(accepted) };
  const effect = packed && (await previewImport(services, { ...order, results: resultsIn(packed) }));
  const similarNames = [...accepted, ...(effect?.suggested ?? []).map((match) => ({ ...match, isAccepted: false }))];
  const givenDate = pending.choices[DATE_KEY] ?? null;
  return {
    ...heading,
    kind: 'sheet',
    ...read,
    givenDate,
    effect,
    similarNames,
    isRemembered: pending.memory === 'used',
  } as const;
}

function recalledPreview(services: Services, caller: Caller, pending: Uploaded<PendingResults>) {
  return memory.recall(
    services,
    caller,
    pending,
    (tried) => previewOf(services, caller, tried),
    (preview) => (preview.kind === 'sheet' ? preview.reading : null),
  );
}

/** Nothing is stored if the file is refused. */
export async function uploadResults(
  services: Services,
  caller: Caller,
  input: { ranking: string | undefined; fileName: string; upload: Buffer },
): Promise<ResultsPreview> {
  const { id: rankingId } = await namedRanking(services, caller.guildId, input.ranking);
  const context = { now: services.now(), dateOrder: (await settingsOf(services, caller.guildId)).dateOrder };
  const state = { rankingId, fileName: input.fileName, context, choices: {}, similarNames: [] };
  const { preview, recalled } = await recalledPreview(services, caller, { ...state, upload: input.upload });
  const similarNames = preview.kind === 'sheet' ? preview.similarNames : [];
  const id = await pendingResults.save(services, caller, { ...state, ...recalled, similarNames }, input.upload);
  return { ...preview, id };
}

export async function previewResults(services: Services, caller: Caller, id: number): Promise<ResultsPreview> {
  const { preview, recalled } = await recalledPreview(
    services,
    caller,
    await pendingResults.load(services, caller, id),
  );
  if (preview.kind === 'sheet') {
    await pendingResults.change(services, caller, id, (state) => ({
      ...state,
      ...recalled,
      similarNames: preview.similarNames,
    }));
  }
  return { ...preview, id };
}

export async function resultsReading(services: Services, caller: Caller, id: number) {
  return (await readSheet(services, await pendingResults.load(services, caller, id)))?.reading ?? { adjustments: [] };
}

export async function giveDate(services: Services, caller: Caller, id: number, typed: string): Promise<void> {
  const { today, read } = await typedDays(services, caller.guildId);
  const day = read(typed);
  if (day > today) throw new Refusal(words.resultsImport.futureDate({ date: dayText(day) }));
  await pendingResults.choose(services, caller, id, DATE_KEY, dateOf(day));
}

/** `verdict` says whether the similar name at a position is the known player, or leaves it as it was. */
export async function acceptNames(
  services: Services,
  caller: Caller,
  id: number,
  verdict: (position: number) => boolean | undefined,
): Promise<readonly SimilarName[]> {
  const { similarNames } = await pendingResults.change(services, caller, id, (state) => ({
    ...state,
    similarNames: state.similarNames.map((name, position) => ({
      ...name,
      isAccepted: verdict(position) ?? name.isAccepted,
    })),
  }));
  return similarNames;
}

export const prepareFile: PrepareImport = async (services, caller, id) => {
  const pending = await pendingResults.load(services, caller, id);
  const sheet = await readSheet(services, pending, true);
  if (sheet?.packed === null) throw new Refusal(words.resultsImport.nothingToConfirm);
  const target = { guildId: caller.guildId, rankingId: pending.rankingId };
  return {
    rankingId: pending.rankingId,
    async consume(tx) {
      await pendingResults.consume(tx, caller, id);
      if (sheet) await memory.keep(tx, caller, pending, sheet.reading);
    },
    async commit() {
      if (!sheet?.packed) {
        const effect = await importRankingDocument(services, { ...target, bytes: pending.upload, isPreview: false });
        return { kind: 'document', effect };
      }
      const order = { results: resultsIn(sheet.packed), assignments: assignmentsOf(pending.similarNames) };
      const effect = await commitImport(services, { ...target, ...order });
      return { kind: 'sheet', effect, faultCount: sheet.reading.faultCount };
    },
  };
};
