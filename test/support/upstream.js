// Runs the tests that other packages ship, with real pino and with ours. None of them is kept in this project.
import fs from 'node:fs';
import path from 'node:path';
import { folder, ROOT, start } from './process.js';

/** A copy of an installed package, in which `require('pino')` gives our stand-in if that is wanted. */
export function copyOf(name, { standIn = false } = {}) {
  const installed = fs.realpathSync(`${ROOT}/test/node_modules/${name}`);
  const dir = `${folder()}/${name}`;
  fs.cpSync(installed, dir, {
    recursive: true,
    filter: (file) => file !== `${installed}/node_modules`,
  });
  fs.mkdirSync(`${dir}/node_modules`);
  for (const dependency of fs.readdirSync(path.dirname(installed))) {
    const target = `${dir}/node_modules/${dependency}`;
    if (standIn && dependency === 'pino')
      fs.cpSync(`${ROOT}/stand-in`, target, { recursive: true });
    else
      fs.symlinkSync(
        dependency === name ? dir : `${path.dirname(installed)}/${dependency}`,
        target,
      );
  }
  return dir;
}

/** The results of a test file that prints TAP, as pairs of a name and whether it passed. */
async function resultsOf(cwd, file) {
  const child = start(
    process.execPath,
    [`--require=${ROOT}/test/support/localhost.cjs`, '--test-reporter=tap', `test/${file}`],
    { cwd, input: '', timeout: 60_000, killSignal: 'SIGKILL' },
  );
  const { out } = await child.done;
  const name = file.replace(/(\.test)?\.js$/, '');
  // Under tape, a comment names a test, and each assertion has a line.
  if (/^# pass {2}/m.test(out) || !/# Subtest/.test(out))
    return out
      .split(/^# /m)
      .filter((part) => /^(not )?ok /m.test(part))
      .map((part) => [`${name}: ${part.split('\n')[0]}`, !/^not ok/m.test(part)]);
  const tests = out.matchAll(/^ *(not )?ok \d+ - (.*)\n.*\n.*\n(?! *type: 'suite')/gm);
  return [...tests]
    .filter(([, , title]) => !/# (SKIP|TODO)/.test(title))
    .map(([, not, title]) => [`${name}: ${title}`, !not]);
}

async function passedIn(dir, files) {
  const passed = [];
  for (const file of files)
    for (const [name, isOk] of await resultsOf(dir, file)) if (isOk) passed.push(name);
  return passed;
}

/** How many tests pass in the first copy, and the names of those among them that do not pass in the second. */
export async function compared(theirs, ours, files) {
  // One after the other, since some of these tests listen on a fixed port.
  const control = await passedIn(theirs, files);
  const passed = await passedIn(ours, files);
  const failed = control.filter(
    (name) => !passed.includes(name) || !passed.splice(passed.indexOf(name), 1),
  );
  return { total: control.length, failed };
}
