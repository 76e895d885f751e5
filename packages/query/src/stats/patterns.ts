import { keyOf } from './frequent.js';

/** A UUID, or a word with a digit in it, with the rest of a decimal, an address or a time. */
const VARIABLE =
  /[\da-f]{8}(?:-[\da-f]{4}){3}-[\da-f]{12}|(?<![a-z])[a-z]*\d[a-z\d]*(?:[.:,]\d[a-z\d]*)*/gi;

/** What messages that differ only in numbers and ids have in common: `order # placed`. */
export const patternOf = (msg: string): string =>
  /\d/.test(msg) ? msg.replace(VARIABLE, '#') : msg;

/** A group's text is that of its members for as long as they agree, and their pattern from then on. */
export const commonText = (soFar: string, text: string, pattern: string): string =>
  soFar === text || soFar === pattern ? soFar : keyOf(pattern);
