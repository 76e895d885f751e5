import type { ChildProcess } from 'node:child_process';
import { withoutColor } from '@emojilog/reader';
import { complain, holdNotices, tell } from '../stderr.js';
import { print } from './output.js';

/** For `less`: show colours, and let long lines scroll sideways. */
const LESS = '-RS';

/** Output for a terminal: straight to it while that fits one screen, and else through a pager. */
export class Pager {
  /** The output so far, while it fits the screen. */
  #held: Buffer[] = [];
  #rows = 0;
  #child: ChildProcess | undefined;
  #closed: Promise<unknown> | undefined;
  #isOff = false;

  async write(bytes: Uint8Array): Promise<void> {
    if (this.#isOff) return print(bytes);
    if (!bytes.length) return;
    if (this.#child) return this.#send(bytes);
    const chunk = Buffer.from(bytes);
    this.#held.push(chunk);
    const { rows, columns } = process.stdout;
    for (const line of withoutColor(chunk.toString()).split('\n').slice(0, -1))
      this.#rows += Math.max(1, Math.ceil(line.length / columns));
    // A terminal that does not tell its size has no person to page for.
    if (!rows || !columns) await this.#giveUp();
    else if (this.#rows >= rows) await this.#start();
  }

  #send(bytes: Uint8Array): Promise<void> {
    // A pager that has quit takes no more, and its end ends the run.
    return new Promise((resolve) =>
      this.#child?.stdin?.write(bytes, (error) => error || resolve()),
    );
  }

  async #giveUp(): Promise<void> {
    this.#isOff = true;
    await print(Buffer.concat(this.#held.splice(0)));
  }

  async #start(): Promise<void> {
    const { spawn, spawnSync } = await import('node:child_process');
    const { PAGER: command = 'less', TERM } = process.env;
    const program = command.trim().split(/\s/)[0] as string;
    const probe = /^[\w./-]+$/.test(program) && spawnSync('sh', ['-c', `command -v ${program}`]);
    if (!program || TERM === 'dumb' || (probe && probe.status !== 0)) {
      if (program && process.env.PAGER && TERM !== 'dumb') tell(`PAGER: cannot find ${program}`);
      return this.#giveUp();
    }
    const env = { ...process.env, LESS: `${LESS} ${process.env.LESS ?? ''}`.trim() };
    const child = spawn(command, { shell: true, env, stdio: ['pipe', 'inherit', 'inherit'] });
    const releaseNotices = holdNotices();
    // Ctrl-C is for the pager, where it stops a search.
    process.on('SIGINT', () => {});
    child.stdin?.on('error', () => {});
    this.#child = child;
    this.#closed = new Promise((resolve) => {
      child.on('close', (code) => {
        releaseNotices();
        if (code) complain(`the pager "${command}" failed; --no-pager goes without`);
        if (child.stdin?.writableEnded) resolve(undefined);
        else process.exit();
      });
    });
    await this.#send(Buffer.concat(this.#held.splice(0)));
  }

  /** Resolves when the person has left the pager. */
  async end(): Promise<void> {
    this.#child?.stdin?.end();
    await (this.#closed ?? this.#giveUp());
  }
}
