/** Frames as V8, Java, Python, Firefox and Go write them. */
const FRAME = /^\s+(at|File) |^\S*@.+:\d+$|^\t\S+:\d+/;

/** The first frame among the lines after an error's title; failing that, the first line. */
export function firstFrame(lines: string[]): string | undefined {
  return (lines.find((line) => FRAME.test(line.slice(0, 1000))) ?? lines[0])?.trim();
}
