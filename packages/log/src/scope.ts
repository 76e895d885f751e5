import { AsyncLocalStorage } from 'node:async_hooks';
import { mergeTwo } from './compose.js';
import type { Fields } from './entry.js';
import { state } from './state.js';

/** The data of one unit of work. It is replaced, never changed, so entries may share it. */
export interface Scope {
  data: Fields;
}

state.storage ??= new AsyncLocalStorage();
export const storage = state.storage as AsyncLocalStorage<Scope>;

const currentData = (): Fields | undefined => storage.getStore()?.data;

/** A scope with the current one's data and more. */
export function newScope(data: object): Scope {
  state.context = currentData;
  return { data: mergeTwo(currentData() ?? {}, data) };
}
