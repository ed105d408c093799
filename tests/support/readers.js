// Readers that we did not write, to judge what we write.
import { spawnSync } from 'node:child_process';
import { CLI } from './files.js';

export function run(program, args, options = {}) {
  const result = spawnSync(program, args.map(String), {
    encoding: 'utf8',
    maxBuffer: 1 << 30,
    ...options,
  });
  if (result.error) throw result.error;
  return result;
}

/** Runs the built command line. */
export const linkwright = (...args) => run(process.execPath, [CLI, ...args]);

/** The same, for a command that must succeed. Returns what it printed. */
export function succeed(...args) {
  const { status, stdout, stderr } = linkwright(...args);
  if (status !== 0)
    throw new Error(`linkwright ${args.join(' ')} exited with ${status}: ${stderr}`);
  return stdout;
}

export const json = (...args) => JSON.parse(linkwright(...args, '--json').stdout);

/** What `qpdf --check` complains of, without file names and offsets. Empty for a sound file. */
export function complaints(path, password = '') {
  const { status, stdout, stderr } = run('qpdf', [`--password=${password}`, '--check', path]);
  const found = `${stdout}\n${stderr}`
    .split('\n')
    .filter((line) => /^(WARNING|ERROR|qpdf:)/.test(line) && !line.includes('operation succeeded'))
    .map((line) => line.replaceAll(path, '').replace(/\d+/g, 'N'));
  return status !== 0 && found.length === 0 ? [`exit status ${status}`] : found;
}

/** A file's objects as qpdf reads them. `get` follows a reference, then keys and indexes. */
export function qpdfView(path, password = '') {
  const keys = ['pages', 'outlines', 'qpdf'].map((key) => `--json-key=${key}`);
  const data = JSON.parse(
    run('qpdf', [`--password=${password}`, '--json=2', ...keys, path]).stdout,
  );
  const objects = data.qpdf[1];
  const follow = (value) => {
    const entry =
      typeof value === 'string' && /^\d+ \d+ R$/.test(value)
        ? (objects[`obj:${value}`] ?? { value: null })
        : undefined;
    return entry ? (entry.stream?.dict ?? entry.value) : value;
  };
  const get = (value, ...steps) => steps.reduce((at, step) => follow(at?.[step]), follow(value));
  const pages = data.pages.map((page) => page.object);
  const annotations = (page) => (get(pages[page - 1], '/Annots') ?? []).map(follow);
  const links = (page) => annotations(page).filter((each) => each?.['/Subtype'] === '/Link');
  return {
    objects,
    get,
    pages,
    annotations,
    links,
    catalog: get(objects.trailer.value['/Root']),
    outlines: data.outlines,
  };
}

/** The bookmarks as qpdf reads them: `[level, title, page]` in reading order. */
export function qpdfOutline(path, password) {
  const flatten = (items, level) =>
    items.flatMap(({ title, destpageposfrom1, kids }) => [
      [level, title, destpageposfrom1],
      ...flatten(kids, level + 1),
    ]);
  return flatten(qpdfView(path, password).outlines, 1);
}

/** The web addresses as poppler reads them: `[page, address]`. */
export function popplerUrls(path, ...flags) {
  const rows = run('pdfinfo', ['-url', ...flags, path]).stdout.matchAll(
    /^\s*(\d+)\s+Annotation\s+(.*)$/gm,
  );
  return Array.from(rows, ([, page, url]) => [Number(page), url]);
}

/** Encrypts a file with qpdf. `settings` starts with the key length. */
export function encrypt(input, output, user, owner, ...settings) {
  const { status, stderr } = run('qpdf', [
    '--allow-weak-crypto',
    '--encrypt',
    user,
    owner,
    ...settings,
    '--',
    input,
    output,
  ]);
  if (status !== 0) throw new Error(stderr);
  return output;
}
