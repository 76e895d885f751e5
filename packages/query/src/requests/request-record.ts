// A request as one entry.

import { type Fields, hasFields, LEVELS, put } from '@emojilog/log/internal';
import { type LogRecord, type MaskedRecord, recordOf } from '@emojilog/reader';
import { levelTopics } from '@emojilog/topics';
import { RecordBatch } from '../batch/batch.js';
import { messageIn } from '../field/dimension.js';
import { Field, valuesIn } from '../field/field.js';
import { LineFacts } from './line-facts.js';
import { isOutcome, type Line, Request } from './request.js';

const COMMON = ['method', 'url', 'route'].map((name) => new Field(name));
/** Rails begins a request with a sentence. */
const STARTED = /Started ([A-Z]+) "([^"]*)"/;
/** People see these under the common names. */
const REPEATED = ['req', 'res', 'responseTime', 'route', 'span', 'parent', 'spent'];
const DEEPEST = 4;

/** Adds the fields that the target lacks. It changes no object that it has not made. */
function addMissing(target: Fields, more: Fields, depth = 0): void {
  for (const key in more) {
    const [own, other] = [Object.hasOwn(target, key) ? target[key] : undefined, more[key]];
    if (own === undefined) put(target, key, other);
    else if (hasFields(own) && hasFields(other) && own !== other && depth < DEEPEST) {
      const both = { ...own };
      addMissing(both, other, depth + 1);
      put(target, key, both);
    }
  }
}

function ownData({ entry: { data }, text }: LogRecord): Fields {
  if (!hasFields(data)) return {};
  if (!text) return data;
  const { text: message, ...fields } = data;
  const [, method, url] = STARTED.exec(`${message}`) ?? [];
  return method ? { method, url, ...fields } : fields;
}

/** The first error of some records: an entry's own, or the lines of a stack in a text log. */
function firstError(records: LogRecord[]): Pick<LogRecord['entry'], 'stack' | 'cause'> {
  const at = records.findIndex(({ entry, continues }) => continues || entry.stack !== undefined);
  const first = records[at];
  if (!first?.continues) return { stack: first?.entry.stack, cause: first?.entry.cause };
  const end = records.findIndex((record, i) => i > at && !record.continues);
  return {
    stack: records
      .slice(at, end < 0 ? undefined : end)
      .map(({ entry }) => entry.msg)
      .join('\n'),
  };
}

/** What a request's steps are, for `step()` and for the search for causes. */
function stepsOf({ lines }: Request): LogRecord['steps'] {
  const steps = new Map<string, { step: string; count: number; isOutcome: boolean }>();
  for (const line of lines) {
    const { step } = line;
    if (!step) continue;
    const known = steps.get(step) ?? {
      step,
      count: 0,
      isOutcome: isOutcome(line),
    };
    known.count++;
    steps.set(step, known);
  }
  return [...steps.values()];
}

export function recordOfRequest(request: Request, keepsLines = false): MaskedRecord {
  const { lines, closing, worst, ms, time, hasFailed, isUnfinished } = request;
  const byLine = new Map(
    lines.map((line): [Line, MaskedRecord] => [line, line.batch.record(line.row)]),
  );
  const all = [...byLine.values()];
  const records = request
    .byPrecedence()
    .map((line) => byLine.get(line) as MaskedRecord)
    .filter(({ continues }) => !continues);
  const main = records[0] as MaskedRecord;
  const merged: Fields = {};
  for (const record of records) addMissing(merged, ownData(record));
  // An inner service has names of its own, so each is taken from the outermost line that has one.
  const [method, url, route] = COMMON.map((field) => {
    for (const record of records) {
      const [value] = valuesIn(record.text ? recordOf({ data: ownData(record) }) : record, field);
      if (value !== undefined) return value;
    }
    return undefined;
  });
  const common = {
    method,
    url,
    route,
    status: closing?.status,
    ms: Number.isNaN(ms) ? undefined : ms,
    failed: hasFailed || undefined,
    unfinished: isUnfinished || undefined,
  };
  const data = Object.fromEntries(
    Object.entries(common).filter(([, value]) => value !== undefined),
  );
  addMissing(data, merged);
  const tagged = request.partyOf('tag');
  if (tagged) data.request_id ??= tagged.id;
  const level = LEVELS[request.rank];
  const usualTopic = (worst && byLine.get(worst)?.entry.topic) ?? (level && levelTopics[level]);
  const topic = hasFailed ? 'error' : isUnfinished ? 'warn' : usualTopic;
  const msg = main.text ? `${messageIn(main)}`.replace(`[${tagged?.id}] `, '') : main.entry.msg;
  const entry = {
    ts: Number.isNaN(time) ? undefined : time,
    ns: main.entry.ns,
    topic,
    level,
    msg,
    data,
    ...firstError(all),
  };
  const record = recordOf(entry, [], {
    ...main.conventions,
    noise: [...main.conventions.noise, ...REPEATED],
  });
  return Object.assign(record, {
    position: all[0]?.position ?? 0,
    hidden: main.hidden,
    steps: stepsOf(request),
    lines: keepsLines ? all : undefined,
  }) as MaskedRecord;
}

/** The entry of a request that was joined earlier, and whose lines have been read again. */
export function rejoined(lines: MaskedRecord[], isUnfinished: boolean): MaskedRecord {
  const facts = new LineFacts(new RecordBatch(lines), undefined);
  const request = new Request();
  for (const row of lines.keys()) request.add(facts.lineAt(row));
  request.parties = [{ program: facts.id.nameAt(0), process: '', id: facts.id.at(0) }];
  request.isUnfinished = isUnfinished;
  return recordOfRequest(request);
}
