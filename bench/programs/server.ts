// node server.js <kind> <file>. Prints its port, and ends with its stdin.
import { AsyncLocalStorage } from 'node:async_hooks';
import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import http from 'node:http';

const [kind, path] = process.argv.slice(2);
let served = 0;
function answer(response: http.ServerResponse): void {
  served++;
  response.setHeader('content-type', 'application/json');
  response.end('{"hello":"world"}');
}

let handler: http.RequestListener = (_request, response) => answer(response);
let finish: (() => void) | undefined;
if (kind === 'emojilog') {
  const { default: logger } = await import('emojilog');
  const { default: JsonFormat } = await import('emojilog/format/json');
  logger.pipe(new JsonFormat()).pipe((await import('emojilog/sink')).file(path));
  const logRequest = (await import('emojilog/http')).requestLogger();
  handler = (request, response) => logRequest(request, response, () => answer(response));
} else if (kind === 'floor') {
  // What a logger with a request id and a context does before it has logged anything.
  const storage = new AsyncLocalStorage();
  handler = (request, response) => {
    const id = request.headers['x-request-id'] ?? randomUUID();
    response.setHeader('x-request-id', id);
    response.on('close', () => {});
    storage.run({ id }, answer, response);
  };
} else if (kind === 'pino-http-default') {
  const destination = (await import('pino')).destination(path);
  const logRequest = (await import('pino-http')).pinoHttp({}, destination);
  handler = (request, response) => logRequest(request, response, () => answer(response));
} else if (kind === 'pino-http' || kind === 'pino-http-context') {
  const destination = (await import('pino')).destination({
    dest: path,
    sync: true,
    minLength: 4096,
  });
  finish = () => destination.flushSync();
  // The same fields as ours but for the byte count, and the same id in the response.
  const logRequest = (await import('pino-http')).pinoHttp(
    {
      base: { ns: 'http' },
      wrapSerializers: false,
      serializers: {
        req: ({ id, method, url }) => ({ id, method, url }),
        res: ({ statusCode }) => ({ statusCode }),
      },
      genReqId(request, response) {
        const id = request.headers['x-request-id'] ?? randomUUID();
        response.setHeader('x-request-id', id);
        return id;
      },
    },
    destination,
  );
  const storage = new AsyncLocalStorage();
  handler =
    kind === 'pino-http'
      ? (request, response) => logRequest(request, response, () => answer(response))
      : (request, response) =>
          logRequest(request, response, () => storage.run(request.log, answer, response));
}

const server = http.createServer(handler).listen(0, '127.0.0.1');
await once(server, 'listening');
console.log((server.address() as { port: number }).port);
// The first input marks the end of the warm-up.
await once(process.stdin, 'data');
const [cpuBefore, servedBefore] = [process.cpuUsage(), served];
await once(process.stdin, 'end');
const { user, system } = process.cpuUsage(cpuBefore);
finish?.();
console.error(JSON.stringify({ served, cpu: (user + system) / (served - servedBefore) }));
process.exit(0);
