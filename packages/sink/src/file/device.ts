import type { Device } from '@emojilog/delivery';
import {
  type FileStatus,
  fs,
  isMainThread,
  NEWLINE,
  sparseReporter,
  statusIfAny,
  statusOf,
} from '@emojilog/log/internal';
import { Compressor, GRACE_MS } from './compress.js';
import { followLink, Names, type OwnFile } from './names.js';
import { OpenFile } from './open-file.js';
import { removeOld } from './retention.js';
import { isNewPeriod, linesThatFit, type Policy } from './rotation.js';

const LINE_END = Uint8Array.of(NEWLINE);
/** Under load, a file that is never rotated is looked for only so often in one millisecond. */
const MOST_LOOKS = 16;

/**
 * The current file of a path. Other processes and logrotate change it at any time, so before each
 * write it looks at the folder and trusts no memory. There is no lock that a kill could leave behind:
 * writes append, and a rotation is one rename to a name that nobody else picks.
 */
export class FileDevice implements Device {
  readonly destination: string;
  /** A worker gets no `exit` event when the main thread exits. */
  readonly immediate = !isMainThread();
  readonly compressor = new Compressor();
  /** `false` for an archive, which a newline or a rotation in its middle would damage. */
  takesLines = true;
  readonly #policy: Policy;
  readonly #report = sparseReporter();
  #names: Names;
  #file: OpenFile;
  #closed = false;
  /** The path that the template gives in this second. */
  #due = { second: 0, path: '' };
  #looks = { ms: 0, count: 0 };

  constructor(template: string, policy: Policy) {
    this.#policy = policy;
    this.#names = new Names(template, policy.utc);
    this.#file = new OpenFile(this.#names.current(Date.now()), policy.mode);
    const { status, path } = this.#file;
    this.destination = status.isFile ? path : String(status.identity);
    // Listing the files keeps new names after those of the last run, even if the clock went back.
    if (this.rotates) this.#tidy(() => this.#older());
    this.#clearUp();
  }

  get name(): string {
    return this.#file.path;
  }

  get rotates(): boolean {
    return this.#policy.maxSize < Infinity || this.#policy.every !== undefined;
  }

  /** On a failure, the file that was open stays in use. */
  reopen(template?: string): void {
    const names = template === undefined ? this.#names : new Names(template, this.#policy.utc);
    const file = new OpenFile(names.current(Date.now()), this.#policy.mode);
    this.close();
    this.#closed = false;
    this.#file = file;
    this.#names = names;
    this.#due.second = 0;
    this.#clearUp();
  }

  close(): void {
    if (!this.#closed) fs.closeSync(this.#file.descriptor);
    this.#closed = true;
  }

  #older(): OwnFile[] {
    const inUse = [this.name, this.#names.current(Date.now())].map(followLink);
    return this.#names.own().filter(({ path }) => !inUse.includes(path));
  }

  #tidy(work: () => void): void {
    try {
      work();
    } catch (error) {
      this.#report(`could not clear up beside ${this.name}`, error);
    }
  }

  #clearUp(): void {
    const { keep, maxAge, compress } = this.#policy;
    this.#tidy(() => {
      if (keep < Infinity || maxAge < Infinity) removeOld(this.#older(), keep, maxAge);
      if (compress) this.compressor.start(this.#names, () => this.#older());
    });
  }

  #needsLook(now: number): boolean {
    if (now !== this.#looks.ms) this.#looks = { ms: now, count: 0 };
    return this.#looks.count++ < MOST_LOOKS || this.rotates;
  }

  /** Opens what the path names now, if that is another file. `undefined` if it has to stay in the old one. */
  #followPath(now: number): FileStatus | undefined {
    const second = Math.floor(now / 1000);
    if (second !== this.#due.second) this.#due = { second, path: this.#names.current(now) };
    try {
      const status = this.#due.path === this.name ? statusIfAny(this.name) : undefined;
      if (status?.identity === this.#file.status.identity) return status;
      this.reopen();
    } catch (error) {
      if (this.#file.isRemoved) throw error;
      this.#report(`could not open ${this.#due.path}, so entries go on into the old file`, error);
      return undefined;
    }
    if (!this.midLine()) return this.#file.status;
    this.#file.append(LINE_END);
    return statusOf(this.#file.descriptor);
  }

  /** How many of the bytes belong in the open file; 0 if it is to be rotated first. */
  #share(bytes: Uint8Array, size: number, now: number): number {
    const file = this.#file;
    if (file.midLine) return bytes.indexOf(NEWLINE) + 1 || bytes.length;
    if (!size) file.begun = now;
    if (isNewPeriod(this.#policy, file.begun, now)) return 0;
    return linesThatFit(bytes, size, this.#policy.maxSize);
  }

  /** Whether the path is free for a new file. */
  #rotate(): boolean {
    try {
      const target = followLink(this.name);
      fs.renameSync(target, this.#names.rotated(target));
    } catch (error) {
      if ((error as { code?: string }).code === 'ENOENT') return true;
      this.#report(`could not rotate ${this.name}, which goes on growing`, error);
      return false;
    }
    return true;
  }

  midLine(): boolean {
    const file = this.#file;
    if (!file.midLine || !this.takesLines || this.#closed) return false;
    // It may have been truncated, or replaced.
    const named = file.status.isFile ? statusIfAny(file.path) : file.status;
    return !file.status.isFile || (named?.identity === file.status.identity && named.size > 0);
  }

  writeSome(bytes: Uint8Array): number {
    if (this.#closed) throw Object.assign(new Error('it has been closed'), { code: 'EOF' });
    const now = Date.now();
    const status = this.takesLines && this.#needsLook(now) ? this.#followPath(now) : undefined;
    const share = status?.isFile ? this.#share(bytes, status.size, now) : bytes.length;
    if (share === 0 && this.#rotate()) return 0;
    const file = this.#file;
    const written = file.append(bytes, share || bytes.length);
    // Held up for so long that the file was compressed and removed meanwhile: write again.
    if (status && Date.now() - now > GRACE_MS / 2 && file.isRemoved) return 0;
    if (this.#policy.fsync && file.status.isFile) fs.fdatasyncSync(file.descriptor);
    return written;
  }
}
