import http from 'node:http';
import logger from 'emojilog';
import { BasicFormat } from 'emojilog/format';
import { expect, test } from 'vitest';
import { collect, entry, seen, textOf } from '../support/entries.js';
import { serve } from '../support/server.js';

test('an error keeps its status, beside the caller’s own', () => {
  const entries = collect();
  const error = Object.assign(new Error('x'), { status: 404, statusCode: 404 });
  logger('app').error(error, 'x');
  logger('app').error('x', { status: 500 }, error);
  expect(entries.map(({ data }) => data)).toEqual([
    { status: 404, statusCode: 404 },
    { status: 500, error_status: 404, statusCode: 404 },
  ]);
});

test('a request of a client is shown with its port', async () => {
  const { url } = await serve((_request, response) => response.end());
  const request = http.get(`${url}/a`, (response) => response.resume()).on('error', () => {});
  expect(seen({ request }).request.url).toBe(`${url}/a`);
});

test.each([...'\u061c\u200e\u200f\u202a\u202e\u2066\u2067\u2068\u2069'])(
  'a control of direction is escaped: %j',
  (control) => {
    expect(textOf(new BasicFormat(), entry({ msg: control }))).toContain(
      `\\u${control.charCodeAt(0).toString(16).padStart(4, '0')}`,
    );
  },
);
