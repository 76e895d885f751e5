import { summarizeNodeObject } from './node-summary.js';

// biome-ignore lint/suspicious/noExplicitAny: told apart by shape, so that no module is imported
type Instance = any;

/**
 * A short stand-in for an instance whose insides are large, binary or full of credentials;
 * `undefined` for any other. Header values are left out on purpose.
 */
export function summarize(value: Instance, tag: string): unknown {
  const name = value.constructor?.name ?? tag;
  if (ArrayBuffer.isView(value) || tag.endsWith('ArrayBuffer')) {
    return `[${name} ${value.byteLength} bytes]`;
  }
  if (tag === 'RegExp' || tag === 'URLSearchParams') return String(value);
  if (/^(Promise|Weak|Blob|File|(Read|Writ)ableStream)/.test(tag)) return `[${tag}]`;
  if (tag === 'Headers') return `[Headers ${[...value.keys()].join(', ')}]`;
  if (tag === 'Request') return { method: value.method, url: value.url };
  if (tag === 'Response') return { status: value.status, url: value.url };
  return summarizeNodeObject(value, name);
}
