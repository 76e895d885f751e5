import { endsMidLine } from '@emojilog/delivery';
import { type FileStatus, fs, NEWLINE, paths, statusOf } from '@emojilog/log/internal';

/** A file that is open for appending, whatever has become of its name since. */
export class OpenFile {
  readonly path: string;
  readonly descriptor: number;
  /** As it was when it was opened. */
  readonly status: FileStatus;
  /** A time in the period that the file belongs to. */
  begun: number;
  /** Its last line lacks its end. */
  midLine: boolean;

  constructor(path: string, mode: number) {
    fs.mkdirSync(paths.dirname(path), { recursive: true });
    this.path = path;
    this.descriptor = fs.openSync(path, 'a', mode);
    this.status = statusOf(this.descriptor);
    // File times lag the clock by a tick, which must not make another process's new file look old.
    this.begun = this.status.mtimeMs + 10;
    this.midLine = this.status.isFile && this.status.size > 0 && endsMidLine(path);
  }

  get isRemoved(): boolean {
    return this.status.isFile && fs.fstatSync(this.descriptor).nlink === 0;
  }

  append(bytes: Uint8Array, length = bytes.length): number {
    const written = fs.writeSync(this.descriptor, bytes, 0, length);
    this.midLine = bytes[written - 1] !== NEWLINE;
    return written;
  }
}
