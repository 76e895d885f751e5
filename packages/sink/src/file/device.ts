import { type FileStatus, statusIfAny, statusOf } from '@emojilog/delivery/file-status';
import { fs, paths } from '@emojilog/delivery/node-modules';
import { type Device, endsMidLine, NEWLINE } from '@emojilog/delivery/writer';
import { sparseReporter } from '@emojilog/log/notices/report';
import { Compressor, GRACE_MS } from './compress.js';
import { Names, type OwnFile } from './names.js';
import { removeOld } from './retention.js';

export interface Policy {
  mode: number;
  maxSize: number;
  /** How many characters of an ISO date name the period; 0 for none. */
  period: number;
  utc: boolean;
  keep: number;
  maxAge: number;
  compress: boolean;
  fsync: boolean;
}

/**
 * The current file of a path. Other processes and logrotate change it at any time, so before each
 * write it looks at the folder and trusts no memory. There is no lock that a kill could leave behind:
 * writes append, and a rotation is one rename to a name that nobody else picks.
 */
export class FileDevice implements Device {
  name = '';
  readonly compressor = new Compressor();
  readonly #policy: Policy;
  readonly #report = sparseReporter();
  #names: Names;
  #descriptor = -1;
  #opened!: FileStatus;
  #cut = false;
  /** A time in the period that the open file belongs to. */
  #begun = 0;
  #second = 0;
  #due = '';

  constructor(template: string, policy: Policy) {
    this.#policy = policy;
    this.#names = new Names(template, policy.utc);
    this.#open(this.#names);
  }

  /** On a failure, the file that was open stays in use. */
  #open(names: Names): void {
    const path = names.current(Date.now());
    fs.mkdirSync(paths.dirname(path), { recursive: true });
    const descriptor = fs.openSync(path, 'a', this.#policy.mode);
    this.close();
    this.#descriptor = descriptor;
    this.#opened = statusOf(descriptor);
    // File times lag the clock by a tick, which must not make another process's new file look old.
    this.#begun = this.#opened.mtimeMs + 10;
    this.#names = names;
    this.name = this.#due = path;
    this.#cut = this.#opened.isFile && this.#opened.size > 0 && endsMidLine(path);
    this.#tidy();
  }

  reopen(template?: string): void {
    this.#open(template === undefined ? this.#names : new Names(template, this.#policy.utc));
  }

  close(): void {
    if (this.#descriptor >= 0) fs.closeSync(this.#descriptor);
    this.#descriptor = -1;
  }

  #tidy(): void {
    const { keep, maxAge, compress, maxSize } = this.#policy;
    const names = this.#names;
    const older = (): OwnFile[] =>
      names.own().filter(({ path }) => path !== this.name && path !== names.current(Date.now()));
    try {
      if (keep < Infinity || maxAge < Infinity) removeOld(older(), keep, maxAge);
      // Listing the files also keeps new names after those of the last run.
      else if (maxSize < Infinity && !this.#second) older();
      if (compress) this.compressor.start(names, older);
    } catch (error) {
      this.#report(`could not clear up beside ${this.name}`, error);
    }
  }

  /** The file that the path names now, opened if that is another than before. */
  #current(now: number): FileStatus {
    const second = Math.floor(now / 1000);
    if (second !== this.#second) this.#due = this.#names.current(now);
    this.#second = second;
    const stats = this.#due === this.name && statusIfAny(this.name);
    if (stats && stats.identity === this.#opened.identity) return stats;
    this.#open(this.#names);
    return this.#opened;
  }

  /** How many of the bytes belong in this file: whole lines, or 0 if it is to be rotated first. */
  #share(bytes: Uint8Array, stats: FileStatus, now: number): number {
    const { maxSize, period } = this.#policy;
    if (!stats.isFile) return bytes.length;
    const endOfLine = (): number => bytes.indexOf(NEWLINE) + 1 || bytes.length;
    if (this.#cut) return endOfLine();
    if (!stats.size) this.#begun = now;
    else if (period) {
      const periodOf = (ts: number): string => this.#names.clock(ts).slice(0, period);
      if (periodOf(this.#begun) < periodOf(now)) return 0;
    }
    const room = maxSize - stats.size;
    if (bytes.length <= room) return bytes.length;
    const whole = room > 0 ? bytes.lastIndexOf(NEWLINE, room - 1) + 1 : 0;
    return whole || (stats.size ? 0 : endOfLine());
  }

  #rotate(): boolean {
    try {
      fs.renameSync(this.name, this.#names.rotated(this.name));
    } catch (error) {
      if ((error as { code?: string }).code === 'ENOENT') return true;
      this.#report(`could not rotate ${this.name}, which goes on growing`, error);
      return false;
    }
    return true;
  }

  midLine(): boolean {
    if (this.#cut && !this.#current(Date.now()).size && this.#opened.isFile) this.#cut = false;
    return this.#cut;
  }

  writeSome(bytes: Uint8Array): number {
    if (this.#descriptor < 0) throw Object.assign(new Error('it has been closed'), { code: 'EOF' });
    const now = Date.now();
    const before = this.#opened;
    const stats = this.#current(now);
    if (this.#opened !== before && this.#cut) {
      fs.writeSync(this.#descriptor, '\n');
      this.#cut = false;
    }
    let length = this.#share(bytes, stats, now);
    if (!length && this.#rotate()) return 0;
    length ||= bytes.length;
    const written = fs.writeSync(this.#descriptor, bytes, 0, length);
    this.#cut = bytes[written - 1] !== NEWLINE;
    // Held up for so long that the file was compressed and removed meanwhile: write again.
    if (Date.now() - now > GRACE_MS / 2 && stats.isFile && !fs.fstatSync(this.#descriptor).nlink)
      return 0;
    if (this.#policy.fsync && stats.isFile) fs.fdatasyncSync(this.#descriptor);
    return written;
  }
}
