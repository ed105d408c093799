import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { root } from '../../scripts/lib/shell.js';

export const CLI = join(root, 'dist', 'node', 'cli.js');
export const SAMPLE = join(root, 'assets', 'sample.pdf');

/** A temporary folder. */
export class Folder {
  root = mkdtempSync(join(tmpdir(), 'linkwright-test-'));

  path(name) {
    return join(this.root, name);
  }

  write(name, content) {
    mkdirSync(dirname(this.path(name)), { recursive: true });
    writeFileSync(this.path(name), content);
    return this.path(name);
  }

  /** Copies the sample and the files that it links to, and returns the sample's path. */
  sample() {
    const names = ['sample.pdf', 'sample-annex.pdf', 'sample.links.txt'];
    return names.map((name) => this.write(name, readFileSync(join(root, 'assets', name))))[0];
  }

  remove() {
    rmSync(this.root, { recursive: true, force: true });
  }
}

export const readText = (path) => readFileSync(path, 'utf8');

export const startsWith = (path, bytes) =>
  readFileSync(path).subarray(0, bytes.length).equals(bytes);
