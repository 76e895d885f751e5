// What runs in a transport's thread. It is a text, so that a bundle needs no second file.

/** Places in the memory that both threads see: the characters that wait, and whether the thread has ended. */
export const PENDING = 0;
export const HAS_ENDED = 1;

/** The thread is sent lines, `''` to ask for a flush, and `null` for the end. It answers with these. */
export type Answer = 'flushed' | { error: unknown };

export const THREAD_PROGRAM = `
const { parentPort, receiveMessageOnPort, workerData } = require('node:worker_threads');
const { stages, port, shared, ownsOutput, sync } = workerData;
// A transport may pass workerData on, and a port cannot be copied.
delete workerData.port;
const { pipeline, Writable } = require('node:stream');
const fs = require('node:fs');
const add = (place, change) => { Atomics.add(shared, place, change); Atomics.notify(shared, place); };
process.on('exit', () => add(${HAS_ENDED}, 1));
function fail(error) {
  port.postMessage({ error: error instanceof Error ? error : new Error(String(error)) });
  process.exit(1);
}
process.on('uncaughtException', fail);

// A thread's stdout goes through the main thread, which is blocked while it waits for us at an exit.
function writeDirectly(stream, fd) {
  stream._writev = (chunks, done) => {
    let bytes = Buffer.concat(chunks.map(({ chunk, encoding }) => Buffer.from(chunk, encoding)));
    while (bytes.length) {
      try { bytes = bytes.subarray(fs.writeSync(fd, bytes)); } catch (error) {
        if (error.code !== 'EAGAIN') break;
        Atomics.wait(shared, ${HAS_ENDED}, 0, 5);
      }
    }
    done();
  };
}
if (ownsOutput) { writeDirectly(process.stdout, 1); writeDirectly(process.stderr, 2); }

function openFile({ destination = 1, append = true, mode }) {
  if (/^\\d+$/.test(destination)) return fs.createWriteStream('', { fd: Number(destination), autoClose: false });
  fs.mkdirSync(require('node:path').dirname(destination), { recursive: true });
  return fs.createWriteStream(destination, { flags: append ? 'a' : 'w', mode });
}

async function open({ url, options }) {
  if (!url) return openFile(options);
  // Loaders for TypeScript, such as ts-node, may hook require() alone.
  let build = await import(url).catch((error) => {
    if (error.code !== 'ERR_UNKNOWN_FILE_EXTENSION') throw error;
    return require(require('node:url').fileURLToPath(url));
  });
  while (typeof build === 'object' && build.default) build = build.default;
  if (typeof build !== 'function') throw new Error('exported worker is not a function');
  return build(options);
}

// A transport may close while a stream that it pipes into is still writing. That gets about five seconds.
function exitOnceWritten(tries = 1000) {
  const isWriting = process.getActiveResourcesInfo?.().some((kind) => /^FSReq|^WriteWrap/.test(kind));
  if (isWriting && tries) setTimeout(exitOnceWritten, 5, tries - 1);
  else process.exit();
}

Promise.all(stages.map(open)).then((streams) => {
  const [first] = streams;
  const over = (error) => (error && error.code !== 'ERR_STREAM_PREMATURE_CLOSE' ? fail(error) : setImmediate(exitOnceWritten));
  if (streams.length > 1) pipeline(streams, over);
  else first.on('error', over).on('close', () => over());
  let waiting = 0;
  const afterDrain = [];
  function drained() {
    add(${PENDING}, -waiting);
    waiting = 0;
    for (const step of afterDrain.splice(0)) step();
  }
  first.on('drain', drained);
  const flushed = () => port.postMessage('flushed');
  function flush() {
    if (typeof first.flush === 'function' && first.flush.length) first.flush(flushed);
    else if (first.writableLength) setTimeout(flush, 1);
    else flushed();
  }
  function take(line) {
    if (line === null) first.end();
    else if (!line && waiting) afterDrain.push(flush);
    else if (!line) flush();
    else {
      waiting += line.length;
      if (sync && first instanceof Writable) first.write(line, drained);
      else if (first.write(line) !== false || first.writableNeedDrain === false) drained();
    }
  }
  for (let next; (next = receiveMessageOnPort(port)); ) take(next.message);
  port.on('message', take);
  // This is the way that the transport's own events take, so it follows those of the first lines.
  parentPort.postMessage({ code: 'READY' });
}).catch(fail);`;
