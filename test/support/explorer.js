import { expect } from 'vitest';
import { CLI, folder, start } from './process.js';

/** Starts `emojilog --web` among these files, and waits for its address. */
export async function explore(args, files = {}, env = {}) {
  const cwd = folder(files);
  const child = start(process.execPath, [CLI, '--web', '--no-open', ...args], { cwd, env });
  await expect
    .poll(() => child.out || child.err)
    .toMatch(/^http:\/\/127\.0\.0\.1:\d+\/[\w-]{24}\/\n/);
  const address = child.out.trim();
  let serial = 0;
  const get = async (what, parts) =>
    (await fetch(`${address}${what}?${new URLSearchParams(parts)}`)).json();
  /** Runs a search to its end, as a page would. */
  async function search(query = {}, pass = 'status') {
    const asking = { page: 'test', serial: ++serial, ...query };
    let status;
    await expect
      .poll(async () => {
        status = await get(pass, asking);
        return status.error !== undefined || status.isCaughtUp;
      })
      .toBe(true);
    const ask = (what, more) => get(what, { ...asking, ...more });
    const download = async (what, more) =>
      (await fetch(`${address}${what}?${new URLSearchParams({ ...asking, ...more })}`)).text();
    return { ...status, ask, download };
  }
  return { child, cwd, address, get, search };
}
