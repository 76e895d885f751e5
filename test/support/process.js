import { spawn, spawnSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { onTestFinished } from 'vitest';

export const ROOT = fileURLToPath(new URL('../..', import.meta.url));
export const CLI = path.join(ROOT, 'dist/cli/main.js');
export const quote = (text) => `'${text.replaceAll("'", `'\\''`)}'`;
export const NODE = quote(process.execPath);
export const EMOJILOG = `${NODE} ${quote(CLI)}`;

/** A folder that is removed after the test. Programs in it can import what the tests can. */
export function folder(files = {}) {
  const dir = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'emojilog-')));
  onTestFinished(() => fs.rmSync(dir, { recursive: true, force: true, maxRetries: 3 }));
  fs.symlinkSync(path.join(ROOT, 'test/node_modules'), path.join(dir, 'node_modules'));
  for (const [name, content] of Object.entries(files)) {
    fs.mkdirSync(path.dirname(path.join(dir, name)), { recursive: true });
    fs.writeFileSync(path.join(dir, name), content);
  }
  return dir;
}

const PRELUDE = `import logger from 'emojilog';
import { BasicFormat, FancyFormat, JsonFormat } from 'emojilog/format';
import { file } from 'emojilog/sink';
import { redact } from 'emojilog/transform';
import fs from 'node:fs';
import { Transform, Writable } from 'node:stream';
const log = logger('app');
`;

/** A folder with `app.mjs`, in which the usual names are imported already. */
export const app = (body, files) => folder({ 'app.mjs': PRELUDE + body, ...files });

/** Starts a process. `out` and `err` grow as it prints; `done` gives its end. */
export function start(command, args, { input, env, ...options } = {}) {
  // pnpm's scripts set NODE_PATH, through which a child would find every package of the workspace.
  const child = spawn(command, args, {
    ...options,
    env: { ...process.env, NODE_PATH: undefined, ...env },
  });
  onTestFinished(() => void child.kill('SIGKILL'));
  Object.assign(child, { out: '', err: '' });
  child.stdout?.setEncoding('utf8').on('data', (text) => {
    child.out += text;
  });
  child.stderr?.setEncoding('utf8').on('data', (text) => {
    child.err += text;
  });
  child.stdin?.on('error', () => {});
  if (input !== undefined) child.stdin.end(input);
  child.done = new Promise((resolve, reject) => {
    child.on('error', reject);
    child.on('close', (code, signal) => resolve({ code, signal, out: child.out, err: child.err }));
  });
  return child;
}

/** Runs a shell line, for real pipes: those of `spawn` are sockets. */
export const shell = (line, cwd, env) =>
  start('bash', ['-c', `set -o pipefail; ${line}`], { cwd, env, input: '' }).done;
export const node = (cwd, args = ['app.mjs'], env = {}) =>
  start(process.execPath, args, { cwd, env, input: '' }).done;
export const cli = (args, input = '', options = {}) =>
  start(process.execPath, [CLI, ...args], { input, ...options }).done;

/** Skips a test by name for want of something, except in CI, which installs it all. */
function skipWithout(context, what) {
  if (process.env.REQUIRE_TOOLS) throw new Error(`${what} is not installed`);
  console.warn(`skipped "${context.task.name}": ${what} is not installed`);
  return context.skip();
}

/** The path of a program that a test needs. */
export function need(context, program) {
  const folders = process.env.PATH.split(':');
  // Servers are in sbin, which is not on every user's path.
  const all = [...folders, ...folders.map((one) => one.replace(/\/bin$/, '/sbin'))];
  const found = all.map((one) => path.join(one, program)).find((file) => fs.existsSync(file));
  return found ?? skipWithout(context, program);
}

/** The path of a Python that has this module. */
export function needPython(context, module) {
  const pythons = process.env.PATH.split(':').map((one) => path.join(one, 'python3'));
  const found = pythons.find(
    (python) => spawnSync(python, ['-c', `import ${module}`]).status === 0,
  );
  return found ?? skipWithout(context, `Python's ${module}`);
}

/** Runs a shell line on a real terminal and gives what was written to it. */
export async function onTerminal(context, line, cwd, env) {
  const result = await start(need(context, 'script'), ['-qec', line, '/dev/null'], {
    cwd,
    env: { TERM: 'xterm', ...env },
  }).done;
  return { ...result, out: result.out.replaceAll('\r\n', '\n') };
}
