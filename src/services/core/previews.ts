import { Refusal } from '../../domain/refusal.js';
import { fromJson } from '../../storage/columns.js';
import { deletePreview, findPreview, insertPreview, updatePreview } from '../../storage/previews.js';
import { type Explanation, words } from '../../text/words.js';
import type { Services } from '../services.js';
import type { Caller } from './caller.js';
import { type Tx, write } from './write.js';

/** Something half done that waits for one person's next click, such as an import. It is kept for a day. */
export function previewKind<Payload>(kind: string, gone: Explanation = words.storedPreview.gone) {
  const keyOf = (caller: Caller, id: number) => ({ id, kind, guildId: caller.guildId, userId: caller.id });
  return {
    save(tx: Tx, caller: Caller, payload: Payload, file: Buffer | null = null): Promise<number> {
      const owner = { guildId: caller.guildId, userId: caller.id };
      return insertPreview(tx.db, { ...owner, kind, payload: JSON.stringify(payload), file, now: tx.now });
    },

    async load(services: Services, caller: Caller, id: number): Promise<{ payload: Payload; file: Buffer | null }> {
      const row = await findPreview(services.store.db, keyOf(caller, id));
      if (!row) throw new Refusal(gone);
      return { payload: fromJson<Payload>(row.payload), file: row.file };
    },

    update(tx: Tx, id: number, payload: Payload): Promise<void> {
      return updatePreview(tx.db, id, JSON.stringify(payload));
    },

    /** In the transaction that acts on it, so that two clicks act once. */
    async consume(tx: Tx, caller: Caller, id: number): Promise<void> {
      if (!(await deletePreview(tx.db, keyOf(caller, id)))) throw new Refusal(gone);
    },
  };
}

export async function discardPreview(services: Services, caller: Caller, id: number): Promise<void> {
  const key = { id, guildId: caller.guildId, userId: caller.id };
  if (!(await write(services, caller, ({ db }) => deletePreview(db, key)))) throw new Refusal(words.storedPreview.gone);
}
