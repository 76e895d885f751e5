// biome-ignore lint/suspicious/noExplicitAny: told apart by shape, so that no module is imported
type Instance = any;

/** A short stand-in for one of Node's requests, responses, sockets, agents or streams. */
export function summarizeNodeObject(value: Instance, name: string): unknown {
  // Fastify wraps Node's request and response.
  if (Object.hasOwn(value, 'raw') && value.raw?.socket !== undefined && value.raw.on)
    return summarizeNodeObject(value.raw, value.raw.constructor?.name);
  if (typeof value.on !== 'function') return undefined;
  if (value.rawHeaders) {
    return value.method
      ? { method: value.method, url: value.originalUrl ?? value.url }
      : { status: value.statusCode };
  }
  if (value.setHeader && value.path) {
    // The request has its port only in its Host header.
    const port = /:\d+$/.exec(value.getHeader?.('host') ?? '')?.[0] ?? '';
    return { method: value.method, url: `${value.protocol}//${value.host}${port}${value.path}` };
  }
  if (value.writeHead) return { status: value.statusCode };
  if (value.remoteAddress) return `[${name} ${value.remoteAddress}:${value.remotePort}]`;
  if (value.pipe || value.addRequest) return `[${name}]`;
  return undefined;
}
