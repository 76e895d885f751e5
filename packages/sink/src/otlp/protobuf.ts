// The binary encoding of the few OTLP messages that are needed. Numbers are the fields' in logs.proto.
import { utf8 } from '@emojilog/log/internal';
import type { AnyValue, KeyValue, LogRecord, LogsRequest } from './records.js';

type Bytes = Uint8Array<ArrayBuffer>;

const NOTHING = new Uint8Array(0);
/** The wire types. */
const VARINT = 0;
const FIXED_64 = 1;
const SIZED = 2;
const FIXED_32 = 5;

function concat(parts: Uint8Array[]): Bytes {
  const all = new Uint8Array(parts.reduce((length, part) => length + part.length, 0));
  let at = 0;
  for (const part of parts) {
    all.set(part, at);
    at += part.length;
  }
  return all;
}

function varint(value: number | bigint): Bytes {
  const bytes: number[] = [];
  let rest = BigInt.asUintN(64, BigInt(value));
  for (; rest > 127n; rest >>= 7n) bytes.push(Number(rest & 127n) | 128);
  return Uint8Array.of(...bytes, Number(rest));
}

const tag = (field: number, type: number): Bytes => varint(field * 8 + type);
const whole = (field: number, value: number | bigint): Bytes =>
  concat([tag(field, VARINT), varint(value)]);

function nested(field: number, parts: Uint8Array[]): Bytes {
  const body = concat(parts);
  return concat([tag(field, SIZED), varint(body.length), body]);
}

const text = (field: number, value: string | undefined): Bytes =>
  value === undefined ? NOTHING : nested(field, [utf8(value)]);

function hex(field: number, digits: string | undefined): Bytes {
  const pairs = digits?.match(/../g);
  return pairs
    ? nested(field, [Uint8Array.from(pairs, (pair) => Number.parseInt(pair, 16))])
    : NOTHING;
}

function fixed(field: number, value: number | bigint): Bytes {
  const view = new DataView(new ArrayBuffer(8));
  if (typeof value === 'number') view.setFloat64(0, value, true);
  else view.setBigUint64(0, BigInt.asUintN(64, value), true);
  return concat([tag(field, FIXED_64), new Uint8Array(view.buffer)]);
}

function anyValue({
  stringValue,
  boolValue,
  intValue,
  doubleValue,
  arrayValue,
  kvlistValue,
}: AnyValue): Bytes {
  if (boolValue !== undefined) return whole(2, Number(boolValue));
  if (intValue !== undefined) return whole(3, BigInt(intValue));
  if (doubleValue !== undefined) return fixed(4, Number(doubleValue));
  if (arrayValue)
    return nested(
      5,
      arrayValue.values.map((value) => nested(1, [anyValue(value)])),
    );
  return kvlistValue ? nested(6, keyValues(1, kvlistValue.values)) : text(1, stringValue);
}

const keyValues = (field: number, list: KeyValue[]): Bytes[] =>
  list.map(({ key, value }) => nested(field, [text(1, key), nested(2, [anyValue(value)])]));

const logRecord = (record: LogRecord): Bytes =>
  nested(2, [
    fixed(1, BigInt(record.timeUnixNano)),
    whole(2, record.severityNumber),
    text(3, record.severityText),
    record.body ? nested(5, [anyValue(record.body)]) : NOTHING,
    ...keyValues(6, record.attributes),
    record.flags ? concat([tag(8, FIXED_32), Uint8Array.of(record.flags, 0, 0, 0)]) : NOTHING,
    hex(9, record.traceId),
    hex(10, record.spanId),
    fixed(11, BigInt(record.observedTimeUnixNano)),
  ]);

export function encodeRequest({ resourceLogs }: LogsRequest): Bytes {
  return concat(
    resourceLogs.map(({ resource, scopeLogs }) =>
      nested(1, [
        nested(1, keyValues(1, resource.attributes)),
        ...scopeLogs.map(({ scope, logRecords }) =>
          nested(2, [nested(1, [text(1, scope.name)]), ...logRecords.map(logRecord)]),
        ),
      ]),
    ),
  );
}

/** A response's fields by number, as far as they are whole numbers or bytes. */
export function decodeFields(bytes: Uint8Array): Record<number, number | Uint8Array | undefined> {
  const fields: Record<number, number | Uint8Array> = {};
  let at = 0;
  function next(): number {
    let value = 0;
    for (let scale = 1; at < bytes.length; scale *= 128) {
      const byte = bytes[at++] as number;
      value += (byte & 127) * scale;
      if (byte < 128) break;
    }
    return value;
  }
  while (at < bytes.length) {
    const key = next();
    const value = next();
    if (key % 8 !== VARINT && key % 8 !== SIZED) break;
    fields[key >> 3] = key % 8 === SIZED ? bytes.subarray(at, at + value) : value;
    if (key % 8 === SIZED) at += value;
  }
  return fields;
}
