import { equipment } from '../equipment.js';
import { isObject, threw } from './look.js';

/** A value as a part of a message. */
export function inline(value: unknown): string {
  try {
    const seen = equipment.see(value);
    return isObject(seen) ? JSON.stringify(seen) : String(seen);
  } catch (thrown) {
    return threw(thrown);
  }
}
