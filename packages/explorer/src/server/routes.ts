// What each address under the key asks for.
import { setTimeout as sleep } from 'node:timers/promises';
import { columnsReader, csvLine } from '@emojilog/query';
import { Failure, forOption } from '@emojilog/reader';
import type { Asking, Pass, Progress } from '../protocol.js';
import type { Request } from './task.js';

const MOST_ROWS = 500;
const PASSES = ['status', 'whole', 'fields', 'table', 'why', 'diagnosis'];

export type Answer = (asking: Asking, request: Request) => Promise<unknown>;
export type Reply = [status: number, type: string, body: string | Buffer | AsyncIterable<string>];

function wholeNumber(parameters: URLSearchParams, name: string): number {
  const text = parameters.get(name) ?? '0';
  if (/^\d{1,15}$/.test(text)) return Number(text);
  throw new Failure(`${name} must be a whole number`);
}

function askingOf(route: string, parameters: URLSearchParams): Asking {
  const texts = ['search', 'since', 'until', 'of', 'by', 'measure', 'every', 'top', 'sort'].map(
    (name) => [name, parameters.get(name) ?? ''],
  );
  return {
    page: parameters.get('page') ?? '',
    serial: wholeNumber(parameters, 'serial'),
    pass: PASSES.includes(route) ? (route as Pass) : 'status',
    query: { ...Object.fromEntries(texts), where: parameters.getAll('where') },
  };
}

/** It throws where it cannot go on, so that the browser does not take a part for the whole. */
async function* exported(
  ask: (request: Request) => Promise<unknown>,
  { epoch, total }: Progress,
  format: 'csv' | 'ndjson',
  columns: string[],
): AsyncGenerator<string> {
  if (format === 'csv') yield csvLine(columns);
  for (let from = 0; from < total; from += MOST_ROWS) {
    const count = Math.min(MOST_ROWS, total - from);
    const lines = (await ask({ about: 'export', from, count, columns, format })) as (
      | string
      | undefined
    )[];
    const now = (await ask({ about: 'progress' })) as Progress;
    if (now.epoch !== epoch || lines.length < count || lines.includes(undefined))
      throw new Failure('the entries have changed');
    yield lines.join('');
  }
}

/** `undefined` if there is no such route. */
export async function replyTo(
  route: string,
  parameters: URLSearchParams,
  answer: Answer,
): Promise<Reply | undefined> {
  const ask = (request: Request): Promise<unknown> => answer(askingOf(route, parameters), request);
  const json = async (request: Request): Promise<Reply> => [
    200,
    'application/json',
    JSON.stringify(await ask(request)),
  ];
  const number = (name: string): number => wholeNumber(parameters, name);
  const columns = parameters.getAll('column');
  forOption('only', () => columnsReader(columns));

  if (PASSES.includes(route)) return json({ about: 'progress' });
  if (route === 'rows')
    return json({
      about: 'rows',
      from: number('from'),
      count: Math.min(number('count'), MOST_ROWS),
      columns,
    });
  if (route === 'lines') {
    const positions = parameters.get('lines') ?? '';
    if (!/^\d{1,15}(-\d{1,15})*$/.test(positions))
      throw new Failure('this is no link to a request');
    return json({
      about: 'lines',
      positions: positions.split('-').slice(0, MOST_ROWS).map(Number),
      columns,
    });
  }
  if (route === 'detail') {
    const place = parameters.get('place') ?? '';
    if (!/^(\d{1,15}(\.\d+)?)?$/.test(place)) throw new Failure('this is no link to an entry');
    return json({ about: 'detail', index: number('index'), place });
  }
  if (route !== 'export.csv' && route !== 'export.ndjson') return undefined;
  let progress = (await ask({ about: 'progress' })) as Progress;
  for (; !progress.isCaughtUp; progress = (await ask({ about: 'progress' })) as Progress)
    await sleep(50);
  return route === 'export.csv'
    ? [200, 'text/csv', exported(ask, progress, 'csv', columns)]
    : [200, 'application/x-ndjson', exported(ask, progress, 'ndjson', [])];
}
