// Draws docs/demo.svg from the real output of `npm start`. `npm run pictures` runs it.
import { execSync } from 'node:child_process';
import fs from 'node:fs';

const COLORS: Record<string, string> = {
  32: '#7ee787',
  33: '#e3b341',
  34: '#79c0ff',
  35: '#d2a8ff',
  2: '#8b949e',
};
const escapeXml = (text: string): string =>
  text.replace(/[&<>]/g, (character) => `&#${character.charCodeAt(0)};`);

function spans(line: string): string {
  let attributes = '';
  return line
    .split(/\x1b\[([\d;]*)m/)
    .map((part, i) => {
      if (i % 2 === 0) return part && `<tspan${attributes}>${escapeXml(part)}</tspan>`;
      attributes =
        part === '1' ? ' font-weight="bold"' : COLORS[part] ? ` fill="${COLORS[part]}"` : '';
      return '';
    })
    .join('');
}

const root = new URL('..', import.meta.url);
const output = execSync('npm run --silent --prefix examples demo | node dist/cli/main.js --color', {
  cwd: root,
  encoding: 'utf8',
});
const lines = ['\x1b[2m$\x1b[22m node shop.js | emojilog', ...output.trimEnd().split('\n')];
const height = lines.length * 22 + 26;
fs.writeFileSync(
  new URL('docs/demo.svg', root),
  `<svg xmlns="http://www.w3.org/2000/svg" width="720" height="${height}" font-family="ui-monospace, Menlo, 'DejaVu Sans Mono', monospace" font-size="14" fill="#e6edf3">
<title>Log entries as the emojilog command shows them</title>
<rect width="720" height="${height}" rx="8" fill="#0d1117"/>
${lines.map((line, i) => `<text x="16" y="${28 + i * 22}" xml:space="preserve">${spans(line)}</text>`).join('\n')}
</svg>
`,
);
