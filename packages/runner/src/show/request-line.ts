// Fastify and pino-http log a request as two objects, with much that nobody reads. A terminal gets the gist.

import { ERROR, type Fields, hasFields, rank } from '@emojilog/log/internal';
import { type EntryParts, LEAST_FAILING_STATUS } from '@emojilog/reader';

const BOOKKEEPING = /^(remoteAddress|remotePort|host|hostname|version|headers)$/;

export const isRequestLine = ({ data }: EntryParts): boolean =>
  hasFields(data) &&
  ((hasFields(data.req) && 'url' in data.req) || (hasFields(data.res) && 'statusCode' in data.res));

function worthShowing(fields: Fields): Fields | undefined {
  const isEmpty = (value: unknown): boolean => hasFields(value) && !Object.keys(value).length;
  const kept = Object.entries(fields).filter(
    ([key, value]) => !BOOKKEEPING.test(key) && !isEmpty(value),
  );
  return kept.length ? Object.fromEntries(kept) : undefined;
}

/** The method, the URL, the status and the duration come first, and a failure looks like one. */
export function asRequestLine(entry: EntryParts): EntryParts {
  const { req = {}, res = {}, responseTime, ...others } = entry.data as Fields;
  if (!hasFields(req) || !hasFields(res)) return entry;
  const [{ method, url, ...request }, { statusCode: status, ...response }] = [req, res];
  const gist = {
    method,
    url,
    status,
    ms: responseTime,
    req: worthShowing(request),
    res: worthShowing(response),
  };
  const shown = Object.entries(gist).filter(([, value]) => value !== undefined);
  if (shown.some(([key]) => key in others)) return entry;
  const isFailure = Number(status) >= LEAST_FAILING_STATUS && rank(entry) < ERROR;
  return {
    ...entry,
    topic: isFailure ? 'error' : entry.topic,
    data: { ...Object.fromEntries(shown), ...others },
  };
}
