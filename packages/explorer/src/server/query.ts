// A page's query becomes the runner's options. "Copy command" writes the same ones, so the two agree.

import { escapeRegExp } from '@emojilog/log/internal';
import { parseMoment } from '@emojilog/query';
import { forOption } from '@emojilog/reader';
import { type Options, planOf } from '@emojilog/runner';
import { type Asking, isExpression, type Query, searchWords } from '../protocol.js';
import type { Log, Task } from './task.js';

const VALUES_OF_A_FIELD = 10;

const given = (parts: Record<string, string>): Options =>
  Object.fromEntries(Object.entries(parts).filter(([, value]) => value));

function filterOptions({ search, where, since, until, of }: Query): Options {
  const words = searchWords(search);
  return {
    grep: words.map(escapeRegExp),
    allMatch: words.length > 1,
    ignoreCase: words.length > 0,
    where: [...(isExpression(search) ? [search] : []), ...where],
    ...given({ since, until }),
    requests: of === 'requests',
  };
}

/** The whole query as one expression. */
function whyOptions({ search, where, since, until, of }: Query, utc: boolean): Options {
  const words = searchWords(search).map((word) => `"${escapeRegExp(word).replaceAll('"', '.')}"`);
  const time = (name: string, text: string): string =>
    new Date(forOption(name, () => parseMoment(text, utc))).toISOString();
  const tests = [
    ...words.map((word) => `msg~${word} or stack~${word} or **~${word}`),
    ...(isExpression(search) ? [search] : []),
    ...where,
    ...(since ? [`ts>=${time('since', since)}`] : []),
    ...(until ? [`ts<=${time('until', until)}`] : []),
  ];
  const why = tests
    .map((test) => (tests.length > 1 && /\bor\b|\|\|/i.test(test) ? `(${test})` : test))
    .join(' and ');
  return { why, ignoreCase: words.length > 0, requests: of === 'requests' };
}

export function optionsOf({ pass, query }: Asking, utc: boolean): Options {
  const { by, measure, every, top } = query;
  if (pass === 'diagnosis') return { diagnose: true };
  if (pass === 'whole') return { requests: query.of === 'requests' };
  if (pass === 'why') return whyOptions(query, utc);
  const filters = filterOptions(query);
  if (pass === 'fields') return { ...filters, fields: true, top: VALUES_OF_A_FIELD };
  if (pass !== 'table') return filters;
  return {
    ...filters,
    ...given({ by, measure: measure || (by ? '' : 'count'), every, top: by || every ? top : '' }),
  };
}

/** Throws a Failure, as the command would, if a part cannot be read. */
export function taskOf(asking: Asking, log: Log): Task {
  const { pass, query } = asking;
  const utc = log.display.layout.utc === true;
  const { job, question } = planOf({ ...optionsOf(asking, utc), utc });
  const list = pass === 'whole' ? { isTimelineOnly: true } : { sort: query.sort };
  return {
    log,
    pass,
    job: { ...job, reading: log.reading },
    question: question ?? { kind: 'list', ...list },
  };
}
