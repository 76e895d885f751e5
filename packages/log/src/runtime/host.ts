/// <reference types="node" preserve="true" />

const { process: found, navigator: agent } = globalThis;

/**
 * The process on Node, Bun and Deno; `undefined` in browsers and edge runtimes. Those may have a
 * `process` too, but one whose methods throw (Next.js), or that has no descriptors (workerd).
 */
export const host: NodeJS.Process | undefined =
  found?.versions?.node && agent?.userAgent !== 'Cloudflare-Workers' ? found : undefined;

/** Jest's jsdom has no TextEncoder, and a browser has no Buffer. */
export function utf8(text: string): Uint8Array {
  return host ? Buffer.from(text) : new TextEncoder().encode(text);
}

/** A timer takes anything longer for 1 ms. */
export const LONGEST_TIMER = 2 ** 31 - 1;

/** A runtime that ends all work of a request, timers included, once that request is done. */
export const isEdge = (): boolean =>
  !host && !('document' in globalThis || 'importScripts' in globalThis);

export const NEWLINE = 10;
