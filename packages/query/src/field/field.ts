import { hasFields, parsePath, type Segment } from '@emojilog/log/internal';
import { isTextLine, type LogRecord, memoize, timeAliasOf, withoutColor } from '@emojilog/reader';
import type { Found, Lookup } from '../batch/batch.js';
import type { FieldInfo } from '../batch/column.js';
import { routeOf } from '../pattern/route.js';
import { MS, quantityOf, TIME, type Unit, unitOfKey } from '../value/units.js';
import { type Member, membersAt, membersInFile, rootOf } from './paths.js';
import { type CommonName, isCommonName, meaningOf, rootsOf, spellingsIn } from './vocabulary.js';

const keyOfUnit = (unit: Unit | undefined): string => (unit ? JSON.stringify(unit) : '');
const withUnit = memoize((name: string) =>
  memoize((unit: string): FieldInfo => ({ name, unit: unit ? JSON.parse(unit) : undefined })),
);

/** The one object for a name with a unit. */
export const infoOf = (name: string, unit?: Unit): FieldInfo => withUnit(name)(keyOfUnit(unit));

const ROUTE_OF_URL: FieldInfo = { name: 'route', convert: routeOf };

/** Another duration as `ms`. What is no duration stays as it is, so that a notice can tell of it. */
const asMs = memoize((key: string): FieldInfo => {
  const unit: Unit = JSON.parse(key);
  const convert = (value: unknown): unknown => quantityOf(value, unit)?.amount ?? value;
  return { name: 'ms', unit: MS, convert };
});

/** A field that a person has named. */
export class Field implements Lookup {
  readonly name: string;
  readonly roots: string[] | undefined;
  readonly hasWildcard: boolean;
  readonly #path: Segment[];
  readonly #knownUnit: Unit | undefined;

  constructor(name: string) {
    this.name = name;
    this.#path = parsePath(name);
    this.#knownUnit = meaningOf(name)?.unit;
    this.hasWildcard = this.#path.some((segment) => typeof segment !== 'string');
    const [first] = this.#path;
    if (isCommonName(name)) this.roots = name === 'route' ? bothRoots() : rootsOf(name);
    else if (typeof first === 'string' && first !== 'data') this.roots = [rootOf(first)];
  }

  #found(record: LogRecord, members: Member[]): Found[] {
    return members.map(({ key, value }) => ({
      field: infoOf(this.name, this.#knownUnit ?? unitOfKey(key, record.conventions)),
      value,
    }));
  }

  inData(record: LogRecord): Found[] {
    return this.#found(record, membersAt(record.entry.data, this.#path));
  }

  inFile(record: LogRecord): Found[] {
    const members = membersInFile(record, this.#path);
    const isTime = members.length === 1 && members[0]?.value === timeAliasOf(record)?.written;
    if (isTime) return [{ field: infoOf(this.name, TIME), value: members[0]?.value }];
    return this.#found(record, members);
  }

  #inParts(record: LogRecord): Found[] {
    const { entry } = record;
    if (this.name === 'msg' && isTextLine(record))
      return [{ field: infoOf('msg'), value: withoutColor(entry.msg ?? '') }];
    if (this.name === 'ts' && entry.ts !== undefined)
      return [{ field: infoOf('ts', TIME), value: entry.ts }];
    return this.#found(record, membersAt(entry, this.#path));
  }

  /** It is looked up in the data, then in the entry, then by its name in the file, then in the vocabulary. */
  find(record: LogRecord): Found[] {
    let found = this.inData(record);
    if (!found.length) found = this.#inParts(record);
    if (!found.length) found = this.inFile(record);
    // ECS has an object named `url`, with the URL inside it.
    if (!isCommonName(this.name) || (found.length && !hasFields(found[0]?.value))) return found;
    const common = !record.hidden?.includes(this.name) && commonField(record, this.name);
    return common ? [common] : found;
  }
}

const bothRoots = (): string[] => [...(rootsOf('route') ?? []), ...(rootsOf('url') ?? [])];

function commonField(record: LogRecord, name: CommonName): Found | undefined {
  for (const { value, unit } of spellingsIn(record, name)) {
    const needsConverting = name === 'ms' && unit && unit.factor !== 1;
    return { field: needsConverting ? asMs(keyOfUnit(unit)) : infoOf(name, unit), value };
  }
  const url = name === 'route' && commonField(record, 'url');
  return url ? { field: ROUTE_OF_URL, value: url.value } : undefined;
}

/** The values that a lookup finds in one record. */
export const valuesIn = (record: LogRecord, lookup: Lookup): unknown[] =>
  lookup.find(record).map(({ field, value }) => (field.convert ? field.convert(value) : value));
