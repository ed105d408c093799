import { spawnSync } from 'node:child_process';
import { resolve } from 'node:path';
import { ensureElectron } from './lib/electron.js';
import { installAndBuild } from './lib/project.js';
import { hasDisplay } from './lib/shell.js';
import { APP_PACKAGES, ensurePackages } from './lib/system.js';

installAndBuild();
if (hasDisplay) {
  ensurePackages(APP_PACKAGES);
  const { executable, args } = await ensureElectron();
  // npm has moved to the project's folder; a file is named from where the user stood.
  const from = process.env.INIT_CWD ?? '.';
  const own = process.argv
    .slice(2)
    .map((word) => (word.startsWith('-') ? word : resolve(from, word)));
  // Editors built on Electron set this in their terminals, and it would start plain Node instead.
  const env = { ...process.env, ELECTRON_RUN_AS_NODE: undefined };
  process.exitCode =
    spawnSync(executable, [...args, ...own], { stdio: 'inherit', env }).status ?? 1;
} else {
  console.log(`There is no display, so the window cannot open. The command line works without one.
This exports the links of the sample:

  node dist/node/cli.js links export assets/sample.pdf
`);
}
