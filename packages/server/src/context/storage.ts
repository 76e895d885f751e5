import { type Fields, mergeTwo, state } from '@emojilog/log/internal';

/** The data of one unit of work. It is replaced, never changed, so entries may share it. */
export interface Scope {
  data: Fields;
  /** The innermost span. */
  readonly span?: SpanInScope | undefined;
  /** Where the data is kept, if not in the scope itself. */
  readonly context?: Context;
}

/** It refers to no span, so a span that keeps it does not keep earlier spans alive. */
export interface Context {
  data: Fields;
}

/** A context's data, as seen from inside a span. */
class ContextScope implements Scope {
  readonly context: Context;
  readonly span: SpanInScope;

  constructor(context: Context, span: SpanInScope) {
    this.context = context;
    this.span = span;
  }

  get data(): Fields {
    return this.context.data;
  }

  set data(data: Fields) {
    this.context.data = data;
  }
}

/** What the core needs of a span. */
export type SpanInScope = NonNullable<ReturnType<NonNullable<typeof state.span>>>;

interface ScopeStorage {
  getStore(): Scope | undefined;
  run<T, Args extends unknown[]>(scope: Scope, work: (...args: Args) => T, ...args: Args): T;
}

/** Where the runtime cannot follow an `await`, a scope lasts until its function first returns. */
function synchronousStorage(): ScopeStorage {
  let current: Scope | undefined;
  return {
    getStore: () => current,
    run(scope, work, ...args) {
      const outer = current;
      current = scope;
      try {
        return work(...args);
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

const currentSpan = (): SpanInScope | undefined => storage.getStore()?.span;

/** From now on, entries get their scope's data. Until a scope is made, they are spared the look. */
export function followScopes(withSpans = false): void {
  state.context = currentData;
  if (withSpans) state.span = currentSpan;
}

/** A scope with the current one's data and more, which becomes the scope's own. */
export function ownScope(data: Fields): Scope {
  followScopes();
  const outer = storage.getStore();
  const context = { data: outer ? mergeTwo(outer.data, data) : data };
  return outer?.span ? new ContextScope(context, outer.span) : context;
}
