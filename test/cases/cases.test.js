import { describe, expect, test } from 'vitest';
import { inFlags } from '../../packages/cli/src/stderr.js';
import { CASES } from '../support/cases.js';
import { READING_PATHS, viewed } from '../support/viewing.js';

const refused = ({ message }) => ({ out: '', notices: [inFlags(message)] });

describe.each(Object.entries(READING_PATHS))('on the %s path', (_path, module) => {
  test.each(CASES.map((one) => [one.name, one]))('%s', async (_name, { args, log, ...wanted }) => {
    const { out, notices } = await viewed(args, log, { module }).catch(refused);
    expect({ out, notices }).toEqual({ out: wanted.out, notices: wanted.notices });
  });
});
