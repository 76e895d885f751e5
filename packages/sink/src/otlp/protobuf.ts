// The binary encoding of the few OTLP messages that are needed. Numbers are the fields' in logs.proto.
import type { AnyValue, KeyValue, LogRecord, Request } from './records.js';

const NOTHING = Buffer.alloc(0);

function varint(value: number | bigint): Buffer {
  const bytes: number[] = [];
  let rest = BigInt.asUintN(64, BigInt(value));
  for (; rest > 127n; rest >>= 7n) bytes.push(Number(rest & 127n) | 128);
  return Buffer.from([...bytes, Number(rest)]);
}

const whole = (field: number, value: number | bigint): Buffer =>
  Buffer.concat([varint(field * 8), varint(value)]);

function nested(field: number, parts: Buffer[]): Buffer {
  const body = Buffer.concat(parts);
  return Buffer.concat([varint(field * 8 + 2), varint(body.length), body]);
}

const text = (field: number, value: string | undefined, encoding?: 'hex'): Buffer =>
  value === undefined ? NOTHING : nested(field, [Buffer.from(value, encoding)]);

function fixed(field: number, value: number | bigint): Buffer {
  const bytes = Buffer.alloc(8);
  if (typeof value === 'number') bytes.writeDoubleLE(value);
  else bytes.writeBigUInt64LE(BigInt.asUintN(64, value));
  return Buffer.concat([varint(field * 8 + 1), bytes]);
}

function anyValue({
  stringValue,
  boolValue,
  intValue,
  doubleValue,
  arrayValue,
  kvlistValue,
}: AnyValue): Buffer {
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

const keyValues = (field: number, list: KeyValue[]): Buffer[] =>
  list.map(({ key, value }) => nested(field, [text(1, key), nested(2, [anyValue(value)])]));

const logRecord = (record: LogRecord): Buffer =>
  nested(2, [
    fixed(1, BigInt(record.timeUnixNano)),
    whole(2, record.severityNumber),
    text(3, record.severityText),
    record.body ? nested(5, [anyValue(record.body)]) : NOTHING,
    ...keyValues(6, record.attributes),
    text(9, record.traceId, 'hex'),
    text(10, record.spanId, 'hex'),
    fixed(11, BigInt(record.observedTimeUnixNano)),
  ]);

export function encodeRequest({ resourceLogs }: Request): Buffer {
  return Buffer.concat(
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
export function decodeFields(bytes: Buffer): Record<number, number | Buffer | undefined> {
  const fields: Record<number, number | Buffer> = {};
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
    const tag = next();
    const value = next();
    if (tag % 8 !== 0 && tag % 8 !== 2) break;
    fields[tag >> 3] = tag % 8 ? bytes.subarray(at, at + value) : value;
    if (tag % 8) at += value;
  }
  return fields;
}
