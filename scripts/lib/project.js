// Set-up that needs nothing but Node and npm.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { root, run, say } from './shell.js';

const readJson = (...path) => JSON.parse(readFileSync(join(root, ...path), 'utf8'));

function dependenciesAreCurrent() {
  const { packages } = readJson('package-lock.json');
  try {
    return Object.keys(packages[''].devDependencies).every(
      (name) =>
        readJson('node_modules', name, 'package.json').version ===
        packages[`node_modules/${name}`].version,
    );
  } catch {
    return false;
  }
}

/** Installs the locked dependencies unless they are there, and builds dist/. */
export function installAndBuild() {
  if (!dependenciesAreCurrent()) {
    say('Installing the npm dependencies...');
    // An outer `npm install --global` or `npm pack --dry-run` passes its settings down to here.
    const local = ['--no-global', '--location=project', '--no-dry-run', `--prefix=${root}`];
    const quiet = ['--no-audit', '--no-fund', '--loglevel=error'];
    run('npm', ['ci', '--include=dev', '--ignore-scripts', ...local, ...quiet], {
      stdio: [0, 2, 2],
    });
  }
  run(process.execPath, ['scripts/build.js']);
}
