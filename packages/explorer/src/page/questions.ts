// What each tab asks of the log.
import {
  type Details,
  type FieldCard,
  HAS_FAILED,
  IS_ERROR,
  type Query,
  type Timeline,
} from '../protocol.js';
import { isFiltered, queryOf, type View } from './view.js';

const BUCKETS = 60;
const UNITS = { ms: 1, s: 1000, m: 60_000, h: 3_600_000, d: 86_400_000 };
export const INTERVALS =
  '10ms 100ms 1s 5s 10s 30s 1m 2m 5m 10m 30m 1h 3h 6h 12h 1d 7d 30d 365d'.split(' ');
/** Stands in the address for a chart that is not over time. */
export const NO_INTERVAL = 'none';
export const SERIES = 8;

function intervalFor(timeline: Timeline | undefined): string {
  if (!timeline) return '';
  const msOf = (text: string): number =>
    Number.parseInt(text, 10) * UNITS[text.replace(/\d+/, '') as 'ms'];
  return (
    INTERVALS.find((text) => msOf(text) * BUCKETS >= timeline.ms * timeline.entries.length) ??
    (INTERVALS.at(-1) as string)
  );
}

/** Until something is chosen: how long the requests take by their route, if the log tells that. */
export function chartIn(
  { by, measure, of }: View,
  fields: FieldCard[],
): Pick<Details, 'by' | 'measure'> {
  if (by || measure) return { by, measure: measure || 'count' };
  if (of === 'requests') return { by: 'route', measure: 'p95(ms),count' };
  const took = fields.find(({ isDuration }) => isDuration)?.field;
  const route = fields.find(({ field }) => /(^|[._])route$/i.test(field))?.field;
  return took
    ? { by: route ?? '', measure: `p95(${took}),count` }
    : { by: 'level', measure: 'count' };
}

export const failureIn = ({ of }: Query): string => (of === 'requests' ? HAS_FAILED : IS_ERROR);

/** With nothing selected, the question is why there are errors. */
export const whyIn = (query: Query): Query =>
  isFiltered(query) ? query : { ...query, where: [failureIn(query)] };

export function subjectOf(query: Query): string {
  if (query.of === 'requests') return isFiltered(query) ? 'selected requests' : 'failed requests';
  return isFiltered(query) ? 'selected entries' : 'errors';
}

export function tableIn(
  view: View,
  fields: FieldCard[],
  timeline: Timeline | undefined,
): (Query & Partial<Details>) | undefined {
  const query = queryOf(view);
  const every = intervalFor(timeline);
  if (view.tab === 'patterns') return { ...query, by: 'pattern(msg)', every, top: '100' };
  if (view.tab === 'errors')
    return {
      ...query,
      where: [...new Set([...query.where, IS_ERROR])],
      by: fields.some(({ field }) => field === 'stack')
        ? 'pattern(msg),pattern(stack)'
        : 'pattern(msg)',
      every,
      top: '100',
    };
  if (view.tab !== 'charts') return undefined;
  const chart = chartIn(view, fields);
  const interval = view.every === NO_INTERVAL ? '' : view.every || every;
  return {
    ...query,
    ...chart,
    every: interval,
    top: chart.by ? String(interval ? SERIES : 200) : '',
  };
}
