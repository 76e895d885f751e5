/** C0, DEL, C1, the line separators and the bidirectional controls. */
const CONTROL = /[\0-\x1f\x7f-\x9f\u061c\u200e\u200f\u2028-\u202e\u2066-\u2069]/;
export const CONTROLS = new RegExp(CONTROL, 'g');
const SHORT: Record<number, string> = {
  0: '0',
  7: 'a',
  8: 'b',
  9: 't',
  10: 'n',
  11: 'v',
  12: 'f',
  13: 'r',
  27: 'e',
};

const hex = (code: number, width: number): string => code.toString(16).padStart(width, '0');

function escapeOne(character: string): string {
  const code = character.charCodeAt(0);
  return `\\${SHORT[code] ?? (code < 256 ? `x${hex(code, 2)}` : `u${hex(code, 4)}`)}`;
}

/** Shows control characters as escapes, so that text can neither drive a terminal nor end a line. */
export function escapeText(text: string): string {
  return CONTROL.test(text) ? text.replace(CONTROLS, escapeOne) : text;
}

/** The same for JSON text, which stays valid and keeps its meaning. */
export function escapeJson(json: string): string {
  if (!CONTROL.test(json)) return json;
  return json.replace(CONTROLS, (character) => `\\u${hex(character.charCodeAt(0), 4)}`);
}
