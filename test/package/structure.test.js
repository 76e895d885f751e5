import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { manifestText } from '../../scripts/exports.js';
import { ROOT } from '../support/process.js';

const MAY_IMPORT = {
  topics: [],
  secrets: [],
  log: ['topics', 'secrets'],
  delivery: ['topics', 'log'],
  transform: ['topics', 'secrets', 'log', 'delivery'],
  format: ['topics', 'secrets', 'log', 'delivery'],
  sink: ['topics', 'secrets', 'log', 'delivery', 'transform', 'format'],
  server: ['topics', 'secrets', 'log', 'delivery', 'transform', 'format', 'sink'],
  reader: ['topics', 'log'],
  query: ['topics', 'log', 'reader'],
  scanner: ['log', 'delivery', 'reader', 'query'],
  explorer: ['topics', 'log', 'delivery', 'format', 'reader', 'query', 'scanner'],
  cli: 'topics secrets log delivery transform format reader query scanner explorer'.split(' '),
};

const PACKAGES = path.join(ROOT, 'packages');
const read = (file) => fs.readFileSync(path.join(PACKAGES, file), 'utf8');
const packageOf = (file) => file.split('/')[0];
const sources = fs.readdirSync(PACKAGES).flatMap((name) =>
  fs
    .readdirSync(`${PACKAGES}/${name}/src`, { recursive: true })
    .filter((file) => /\.tsx?$/.test(file))
    .map((file) => `${name}/src/${file}`),
);

/** The source file behind a specifier. Another package's has to be among its exports. */
function resolve(from, specifier) {
  const [, owner = packageOf(from), subpath] = /^@emojilog\/(\w+)(.*)/.exec(specifier) ?? [];
  const { exports, imports } = JSON.parse(read(`${owner}/package.json`));
  let built = path.join(path.dirname(from), specifier);
  if (specifier.startsWith('#')) built = path.join(owner, imports[specifier].default);
  if (subpath !== undefined)
    built = path.join(owner, exports[`.${subpath}`] ?? `does-not-export${subpath}`);
  return built.replace('/dist/', '/src/').replace(/\.js$/, '.ts');
}

const IMPORTS = new Map(
  sources.map((file) => [
    file,
    [...read(file).matchAll(/(?:from |import\()'((?:\.|#|@emojilog)[^']*)'/g)]
      .map(([, specifier]) => resolve(file, specifier))
      .map((target) => (sources.includes(`${target}x`) ? `${target}x` : target)),
  ]),
);

test('packages import one way, and only what the other exports by name', () => {
  const wrong = [...IMPORTS].flatMap(([file, targets]) => {
    const allowed = [packageOf(file), ...MAY_IMPORT[packageOf(file)]];
    return targets
      .filter((target) => !IMPORTS.has(target) || !allowed.includes(packageOf(target)))
      .map((target) => `${file} → ${target}`);
  });
  expect(wrong).toEqual([]);
});

test('there is no import circle, not even of types', () => {
  const circles = [];
  const done = new Set();
  function visit(file, trail) {
    if (trail.includes(file)) circles.push([...trail.slice(trail.indexOf(file)), file].join(' → '));
    else if (!done.has(file)) {
      for (const target of IMPORTS.get(file) ?? []) visit(target, [...trail, file]);
      done.add(file);
    }
  }
  for (const file of sources) visit(file, []);
  expect(circles).toEqual([]);
});

test('no file re-exports another whole, and only one reads Node’s private fields', () => {
  expect(sources.filter((file) => /^export \*/m.test(read(file)))).toEqual([]);
  expect(
    sources.filter((file) =>
      /\b_(readableState|writableState|handle|isStdio|exiting)\b/.test(read(file)),
    ),
  ).toEqual(['log/src/output/node-internals.ts']);
});

test('the export map is the one that scripts/exports.js writes', () => {
  expect(fs.readFileSync(`${ROOT}/package.json`, 'utf8')).toBe(manifestText());
});
