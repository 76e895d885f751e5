import type { EventEmitter } from 'node:events';
import type { ConnectionOptions } from 'node:tls';
import { report } from '@emojilog/log/internal';

/** Syslog has no acknowledgement. The next best is to hear no refusal for this long after sending. */
const LISTEN_MS = 20;
/** Under TLS 1.3, a server refuses a client's certificate only after the handshake. */
const FIRST_TLS_LISTEN_MS = 500;
/** A pause after this many datagrams lets the server empty its small receive buffer. */
const DATAGRAMS_IN_A_ROW = 32;

interface Line {
  socket: EventEmitter & { ref(): unknown; unref(): unknown };
  ready: string;
  send(messages: string[]): Promise<void>;
  /** Says goodbye, where the protocol has a way. */
  end(): void;
  close(): void;
}

export interface Address {
  protocol: 'udp' | 'tcp' | 'tls';
  host: string;
  port: number;
  tls: ConnectionOptions | undefined;
}

const pause = (ms: number): Promise<void> => new Promise((resolve) => setTimeout(resolve, ms));
const sent = (start: (done: (error?: Error | null) => void) => void): Promise<void> =>
  new Promise((resolve, reject) => start((error) => (error ? reject(error) : resolve())));

/** RFC 5426: one message in each datagram. A connected socket hears of a closed port. */
function datagrams({ host, port }: Address): Line {
  const socket = process
    .getBuiltinModule('node:dgram')
    .createSocket(host.includes(':') ? 'udp6' : 'udp4');
  socket.connect(port, host);
  return {
    socket,
    ready: 'connect',
    async send(messages) {
      for (const [index, message] of messages.entries()) {
        if (index % DATAGRAMS_IN_A_ROW === DATAGRAMS_IN_A_ROW - 1) await pause(2);
        await sent((done) => socket.send(message, done));
      }
    },
    end: () => socket.close(),
    close: () => socket.close(),
  };
}

/** RFC 5425 and RFC 6587: each message after its length. */
function stream({ protocol, host, port, tls }: Address): Line {
  const secure = protocol === 'tls';
  const net = process.getBuiltinModule('node:net');
  const socket = secure
    ? process
        .getBuiltinModule('node:tls')
        .connect({ host, port, servername: net.isIP(host) ? undefined : host, ...tls })
    : net.connect({ host, port });
  socket.setKeepAlive(true, 30_000).resume();
  return {
    socket,
    ready: secure ? 'secureConnect' : 'connect',
    send: (messages) =>
      sent((done) =>
        socket.write(messages.map((message) => `${message.length} ${message}`).join(''), done),
      ),
    // RFC 5425 asks for TLS's close_notify, which this sends.
    end: () => socket.end(() => socket.destroy()),
    close: () => socket.destroy(),
  };
}

/** A connection that is made when it is needed, and again after any failure. Idle, it holds no process. */
export class Connection {
  readonly #address: Address;
  #line: Line | undefined;
  #failure: unknown;
  #sending = false;

  constructor(address: Address) {
    this.#address = address;
  }

  close(): void {
    const line = this.#line;
    this.#line = undefined;
    line?.close();
  }

  /** Closes it in good order, unless a batch is on its way. */
  readonly end = (): void => {
    if (this.#sending) return;
    const line = this.#line;
    this.#line = undefined;
    line?.end();
  };

  async #open(signal: AbortSignal): Promise<Line> {
    const line = (this.#address.protocol === 'udp' ? datagrams : stream)(this.#address);
    this.#line = line;
    const lost = (error?: unknown): void => {
      if (this.#line !== line) return;
      this.#failure = error ?? new Error('the server closed the connection');
      this.close();
      if (error && !this.#sending)
        report(
          `the connection to syslog at ${this.#address.host} broke, and its last entries may be lost`,
          error,
        );
    };
    const ready = process.getBuiltinModule('node:events').once(line.socket, line.ready, { signal });
    line.socket.on('error', lost).on('end', lost);
    await ready;
    return line;
  }

  async send(messages: string[], signal: AbortSignal): Promise<void> {
    this.#sending = true;
    try {
      await this.#send(messages, signal);
    } finally {
      this.#sending = false;
    }
  }

  async #send(messages: string[], signal: AbortSignal): Promise<void> {
    signal.addEventListener('abort', () => this.close());
    const isFirstOverTls = !this.#line && this.#address.protocol === 'tls';
    const line = this.#line ?? (await this.#open(signal));
    line.socket.ref();
    try {
      await line.send(messages);
      await pause(isFirstOverTls ? FIRST_TLS_LISTEN_MS : LISTEN_MS);
    } catch (error) {
      if (this.#line === line) {
        this.#failure = error;
        this.close();
      }
    }
    if (this.#line !== line) throw this.#failure;
    line.socket.unref();
  }
}
