import { TIME_STYLES, timeFormatter, wallClock } from '../text/time.js';

const MONTHS = 'JanFebMarAprMayJunJulAugSepOctNovDec';
const TOKEN = /YYYY|MMM|MM|DD|HH|mm|ss|SSS|ZZ|Z/g;
/** Where each token's digits are, counted from the end of an ISO date. */
const PLACES: Record<string, [number, number]> = {
  YYYY: [0, -20],
  MM: [-19, -17],
  DD: [-16, -14],
  HH: [-13, -11],
  mm: [-10, -8],
  ss: [-7, -5],
  SSS: [-4, -1],
};

function offset(minutes: number, colon: string): string {
  const two = (value: number): string => String(Math.floor(value)).padStart(2, '0');
  return `${minutes < 0 ? '-' : '+'}${two(Math.abs(minutes) / 60)}${colon}${two(Math.abs(minutes) % 60)}`;
}

/** A time style's name, or a layout such as `YYYY-MM-DD HH:mm:ss.SSS Z`. */
export function dateFormatter(layout: string, utc: boolean): (ts: number) => string {
  const style = TIME_STYLES.find((name) => name === layout);
  if (style) return timeFormatter(style, utc);
  if (layout.search(TOKEN) < 0) {
    throw new TypeError(
      `Bad time layout "${layout}": use ${TIME_STYLES.join(', ')}, or YYYY MMM MM DD HH mm ss SSS Z ZZ`,
    );
  }
  return (ts) => {
    const date = wallClock(ts, utc);
    const text = date.toISOString();
    return layout.replace(TOKEN, (token) => {
      if (token === 'MMM') return MONTHS.slice(date.getUTCMonth() * 3, date.getUTCMonth() * 3 + 3);
      if (token[0] === 'Z')
        return offset(Math.round((date.getTime() - ts) / 60_000), token === 'Z' ? ':' : '');
      return text.slice(...(PLACES[token] as [number, number]));
    });
  };
}
