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
  runner: 'secrets log delivery transform format reader query scanner'.split(' '),
  explorer: ['topics', 'log', 'format', 'reader', 'query', 'runner'],
  cli: ['log', 'format', 'reader', 'query', 'runner', 'explorer'],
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

/** The page counts its own requests, and reads no log. */
const VIEWER_LIBRARIES = /^(reader|query|scanner|runner|explorer)\/(?!src\/page\/passes)/;
const withoutComments = (code) => code.replace(/\/\*[\s\S]*?\*\/|(?<=^|\s)\/\/.*/gm, '');

test.each([
  ['writes to stdout or stderr', /\bprocess\.std(err|out)\b|\bconsole\.\w+\(|\bemitWarning\b/],
  ['ends the process, or listens for signals', /\bprocess\.(exit|exitCode|kill|on|once)\b/],
  ['reads the environment or the arguments', /\bprocess\.(env|argv)\b/],
  // CSS's custom properties look the same, and are in quotes of their own.
  ['names a flag', /(?<=[`\s])--[a-z]{2}[a-z-]*(?![\w(]| ===)|'--[a-z][a-z-]*'(?!:)/],
  ['keeps a variable for a whole module', /^(export )?(let|var) /m],
  ['takes the logger’s settings', /\bstate\.limits\b/],
])('none of the viewer’s libraries %s', (_what, pattern) => {
  const libraries = sources.filter((file) => VIEWER_LIBRARIES.test(file));
  expect(libraries.filter((file) => pattern.test(withoutComments(read(file))))).toEqual([]);
});

test('only masking makes a masked record, and only it and the scanner see a record’s origin', () => {
  const having = (pattern) => sources.filter((file) => pattern.test(withoutComments(read(file))));
  expect(having(/\bas MaskedRecord\b(?!\[)/).sort()).toEqual([
    // It puts a request together from lines that are masked.
    'query/src/requests/request-record.ts',
    'runner/src/mask/masking.ts',
    'runner/src/stages/sink.ts',
  ]);
  expect(
    having(/\.origin\.|\} = \w+\.origin\b/).filter((file) =>
      /^(query|runner|explorer|cli)\/(?!src\/mask)/.test(file),
    ),
  ).toEqual([]);
});

test('the export map is the one that scripts/exports.js writes', () => {
  expect(fs.readFileSync(`${ROOT}/package.json`, 'utf8')).toBe(manifestText());
});
