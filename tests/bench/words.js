// How many of poppler's words we find with the same text in the same place.
import { run, succeed } from '../support/readers.js';
import { allDocuments } from './documents.js';
import { percent, printTable } from './measure.js';

const ENTITIES = { '&amp;': '&', '&lt;': '<', '&gt;': '>', '&quot;': '"', '&apos;': "'" };
/** How far, in points, the middle of poppler's box may lie outside ours. */
const SLACK = 2;

/** Poppler's words by page, each with its middle in user space. */
function popplerWords(path, password) {
  const info = run('pdfinfo', ['-upw', password, '-box', '-l', 1e6, path]).stdout;
  const boxes = Array.from(info.matchAll(/CropBox:(.*)/g), ([, sides]) =>
    sides.trim().split(/\s+/).map(Number),
  );
  const rotations = Array.from(info.matchAll(/ rot:\s+(\d+)/g), ([, degrees]) => degrees);
  const pages = run('pdftotext', ['-upw', password, '-bbox', '-cropbox', path, '-'])
    .stdout.split('<page ')
    .slice(1);
  return pages.map((page, index) => {
    const [left, bottom, right, top] = boxes[index];
    return Array.from(
      page.matchAll(/xMin="(.*?)" yMin="(.*?)" xMax="(.*?)" yMax="(.*?)">(.*?)</g),
      ([, x1, y1, x2, y2, text]) => {
        const [across, down] = [(Number(x1) + Number(x2)) / 2, (Number(y1) + Number(y2)) / 2];
        const [x, y] = {
          0: [left + across, top - down],
          90: [left + down, bottom + across],
          180: [right - across, bottom + down],
          270: [right - down, top - across],
        }[rotations[index]];
        return { text: text.replace(/&\w+;/g, (entity) => ENTITIES[entity]), x, y };
      },
    );
  });
}

export function compareWords({ path, password }, flags = ['--keep-hyphens']) {
  const ours = new Map();
  const keyOf = (page, text) => `${page} ${text.normalize('NFKC')}`;
  for (const row of succeed('text', 'words', path, '--password', password, ...flags)
    .split('\n')
    .filter(Boolean)) {
    const [page, left, bottom, right, top, text] = row.split('\t');
    const key = keyOf(page, text);
    if (!ours.has(key)) ours.set(key, []);
    ours.get(key).push([left, bottom, right, top].map(Number));
  }
  const theirs = popplerWords(path, password).flatMap((page, index) =>
    page.map((word) => ({ ...word, page: index + 1 })),
  );
  const isFound = ({ page, text, x, y }) =>
    ours
      .get(keyOf(page, text))
      ?.some(
        ([left, bottom, right, top]) =>
          x > left - SLACK && x < right + SLACK && y > bottom - SLACK && y < top + SLACK,
      );
  return { total: theirs.length, missed: theirs.filter((word) => !isFound(word)) };
}

export function words() {
  const results = allDocuments()
    .map((document) => ({ ...document, ...compareWords(document) }))
    .filter(({ total }) => total > 0);
  const row = (name, group) => {
    const [total, missed] = [(each) => each.total, (each) => each.missed.length].map((count) =>
      group.reduce((sum, each) => sum + count(each), 0),
    );
    return [name, total, percent(total - missed, total)];
  };
  const perfect = results.filter(({ missed }) => missed.length === 0);
  const rows = results
    .filter((each) => !perfect.includes(each))
    .map((each) => row(each.file, [each]));
  printTable(
    'Words of `pdftotext -bbox` that are found',
    ['Document', 'Words', 'Found'],
    [...rows, row(`The other ${perfect.length} documents`, perfect), row('All', results)],
  );
}
