// The fields that a finding may name.

import { type LogRecord, memoize } from '@emojilog/reader';
import type { Found, Lookup, MaskedBatch, Rows } from '../batch/batch.js';
import { Column, type FieldInfo, type Role } from '../batch/column.js';
import { dimensionOf, stepName } from '../field/dimension.js';
import { leavesOf, roleOf } from '../field/leaves.js';
import { meaningOf } from '../field/vocabulary.js';
import { routeOf } from '../pattern/route.js';
import { isOutcome, type Request } from '../requests/request.js';
import { RequestBatch } from '../requests/request-batch.js';

const HAS_PATHS = /(url|uri|path|target)$/i;
const LEVEL = dimensionOf('level');
const PATTERN = dimensionOf('pattern(msg)');

const routeField = memoize(
  (name: string): FieldInfo => ({ name: `route(${name})`, convert: routeOf }),
);
const otherStep = memoize((step: string): FieldInfo => ({ name: stepName(step) }));
const outcomeStep = memoize(
  (step: string): FieldInfo => ({ name: stepName(step), role: 'verdict' }),
);
const isCommon = memoize((name: string) => meaningOf(name) !== undefined);

export const isStep = (name: string): boolean => name.startsWith('step(');

export const roleOfName = memoize((name: string): Role | null =>
  name === LEVEL.name || name === PATTERN.name ? 'verdict' : (roleOf(name) ?? null),
);

const fieldsOf = (record: LogRecord): Found[] =>
  leavesOf(record)
    .filter(({ field }) => !/^(msg|text|level|ts)$/.test(field.name))
    .flatMap((leaf) =>
      HAS_PATHS.test(leaf.field.name)
        ? [leaf, { field: routeField(leaf.field.name), value: leaf.value }]
        : leaf,
    );

const OF_AN_ENTRY: Lookup = {
  roots: undefined,
  find: (record) => [
    ...fieldsOf(record),
    ...LEVEL.find(record),
    ...(record.steps?.map((one) => ({
      field: (one.isOutcome ? outcomeStep : otherStep)(one.step),
      value: one.count,
    })) ?? PATTERN.find(record)),
  ],
};

/** A request has the common fields under their common names, and a line's topic is not the request's. */
const OF_A_LINE: Lookup = {
  roots: undefined,
  isOfEachLine: true,
  find: (record) =>
    fieldsOf(record).filter(
      ({ field: { name } }) => !isCommon(name.replace(/^route\((.*)\)$/, '$1')) && name !== 'topic',
    ),
};
const OF_A_REQUEST = [
  OF_A_LINE,
  ...'method route status bytes ms level failed unfinished'.split(' ').map(dimensionOf),
];

function stepsIn({ requests }: RequestBatch, rows: Rows): Column {
  const column = new Column();
  for (const [index, row] of rows.entries()) {
    const counts = new Map<FieldInfo, number>();
    const { lines, isStray } = requests[row] as Request;
    for (const line of isStray ? [] : lines) {
      const field = line.step && (isOutcome(line) ? outcomeStep : otherStep)(line.step);
      if (field) counts.set(field, (counts.get(field) ?? 0) + 1);
    }
    for (const [field, count] of counts) column.add(index, field, count);
  }
  return column;
}

export function candidatesIn(batch: MaskedBatch, rows: Rows): Column[] {
  if (!(batch instanceof RequestBatch)) return [batch.column(OF_AN_ENTRY, rows)];
  return [...OF_A_REQUEST.map((lookup) => batch.column(lookup, rows)), stepsIn(batch, rows)];
}
