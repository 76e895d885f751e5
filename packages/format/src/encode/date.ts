import { Fragment, writeFragment } from './fragment.js';

const DAY = 86_400_000;
const { toJSON, toISOString, getTime } = Date.prototype;

/** `"2017-02-09T`, of the day that was last written. */
let today = { number: 0, text: new Fragment('"1970-01-01T') };
const CLOCK = new Fragment('00:00:00.000Z"');
/** Where each digit stands in that, and how many milliseconds it counts. */
const DIGIT_PLACES = [0, 1, 3, 4, 6, 7, 9, 10, 11];
const DIGIT_VALUES = [36e6, 36e5, 6e5, 6e4, 1e4, 1e3, 100, 10, 1];
const ZERO = 0x30;

/** As `toJSON` has it, which takes as long as a whole entry. Returns `at` for a Date that is odd in any way. */
export function writeDate(bytes: Uint8Array, view: DataView, at: number, date: Date): number {
  if (date.toJSON !== toJSON || date.toISOString !== toISOString || date.constructor !== Date)
    return at;
  const time = getTime.call(date);
  if (!(time >= 0)) return at;
  const number = Math.floor(time / DAY);
  if (number !== today.number)
    today = {
      number,
      text: new Fragment(`"${date.toISOString().slice(0, -'00:00:00.000Z'.length)}`),
    };
  const start = writeFragment(view, at, today.text);
  const end = writeFragment(view, start, CLOCK);
  let rest = (time - number * DAY) | 0;
  for (let i = 0; i < DIGIT_PLACES.length; i++) {
    const digit = (rest / (DIGIT_VALUES[i] as number)) | 0;
    bytes[start + (DIGIT_PLACES[i] as number)] = ZERO + digit;
    rest -= digit * (DIGIT_VALUES[i] as number);
  }
  return end;
}
