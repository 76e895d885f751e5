// How times are written. To add a spelling, add a row. No pattern may depend on which digit stands
// somewhere: the scanner takes lines that differ only in their digits for the same kind.

export const MONTHS = 'Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec'.split(' ');

/** Hours east of UTC. */
// biome-ignore format: a table
export const ZONES: Record<string, number> = {
  Z: 0, UTC: 0, GMT: 0, WET: 0, WEST: 1, BST: 1, CET: 1, CEST: 2, EET: 2, EEST: 3, MSK: 3,
  SGT: 8, HKT: 8, JST: 9, KST: 9, AEST: 10, AEDT: 11, NZST: 12, NZDT: 13,
  BRT: -3, EDT: -4, EST: -5, CDT: -5, MDT: -6, MST: -7, PDT: -7, PST: -8,
};
/** Names that have several meanings, or whose offset is not in that table. */
const OTHER_ZONES =
  'CST IST AST ADT GST SST ACST ACDT AWST AKST AKDT HST NST NDT PKT SAST WIB ICT IDT WAT CAT EAT';

const YEAR = '(?<year>\\d{4})';
const SHORT_YEAR = '(?<shortYear>\\d\\d)';
const MONTH_NAME = `(?<month>${MONTHS.join('|')})`;
const MONTH = '(?<month>\\d\\d)';
const DAY = '(?<day>\\d\\d?)';
const WEEKDAY = '(?:(?:Mon|Tue|Wed|Thu|Fri|Sat|Sun),? )?';
const FRACTION = '(?:[.,](?<fraction>\\d{1,12}))?';
const CLOCK = `(?<hour>\\d\\d?):(?<minute>\\d\\d)(?::(?<second>\\d\\d)${FRACTION})?(?: (?<half>[AP]M))?`;
const clockWith = (sign: string): string =>
  `(?<hour>\\d\\d)${sign}(?<minute>\\d\\d)${sign}(?<second>\\d\\d)${FRACTION}`;
const OFFSET = ' ?(?:GMT|UTC)?(?<sign>[+-])(?<hours>\\d\\d):?(?<minutes>\\d\\d)?(?: [A-Z]{3,4}$)?';
const ZONE = `(?:${OFFSET}| ?(?<zone>${[...Object.keys(ZONES), ...OTHER_ZONES.split(' ')].join('|')})\\b)?`;
/** A short year could as well be the day, but for Log4j, which has the level soon after. */
const BEFORE_LEVEL = '(?=$| (?:\\d+ )?\\[?[A-Z][A-Za-z]{3,6}\\b)';

export const SPELLINGS = [
  // ISO 8601 and its relatives: 2026-03-01T10:00:00.123+01:00, 2026/03/01 10:00:00
  `${YEAR}[-/.]${MONTH}[-/.](?<day>\\d\\d)[T _]${CLOCK}${ZONE}`,
  // Web servers, Tomcat, Redis and HTTP: 01/Mar/2026:10:00:00 +0000, Sun, 01 Mar 2026 10:00:00 GMT
  `${WEEKDAY}${DAY}[-/ ]${MONTH_NAME}[-/ ]${YEAR}[: ]${CLOCK}${ZONE}`,
  // java.util.logging and JavaScript: Mar 01, 2026 10:00:00 AM
  `${WEEKDAY}${MONTH_NAME} ${DAY},? ${YEAR},? ${CLOCK}${ZONE}`,
  // syslog, Apache's errors and date(1): Mar  1 10:00:00, Sun Mar 01 10:00:00.123 2026
  `${WEEKDAY}${MONTH_NAME} {1,2}${DAY} ${CLOCK}${ZONE}(?: ${YEAR}(?![\\w.:-]))?`,
  // Nest: 03/01/2026, 10:00:00 AM. Without AM or PM, the day might as well come first.
  `(?<month>\\d\\d?)/${DAY}/${YEAR},? (?=[\\d:.]+ [AP]M)${CLOCK}`,
  // klog: 0301 10:00:00.123456
  `${MONTH}(?<day>\\d\\d) (?=[\\d:]{8}\\.\\d{6})${CLOCK}`,
  // Much of Europe: 01.03.2026 10:00:00
  `${DAY}\\.${MONTH}\\.${YEAR},? ${CLOCK}${ZONE}`,
  // Db2: 2026-03-01-10.00.00.123456
  `${YEAR}-${MONTH}-(?<day>\\d\\d)-${clockWith('\\.')}`,
  // ISO's basic form and its relatives: 20260301T100000Z, 20260301 10:00:00
  `${YEAR}${MONTH}(?<day>\\d\\d)[T _-]${clockWith(':?')}(?!:)${ZONE}`,
  // Java's H:m:s:S, without zeros: 20260301-9:5:7:42
  `${YEAR}${MONTH}(?<day>\\d\\d)[ -](?<hour>\\d\\d?):(?<minute>\\d\\d?):(?<second>\\d\\d?):(?<millis>\\d{1,3})`,
  // Log4j's short forms, and old MySQL: 26/03/01 10:00:00, 260301 100000
  `${SHORT_YEAR}/?${MONTH}/?(?<day>\\d\\d) ${clockWith(':?')}${BEFORE_LEVEL}`,
  // Android and others without a year: 03-01 10:00:00.123, 03.01 10:00:00
  `${MONTH}[-.](?<day>\\d\\d) ${clockWith(':')}`,
];

const withoutGroups = (source: string): string => source.replace(/\(\?<\w+>/g, '(?:');

/** Patterns without groups: for a time in any of the spellings, and for one in the first. */
export const ANY_TIME = `(?:${withoutGroups(SPELLINGS.join('|'))})`;
export const USUAL_TIME = withoutGroups(SPELLINGS[0] as string);
