// Builds the app into release/. Arguments go to electron-builder, as in `-- --linux deb`.
import { cpSync, mkdtempSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { ensureElectron } from './lib/electron.js';
import { installAndBuild } from './lib/project.js';
import { attempt, root, say } from './lib/shell.js';
import { APP_PACKAGES, ensurePackages } from './lib/system.js';

installAndBuild();
ensurePackages({ unzip: APP_PACKAGES.unzip });
const { fallback } = await ensureElectron();
const targets = process.argv.length > 2 ? process.argv.slice(2) : ['--dir'];
const builder = ['node_modules/electron-builder/cli.js', '--publish=never', ...targets];

let runtime;
if (fallback) {
  runtime = mkdtempSync(join(root, '.cache', 'runtime-'));
  const launcher = join(fallback.folder, 'resources', 'app');
  cpSync(fallback.folder, runtime, { recursive: true, filter: (path) => path !== launcher });
  builder.push(`-c.electronDist=${runtime}`, `-c.electronVersion=${fallback.version}`);
}
process.exitCode = attempt(process.execPath, builder) ? 0 : 1;
if (runtime) {
  rmSync(runtime, { recursive: true });
  say('Warning: this package holds the fallback Electron. Do not distribute it.');
}
