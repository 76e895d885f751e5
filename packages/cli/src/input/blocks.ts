/** Cuts chunks anew, into blocks of whole lines. A line over the limit is not kept but reported. */
export async function* blocksOf(
  chunks: AsyncIterable<Buffer>,
  maxLine: number,
  join: (parts: Buffer[]) => Buffer,
  onSkip: (lineNumber: number) => void,
): AsyncGenerator<Buffer> {
  /** The start of a line whose end has not come yet. Past the limit, only its length is kept. */
  let open: Buffer[] = [];
  let openLength = 0;
  let lineNumber = 1;
  try {
    for await (const chunk of chunks) {
      const parts: Buffer[] = [];
      let kept = 0;
      let start = 0;
      for (let end = chunk.indexOf(10); end >= 0; end = chunk.indexOf(10, start)) {
        if (openLength + end - start > maxLine) {
          onSkip(lineNumber);
          parts.push(chunk.subarray(kept, start));
          kept = end + 1;
        } else if (openLength) for (const part of open) parts.push(part);
        if (openLength) [open, openLength] = [[], 0];
        start = end + 1;
        lineNumber++;
      }
      parts.push(chunk.subarray(kept, start));
      openLength += chunk.length - start;
      if (openLength > maxLine) open = [];
      else if (start < chunk.length) open.push(Buffer.from(chunk.subarray(start)));
      if (start) yield join(parts);
    }
  } catch (error) {
    // What came before a damaged spot is still shown, down to its last part of a line.
    if (open.length && (error as { code?: string }).code) yield Buffer.concat(open);
    throw error;
  }
  if (openLength > maxLine) onSkip(lineNumber);
  else if (openLength) yield Buffer.concat(open);
}
