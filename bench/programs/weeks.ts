// What a server does for weeks: node --expose-gc weeks.js <work>. It prints the heap and the time of each tenth of a million rounds.
import { once } from 'node:events';
import http from 'node:http';
import type { AddressInfo } from 'node:net';
import { Writable } from 'node:stream';
import { logger } from 'emojilog';
import { withContext } from 'emojilog/context';
import { JsonFormat } from 'emojilog/format';
import { requestLogger } from 'emojilog/http';
import { span } from 'emojilog/span';
import { sample } from 'emojilog/transform';

const ROUNDS = 1_000_000;
const log = logger('job');
const nowhere = new Writable({ write: (_chunk, _encoding, done) => done() });
logger.pipe(sample.spans(0.1)).pipe(new JsonFormat()).pipe(nowhere);

const logRequest = requestLogger();
const server = http.createServer((request, response) => {
  logRequest(request, response, () => span(log, 'handle', () => response.end()));
});
await once(server.listen(0, '127.0.0.1'), 'listening');
const { port } = server.address() as AddressInfo;
const agent = new http.Agent({ keepAlive: true, maxSockets: 1 });

/** Each kind of work begins its next round from inside this one. */
const WORK: Record<string, (round: number, next: () => void) => unknown> = {
  spans: (_round, next) => span(log, 'poll', () => setImmediate(next)),
  contexts: (round, next) =>
    withContext({ round }, () =>
      span(log, 'poll', () => {
        span(log, 'step', () => log.child({ round }).ok('done'));
        setImmediate(next);
      }),
    ),
  requests: (round, next) =>
    http.get({ host: '127.0.0.1', port, path: `/${round}`, agent }, (response) =>
      response.resume().on('end', next),
    ),
};

const work = WORK[process.argv[2] as string] as (typeof WORK)[string];
let [round, start] = [0, performance.now()];

function next(): void {
  if (++round % (ROUNDS / 10) === 0) {
    const ms = performance.now() - start;
    gc?.();
    console.log(JSON.stringify({ ms, heap: process.memoryUsage().heapUsed }));
    start = performance.now();
  }
  if (round < ROUNDS) work(round, next);
  else {
    agent.destroy();
    server.close();
  }
}
next();
