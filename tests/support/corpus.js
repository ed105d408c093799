// A folder of real PDFs, named by LINKWRIGHT_CORPUS. docs/development.md gives its layout.
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

const folder = process.env.LINKWRIGHT_CORPUS;

function readManifest() {
  const [header, ...rows] = readFileSync(join(folder, 'manifest.tsv'), 'utf8')
    .trimEnd()
    .split('\n')
    .map((line) => line.split('\t'));
  return rows.map((cells) => {
    const { file, password, pages, bookmarks, traits } = Object.fromEntries(
      header.map((name, index) => [name, cells[index]]),
    );
    const expected = join(folder, 'expected', file.replace(/\.pdf$/, '.links.txt'));
    return {
      file,
      password,
      path: join(folder, 'pdfs', file),
      pages: Number(pages),
      bookmarks: Number(bookmarks),
      traits: traits.split(','),
      records: existsSync(expected) ? readFileSync(expected, 'utf8') : '',
    };
  });
}

export const CORPUS = folder ? readManifest() : [];
