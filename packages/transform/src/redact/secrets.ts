import { isIdle } from '@emojilog/delivery';
import {
  type DirectOutput,
  type Entry,
  type Fields,
  isRecord,
  type Layers,
  noticeUnknownOptions,
  pipesOf,
  put,
  WRITE_DIRECT,
} from '@emojilog/log/internal';
import { isHarmlessValue, Masker, type SecretsOptions } from '@emojilog/secrets';
import { type Guide, rewrite } from '../rewrite.js';
import { Stage } from '../stage.js';

/** Parts of an entry that the logger makes. */
const HEAD = ['ts', 'ns', 'topic', 'level'];

/** In `log.ok('password:', value)`, the value is the data, or its `value` once it has been merged. */
function withoutBareValue(data: unknown, mask: string): unknown {
  if (isRecord(data)) return Object.hasOwn(data, 'value') ? { ...data, value: mask } : data;
  return isHarmlessValue('', data) ? data : mask;
}

/** Makes the function that masks well-known secrets anywhere in an entry. */
export function secretsStep(masker: Masker): (entry: Entry) => Entry {
  const { mask } = masker;
  const guide: Guide = {
    step(key, holder) {
      if (typeof key === 'number') return masker.maskedItem(holder as unknown[], key) ?? guide;
      return masker.hidesField(key, (holder as Fields)[key], holder as Fields) ? mask : guide;
    },
    text: (text) => masker.text(text),
    copies: true,
  };

  return (entry) => {
    const copy: Entry & Fields = { ...entry };
    const announces = typeof copy.msg === 'string' && masker.announces(copy.msg);
    for (const [name, value] of Object.entries(copy)) {
      if (HEAD.includes(name)) continue;
      const isHidden = name !== 'data' && name !== 'msg' && masker.hidesField(name, value, copy);
      put(copy, name, isHidden ? mask : rewrite(value, guide));
    }
    if (announces && copy.data !== undefined) copy.data = withoutBareValue(copy.data, mask);
    return copy;
  };
}

/** Where a JSON format is all that follows, it masks as it encodes, and no masked copy is made. */
export class SecretsStage extends Stage implements DirectOutput {
  readonly #masker: Masker;

  constructor(options: SecretsOptions = {}) {
    noticeUnknownOptions('redact.secrets()', options, 'keys except patterns cards mask');
    const masker = new Masker(options);
    super('redact', secretsStep(masker));
    this.#masker = masker;
  }

  [WRITE_DIRECT](entry: Entry, layers?: Layers): boolean {
    return this.write === SecretsStage.prototype.write && this.#handOn(entry, layers);
  }

  #handOn(entry: Entry, layers?: Layers): boolean {
    if (!this.readableFlowing || !isIdle(this) || this.listenerCount('data') !== 1) return false;
    const next = pipesOf(this)[0] as Partial<DirectOutput> | undefined;
    return next?.[WRITE_DIRECT]?.(entry, layers, this.#masker) === true;
  }

  override write(entry: unknown, ...rest: unknown[]): boolean {
    if (!rest.length && entry && this.#handOn(entry as Entry)) return true;
    return super.write(entry, ...(rest as []));
  }
}
