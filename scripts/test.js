// Sets up, then runs every check. `npm test -- unit e2e` runs only the stages named.
import { ensureElectron } from './lib/electron.js';
import { installAndBuild } from './lib/project.js';
import { fail, run, say, withDisplay } from './lib/shell.js';
import { ensurePackages, TEST_PACKAGES } from './lib/system.js';

const STAGES = {
  lint: () => run('npm', ['run', '--silent', 'lint']),
  types: () => run('npm', ['run', '--silent', 'typecheck']),
  unit: () => run(process.execPath, ['node_modules/vitest/vitest.mjs', 'run']),
  async e2e() {
    const { fallback } = await ensureElectron();
    if (fallback) process.env.LINKWRIGHT_ELECTRON = 'fallback';
    run(process.execPath, ['scripts/package.js']);
    run(...withDisplay(process.execPath, ['node_modules/@playwright/test/cli.js', 'test']));
  },
};

const chosen = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(STAGES);
if (!chosen.every((name) => name in STAGES))
  fail(`The stages are ${Object.keys(STAGES).join(', ')}.`);
installAndBuild();
ensurePackages(TEST_PACKAGES);
for (const name of chosen) {
  say(`\n== ${name}`);
  await STAGES[name]();
}
