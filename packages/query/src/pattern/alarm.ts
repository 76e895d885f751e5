// How much a message reads like an error, by the words that programs use for one.

const SIGNS: [points: number, RegExp][] = [
  [
    3,
    /\b(?:errors?|err|fatal|panic|exception|traceback|segmentation fault)\b|[a-z](?:Error|Exception)\b|✗|✘|❌/i,
  ],
  [3, /\bfail(?:s|ed|ure|ures|ing)?\b/i],
  [
    2,
    /\b(?:cannot|can't|could not|couldn't|unable to|not found|no such|denied|refused|rejected|timed out|timeout|invalid|undefined|unexpected|unresolved|missing|does not exist|out of memory|killed|abort(?:ed|ing)?|expected\b.*\bbut)\b/i,
  ],
  [-3, /\b(?:warn(?:ing)?s?|deprecated)\b/i],
];
/** `0 errors`, `Failures: 0`, and a path or a flag that has such a word in it. */
const HARMLESS =
  /\b(?:no|0) (?:errors?|fail\w*)|\b(?:errors?|fail\w*)[:=] ?0\b|\S*[/\\]\S*|(?<!\S)--?\w\S*|\w+-\w+-\S+/gi;
const LONGEST = 400;

/** From 0 up. From `ALARMING` on, it reads like an error. */
export function alarmOf(message: string): number {
  const words = message.slice(0, LONGEST).replace(HARMLESS, ' ');
  return Math.max(
    0,
    SIGNS.reduce((sum, [points, sign]) => sum + (sign.test(words) ? points : 0), 0),
  );
}

export const ALARMING = 2;
