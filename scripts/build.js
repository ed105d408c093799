// Bundles the Node side into dist/node: the command line, and one file for each worker thread.
import { copyFileSync, readdirSync, rmSync } from 'node:fs';
import { basename, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';

process.chdir(fileURLToPath(new URL('..', import.meta.url)));
rmSync('dist', { recursive: true, force: true });

const workers = readdirSync('main', { recursive: true })
  .filter((path) => path.endsWith('.worker.ts'))
  .map((path) => ({ in: join('main', path), out: basename(path, '.ts') }));

await build({
  entryPoints: [{ in: 'main/cli/main.ts', out: 'cli' }, ...workers],
  outdir: 'dist/node',
  bundle: true,
  splitting: true,
  format: 'esm',
  platform: 'node',
  target: 'node20',
  mainFields: ['module', 'main'],
  external: ['electron'],
  // Bundled CommonJS libraries call require() for Node's own modules.
  banner: {
    js: "import { createRequire as makeRequire } from 'node:module'; const require = makeRequire(import.meta.url);",
  },
});
copyFileSync('node_modules/@embedpdf/pdfium/dist/pdfium.wasm', 'dist/node/pdfium.wasm');
