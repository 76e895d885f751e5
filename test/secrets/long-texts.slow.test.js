import { redact } from 'emojilog/transform';
import { expect, test } from 'vitest';
import { entry, MASK as M } from '../support/entries.js';

test.each([
  'a',
  '1',
  '1 ',
  '4111 ',
  'eyJ',
  'eyJaaaa.',
  '://a:',
  'a@://',
  'token=',
  'token="\\',
  'token={',
  'token:1:',
  'bearer ',
  'basic a',
  '-----BEGIN ',
  '%3d',
  ':',
])('two million characters of %j are scanned to the end', (unit) => {
  const masked = [];
  redact
    .secrets()
    .on('data', (one) => masked.push(one.msg))
    .write(entry({ msg: `${unit.repeat(2e6 / unit.length)} J V @ Bearer SECRET` }));
  // A scanner that threw would withhold the message, and so hide the secret too.
  expect([masked[0].includes('SECRET'), masked[0].endsWith(M)]).toEqual([false, true]);
});
