import { type Choices, DATE_KEY, withChoice } from '../../domain/imports/sheet-reading.js';
import type { Explanation } from '../../text/words.js';
import type { Caller } from '../core/caller.js';
import { previewKind } from '../core/previews.js';
import { write } from '../core/write.js';
import type { Services } from '../services.js';

export interface Pending {
  readonly fileName: string;
  readonly choices: Choices;
  /** Whether some of the choices were made for an earlier sheet, or staff have set those aside. */
  readonly memory?: 'used' | 'refused' | undefined;
}

export type Uploaded<State> = State & { readonly upload: Buffer };

/** An upload that awaits Confirm. The file is kept as it came, and read afresh under each correction. */
export function pendingImports<State extends Pending>(kind: string, gone?: Explanation) {
  const stored = previewKind<State>(kind, gone);

  async function load(services: Services, caller: Caller, id: number): Promise<Uploaded<State>> {
    const { payload, file } = await stored.load(services, caller, id);
    return { ...payload, upload: file ?? Buffer.alloc(0) };
  }

  async function change(services: Services, caller: Caller, id: number, changed: (state: State) => State) {
    const state = changed((await stored.load(services, caller, id)).payload);
    await write(services, caller, (tx) => stored.update(tx, id, state));
    return state;
  }

  return {
    load,
    change,
    consume: stored.consume,
    save: (services: Services, caller: Caller, state: State, upload: Buffer) =>
      write(services, caller, (tx) => stored.save(tx, caller, state, upload)),
    choose: (services: Services, caller: Caller, id: number, key: string, value: string) =>
      change(services, caller, id, (state) => ({
        ...state,
        choices: withChoice(state.choices, key, value),
        // Another tab takes every remembered choice away.
        memory: key === 'tab' && state.memory === 'used' ? undefined : state.memory,
      })),
    readAfresh: (services: Services, caller: Caller, id: number) =>
      change(services, caller, id, (state) => ({
        ...state,
        choices: { [DATE_KEY]: state.choices[DATE_KEY] },
        memory: 'refused',
      })),
  };
}
