import { isObject, threw } from './normalize.js';
import { snapshot } from './snapshot.js';

/** A value as a part of a message. */
export function inline(value: unknown): string {
  try {
    const seen = snapshot(value);
    return isObject(seen) ? JSON.stringify(seen) : String(seen);
  } catch (thrown) {
    return threw(thrown);
  }
}
