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
  // Fastify wraps Node's request and response.
  if (Object.hasOwn(value, 'raw') && value.raw?.socket !== undefined && value.raw.on)
    return summarize(value.raw, tag);
  if (typeof value.on !== 'function') return undefined;
  if (value.rawHeaders) {
    return value.method
      ? { method: value.method, url: value.originalUrl ?? value.url }
      : { status: value.statusCode };
  }
  if (value.setHeader && value.path) {
    return { method: value.method, url: `${value.protocol}//${value.host}${value.path}` };
  }
  if (value.writeHead) return { status: value.statusCode };
  if (value.remoteAddress) return `[${name} ${value.remoteAddress}:${value.remotePort}]`;
  if (value.pipe || value.addRequest) return `[${name}]`;
  return undefined;
}
