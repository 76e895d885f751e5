import { type Fields, mergeTwo, state } from '@emojilog/log/internal';

/** The data of one unit of work. It is replaced, never changed, so entries may share it. */
export interface Scope {
  data: Fields;
}

interface ScopeStorage {
  getStore(): Scope | undefined;
  run<T>(scope: Scope, work: () => T): T;
}

/** Where the runtime cannot follow an `await`, a scope lasts until its function first returns. */
function synchronousStorage(): ScopeStorage {
  let current: Scope | undefined;
  return {
    getStore: () => current,
    run(scope, work) {
      const outer = current;
      current = scope;
      try {
        return work();
      } finally {
        current = outer;
      }
    },
  };
}

function createStorage(): ScopeStorage {
  // Next.js has it as a global in its edge runtime, and workerd as a module under `nodejs_compat`.
  const { AsyncLocalStorage: own, process: runtime } = globalThis as {
    AsyncLocalStorage?: new () => ScopeStorage;
    process?: Partial<NodeJS.Process>;
  };
  const Local = own ?? runtime?.getBuiltinModule?.('node:async_hooks')?.AsyncLocalStorage;
  return Local ? (new Local() as ScopeStorage) : synchronousStorage();
}

state.storage ??= createStorage();
export const storage = state.storage as ScopeStorage;

const currentData = (): Fields | undefined => storage.getStore()?.data;

/** A scope with the current one's data and more, which becomes the scope's own. */
export function ownScope(data: Fields): Scope {
  state.context = currentData;
  const outer = currentData();
  return { data: outer ? mergeTwo(outer, data) : data };
}
