import fs from 'node:fs';
import path from 'node:path';
import { statusOf } from '@emojilog/log/internal';
import { type Report, unreadable } from '@emojilog/reader';
import type { TraceMap } from '@jridgewell/trace-mapping';

/** `at name (file:1:2)` and `at file:1:2`, or Firefox's `name@file:1:2`. */
const FRAME = /^(\s*)(?:at (?:(.{1,500}?) \()?|([^@\s]{0,500})@)(\S.{0,2000}?):(\d+):(\d+)\)?$/;

const partsOf = (file: string): string[] =>
  file
    .replace(/[?#].*/, '')
    .split(/[\\/]/)
    .reverse();

const INLINE_MAP = /^\/\/# sourceMappingURL=data:application\/json[^,]*;base64,(\S+)/;

type Library = typeof import('@jridgewell/trace-mapping');

function read(file: string, { AnyMap }: Library): TraceMap {
  let text = fs.readFileSync(file, 'utf8');
  const inline = text
    .slice(Math.max(0, text.lastIndexOf('//# sourceMappingURL=')))
    .match(INLINE_MAP)?.[1];
  if (inline) text = Buffer.from(inline, 'base64').toString();
  try {
    const map = JSON.parse(text.replace(/^\ufeff|^\)\]\}'.*/, ''));
    if (map.mappings !== undefined || map.sections) return new AnyMap(map);
  } catch {
    // The message below says more than the parser's does.
  }
  throw new Error('not a source map');
}

/** Finds the map for a frame's file in a folder, by the longest common end of their paths. */
function folderLookup(
  folder: string,
  load: (file: string) => TraceMap,
  report: Report,
): (file: string) => TraceMap | undefined {
  const all = new Set(fs.readdirSync(folder, { recursive: true, encoding: 'utf8' }));
  const hasInlineMap = (name: string): boolean =>
    /\.[cm]?js$/.test(name) &&
    !name.includes('node_modules') &&
    !all.has(`${name}.map`) &&
    statusOf(path.join(folder, name)).isFile &&
    fs.readFileSync(path.join(folder, name)).includes('//# sourceMappingURL=data:');
  const names = [...all].filter((name) => name.endsWith('.map') || hasInlineMap(name));
  if (!names.length) throw new Error('has no .map file');
  const maps = names.map((name) => ({
    name,
    parts: partsOf(name.replace(/\.map$/, '')),
    map: undefined as TraceMap | null | undefined,
  }));
  return (file) => {
    const parts = partsOf(file);
    const shared = (other: string[]): number => {
      const differs = other.findIndex((part, i) => part !== parts[i]);
      return differs < 0 ? other.length + 0.5 : differs;
    };
    const [best] = maps
      .filter((map) => map.parts[0] === parts[0])
      .sort((a, b) => shared(b.parts) - shared(a.parts));
    if (best && best.map === undefined) {
      best.map = null;
      try {
        best.map = load(path.join(folder, best.name));
      } catch (error) {
        report(unreadable(path.join(folder, best.name), error));
      }
    }
    return best?.map ?? undefined;
  };
}

/** Makes the function that rewrites the frames in a text to their places in the source. */
export async function createMapper(
  location: string,
  report: Report,
): Promise<(text: string) => string> {
  const library = await import('@jridgewell/trace-mapping');
  const load = (file: string): TraceMap => read(file, library);
  const inFolder = fs.statSync(location).isDirectory()
    ? folderLookup(location, load, report)
    : undefined;
  const single = inFolder ? undefined : load(location);
  const generated = [location.replace(/\.map$/, ''), single?.file ?? ''].map(
    (file) => partsOf(file)[0],
  );
  const isGenerated = (file: string): boolean => generated.includes(partsOf(file)[0]);

  return (text) => {
    const lines = text.split('\n');
    const frames = lines.map((line) => FRAME.exec(line));
    // A bundle may have been renamed: if no frame has its name, the map serves any of the app's.
    const named = frames.some((frame) => frame && isGenerated(frame[4] as string));
    const places = frames.map((frame) => {
      if (!frame || frame[5] === '0') return undefined;
      const file = frame[4] as string;
      const fits = named ? isGenerated(file) : !/^node:|node_modules/.test(file);
      const map = inFolder ? inFolder(file) : fits && single;
      const column = Math.max(Number(frame[6]) - 1, 0);
      // With no column, a line stands for its first mapping.
      const bias = frame[6] === '0' ? library.LEAST_UPPER_BOUND : library.GREATEST_LOWER_BOUND;
      return map
        ? library.originalPositionFor(map, { line: Number(frame[5]), column, bias })
        : undefined;
    });
    return lines
      .map((line, i) => {
        const [frame, place] = [frames[i], places[i]];
        if (!frame || !place?.source) return line;
        // A map names what is called at a place, so a minified function's name is at its caller's.
        const printed = frame[2] ?? frame[3];
        const name =
          printed && printed.length <= 2 ? (places[i + 1]?.name ?? place.name ?? printed) : printed;
        const where = `${place.source}:${place.line}:${place.column + 1}`;
        return `${frame[1]}at ${name ? `${name} (${where})` : where}`;
      })
      .join('\n');
  };
}
