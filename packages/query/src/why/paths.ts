// Nearly every URL in an access log is different, through its ids and its query. Their routes are not.
import { escapeRegExp } from '@emojilog/log/internal';

const ID = '#';
/** The parts of a path before the first that has a digit. */
const START = /^(?:\/[^/?#\d"\\]*(?=[/?]|$))+/;

/** `/cart` for `/cart?id=1`, and `/users/#` for `/users/7/orders`. `undefined` for what is no path. */
export function routeOf(text: string): string | undefined {
  const start = START.exec(text)?.[0];
  if (start === undefined) return undefined;
  if (text[start.length] !== '/') return start;
  return /^\/[^/?]*\d/.test(text.slice(start.length)) ? `${start}/${ID}` : undefined;
}

/** The test that just the paths of this route pass. */
export const routeTest = (name: string, route: string): string =>
  route.endsWith(ID)
    ? `${name}~"^${escapeRegExp(route.slice(0, -1))}[^/?]*[0-9]"`
    : `${name}~"^${escapeRegExp(route)}([?]|$)"`;
