import { checkChoice, noticeUnknownOptions, snapshotEntry } from '@emojilog/log/internal';
import { encodeEntry } from './encode/entry.js';
import { schemaLine } from './schemas.js';
import { type Encoding, TextFormat, WRITE_OPTIONS, type WriteOptions } from './text-format.js';

export interface JsonOptions extends WriteOptions {
  /** The field names of Google Cloud Logging, AWS Lambda the Elastic Common Schema or pino, for ours. */
  schema?: 'gcp' | 'aws' | 'ecs' | 'pino';
}

function encodingFor({ schema }: JsonOptions): Encoding {
  if (schema === undefined) {
    return { line: (entry) => `${JSON.stringify(snapshotEntry(entry))}\n`, encode: encodeEntry };
  }
  checkChoice('schema', schema, ['gcp', 'aws', 'ecs', 'pino']);
  return { line: (entry) => schemaLine(schema, entry) };
}

/** One line of JSON for each entry. */
export default class JsonFormat extends TextFormat {
  constructor(options: JsonOptions = {}) {
    noticeUnknownOptions('JsonFormat', options, `schema ${WRITE_OPTIONS}`);
    super(encodingFor(options), options);
  }
}
