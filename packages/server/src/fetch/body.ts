import { type Scope, storage } from '../context/storage.js';

/** Told how many bytes were sent, once the body is over. */
type Over = (bytes: number, aborted: boolean, failure?: unknown) => void;

/** A body up to this size that is there at once is read whole, so that it keeps its length. */
const LARGEST_WHOLE = 1 << 20;

/** The same body, counted. One that is there at once is over at once; a stream, when it has been read. */
export async function countedBody(
  body: ReadableStream<Uint8Array>,
  scope: Scope,
  over: Over,
): Promise<BodyInit> {
  const reader = body.getReader();
  // A read makes the body's own `pull()` run, which belongs to the request.
  const readInScope = (): ReturnType<typeof reader.read> => storage.run(scope, () => reader.read());
  const chunks: Uint8Array[] = [];
  let bytes = 0;
  let timer: ReturnType<typeof setTimeout> | undefined;
  const late = new Promise<undefined>((resolve) => {
    timer = setTimeout(() => resolve(undefined));
  });
  let coming: ReturnType<typeof reader.read> | undefined;
  while (bytes < LARGEST_WHOLE) {
    coming = readInScope();
    // A failure is met again below, where the response's reader gets it.
    const result = await Promise.race([coming, late]).catch(() => undefined);
    if (!result) break;
    coming = undefined;
    if (result.done) {
      clearTimeout(timer);
      over(bytes, false);
      return new Blob(chunks as BlobPart[]).arrayBuffer();
    }
    chunks.push(result.value);
    bytes += result.value.length;
  }

  let isOver = false;
  function end(aborted: boolean, failure?: unknown): void {
    if (!isOver) over(bytes, aborted, failure);
    isOver = true;
  }
  return new ReadableStream<Uint8Array>({
    start(controller) {
      for (const chunk of chunks.splice(0)) controller.enqueue(chunk);
    },
    async pull(controller) {
      const { done, value } = await (coming ?? readInScope()).catch((error) => {
        end(false, error ?? 'the body failed');
        throw error;
      });
      coming = undefined;
      if (isOver) return;
      if (done) {
        end(false);
        controller.close();
      } else {
        bytes += value.length;
        controller.enqueue(value);
      }
    },
    cancel(reason) {
      end(true);
      return storage.run(scope, () => reader.cancel(reason));
    },
  });
}
