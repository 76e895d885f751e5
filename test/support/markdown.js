import fs from 'node:fs';
import { fileURLToPath } from 'node:url';

const ROOT = fileURLToPath(new URL('../..', import.meta.url));

export const PAGES = [
  'README.md',
  'CONTRIBUTING.md',
  'skills/emojilog/SKILL.md',
  ...fs
    .readdirSync(`${ROOT}/docs`)
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name}`),
];

/** Every fenced block of the docs. A `text` block right after one is its `output`. */
export function codeBlocks() {
  return PAGES.flatMap((page) => {
    const text = fs.readFileSync(`${ROOT}/${page}`, 'utf8');
    return [...text.matchAll(/^```(\w+) ?([\w-]*)\n(.*?)^```\n(?:\n```text\n(.*?)^```\n)?/gms)].map(
      ({ 1: language, 2: tag, 3: code, 4: output, index }) => ({
        place: `${page}:${text.slice(0, index).split('\n').length}`,
        language,
        tag,
        code,
        output,
      }),
    );
  });
}
