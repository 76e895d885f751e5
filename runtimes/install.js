// Packs the built package and installs it in work/, below the runtimes and frameworks.
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';

export default function install() {
  const work = `${import.meta.dirname}/work`;
  // npm hands its own settings, such as --prefix, on to the scripts that it runs.
  const env = Object.fromEntries(
    Object.entries(process.env).filter(
      ([name]) => !/^npm_(config_(global_|local_)?prefix|package|lifecycle)/i.test(name),
    ),
  );
  const npm = (cwd, ...args) =>
    execFileSync('npm', [...args, '--silent', '--ignore-scripts'], {
      cwd,
      env,
      encoding: 'utf8',
    }).trim();
  fs.rmSync(work, { recursive: true, force: true });
  fs.mkdirSync(work);
  fs.writeFileSync(`${work}/package.json`, '{}');
  const tarball = npm(`${import.meta.dirname}/..`, 'pack', '--pack-destination', work);
  npm(work, 'install', '--no-audit', '--no-fund', '--prefer-offline', `./${tarball}`);
}
