import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { Refusal } from '../../main/base/errors.ts';
import { memorySource } from '../../main/files/source.ts';
import { proposeLinks } from '../../main/generate/links.ts';
import { deleteLinks } from '../../main/links/delete.ts';
import { PdfDocument } from '../../main/pdf/document.ts';
import { dictOf, Stream } from '../../main/pdf/objects.ts';
import { Pdfium } from '../../main/text/engine/pdfium.ts';
import { findText } from '../../main/text/find.ts';
import { JoinedWords } from '../../main/text/joined-words.ts';
import { altered } from '../../main/text/lines.ts';
import { linesOf } from '../../main/text/read-lines.ts';
import { packLines, unpackLines } from '../../main/text/packed-lines.ts';
import { packPage, unpackPage } from '../../main/text/packed-page.ts';
import { PageReader } from '../../main/text/page-reader.ts';
import { AS_SEEN, Splitter } from '../../main/text/split.ts';
import { dropTextIndex, keepTextIndex, withTextIndex } from '../../main/text/text-index.ts';
import { textBytes } from '../../main/text/text-source.ts';
import { apply, documentOf } from '../support/documents.js';
import { lines, makePdf, show, stream, web } from '../support/make-pdf.js';

const times = (length, make) => Array.from({ length }, (_, index) => make(index));

/** Long enough to be read on threads. */
const BOOK = times(40, (index) => ({
  content: lines([`An exam-`, `ple on page ${index + 1}`, 'https://example.org/a']),
  annots: [web('https://example.org/b', 20)],
}));

/** A document, and a way to tell how many bytes of it some work reads. */
function watched(pages) {
  const source = memorySource(makePdf({ pages }));
  let count = 0;
  const read = (position, length) => {
    count += length;
    return source.read(position, length);
  };
  const bytesReadBy = async (work) => {
    count = 0;
    await work();
    return count;
  };
  return { document: new PdfDocument({ size: source.size, read }), bytesReadBy };
}

const shown = (document, page) => withTextIndex(document, (index) => index.shown(page));

describe('the text index', () => {
  test('serves searches and selections after an edit of links, without the file', async () => {
    const { document, bytesReadBy } = watched(BOOK);
    keepTextIndex(document);
    const first = await findText(document, { pattern: 'example on' });
    expect(first.matches).toHaveLength(40);
    apply(document, deleteLinks);
    const again = async () => {
      expect(await findText(document, { pattern: 'example on' })).toEqual(first);
      const numbers = await findText(document, { pattern: 'page 2\\d', regex: true });
      expect(numbers.matches).toHaveLength(10);
      expect((await shown(document, 7)).text).toContain('example on page 7');
    };
    expect(await bytesReadBy(again)).toBe(0);
  });

  test('gives a generator what the file would', async () => {
    const [plain, indexed] = times(2, () => documentOf({ pages: BOOK }));
    keepTextIndex(indexed);
    await findText(indexed, { pattern: 'page', pages: '1-17' });
    const expected = await proposeLinks(plain, { source: 'urls' });
    expect(expected.proposals).toHaveLength(40);
    expect(await proposeLinks(indexed, { source: 'urls' })).toEqual(expected);
  });

  test('is not built unless it is asked for', async () => {
    const { document, bytesReadBy } = watched(BOOK.slice(0, 1));
    const search = () => findText(document, { pattern: 'page' });
    await search();
    expect(await bytesReadBy(search)).toBeGreaterThan(0);
  });

  test('once dropped, is made from the pages as they are now', async () => {
    const document = documentOf({ pages: [{ content: show('before', 72, 700) }] });
    keepTextIndex(document);
    expect((await shown(document, 1)).text).toBe('before');
    const stamp = new Stream(dictOf({}), memorySource(Buffer.from(show('after', 72, 700))));
    apply(document, () => document.update(document.page(1).ref, { Contents: document.add(stamp) }));
    dropTextIndex(document);
    expect((await findText(document, { pattern: 'after' })).matches).toHaveLength(1);
    expect((await shown(document, 1)).text).toBe('after');
  });

  test('leaves a runaway pattern to a thread where it can be cancelled', async () => {
    const document = documentOf({ pages: [{ content: show(`${'a'.repeat(60)}!`, 72, 700) }] });
    keepTextIndex(document);
    await shown(document, 1);
    let polls = 0;
    const cancelSoon = () => {
      if (++polls > 2) throw new Refusal('cancelled', 'Cancelled.');
    };
    const search = { pattern: '(a+)+$', regex: true, timeout: 1000 };
    await expect(findText(document, search, cancelSoon)).rejects.toThrow('Cancelled.');
  });
});

test('a search tells of its matches page by page, up to its limit', async () => {
  const heard = [];
  const { matches, complete } = await findText(
    documentOf({ pages: BOOK }),
    { pattern: 'example', limit: 5 },
    undefined,
    (found) => heard.push(found),
  );
  expect(heard.map((found) => found.map(({ page }) => page))).toEqual([[1, 1], [2, 2], [3]]);
  expect([heard.flat(), complete]).toEqual([matches, false]);
});

describe('a packed page', () => {
  test('has the words of the page that it was made from', async () => {
    const piece = fc.record({
      text: fc.string({ unit: fc.constantFrom(...'ab -'), maxLength: 12 }),
      at: fc.tuple(fc.integer({ min: -40, max: 200 }), fc.constantFrom(700, 703, 686, 900)),
      size: fc.constantFrom(7, 11),
      font: fc.constantFrom(1, 2, 3),
      state: fc.constantFrom('', '1 0 0 rg', '0.8 0.6 -0.6 0.8 500 -100 cm'),
    });
    const draw = ({ text, at, state, ...style }) => `q ${state} ${show(text, ...at, style)} Q\n`;
    const samples = fc.sample(fc.array(piece, { maxLength: 15 }), { numRuns: 60, seed: 1 });
    const document = documentOf({
      pages: samples.map((pieces) => ({ content: pieces.map(draw).join('') })),
    });
    const reader = await PageReader.open(textBytes(document));
    const view = (page) => [page.text, page.words(), page.quads({ start: 2, end: 30 })];
    for (const page of document.pages) {
      const packed = structuredClone(packPage(reader.typeset(page, AS_SEEN)));
      for (const options of [AS_SEEN, { ...AS_SEEN, keepHyphens: true }]) {
        const direct = reader.read(page, options);
        expect(view(unpackPage(page.number, packed, options))).toEqual(view(direct));
      }
    }
    reader.close();
  });

  test('may have more glyphs than 16 bits can count', async () => {
    const rows = times(200, (row) =>
      show(`${'ab '.repeat(90)}row${row}`, 9, 700 - 3 * row, { size: 2 }),
    );
    const page = await shown(documentOf({ pages: [{ content: rows.join('') }] }), 1);
    const [quad] = page.quads({ start: page.text.indexOf('row199'), end: Infinity });
    expect(quad[5]).toBeCloseTo(700 - 3 * 199 - 0.5, 0);
  });

  test('is the same text whether or not it had to be split into words', () => {
    const texts = fc.string({ unit: fc.constantFrom(...'aab-  \n\xa0\xadﬁ') });
    const choices = [{}, { keepHyphens: true }, { keepSpaces: true }, { breakAt: '-' }];
    let verbatim = 0;
    fc.assert(
      fc.property(texts, fc.constantFrom(...choices), (source, options) => {
        const { text, tokens, offsets, isVerbatim } = new JoinedWords(source, options);
        verbatim += Number(isVerbatim && source.length > 2);
        const words = tokens.map((token) => token.text);
        expect(offsets.map((at, index) => text.substr(at, words[index].length))).toEqual(words);
        expect(text).toHaveLength((offsets.at(-1) ?? 0) + (words.at(-1)?.length ?? 0));
      }),
      { numRuns: 1000 },
    );
    expect(verbatim).toBeGreaterThan(20);
  });

  test('traces each character of its words to the typescript', () => {
    fc.assert(
      fc.property(fc.string({ unit: fc.constantFrom(...'ab- \n\xadﬁ😀') }), (source) => {
        const { summary, tokens, offsets } = new JoinedWords(source, {});
        const { origins } = new JoinedWords(source, {}, summary);
        tokens.forEach((token, index) => {
          const own = origins.slice(offsets[index], offsets[index] + token.text.length);
          expect([...own]).toEqual(new Splitter().origins(source, token));
        });
      }),
    );
  });
});

test("PDFium lets go of a scan's images as its pages are read", async () => {
  const entries =
    '/Subtype /Image /Width 2000 /Height 1000 /BitsPerComponent 8 /ColorSpace /DeviceGray';
  const image = stream('x'.repeat(2e6), entries);
  const document = documentOf({
    pages: times(40, (index) => ({
      content: `/I Do ${show(`page${index + 1}`, 72, 700)}`,
      resources: `/XObject << /I ${index + 4} 0 R >>`,
    })),
    objects: Object.fromEntries(times(40, (index) => [index + 4, image])),
  });
  const reader = await PageReader.open(textBytes(document));
  const pdfium = await Pdfium.load();
  const before = pdfium.view.byteLength;
  for (const page of document.pages) expect(reader.read(page).text).toBe(`page${page.number}`);
  expect(pdfium.view.byteLength - before).toBeLessThan(30e6);
  reader.close();
});

test('a page that could not be read is refused, and never taken as blank', async () => {
  const document = documentOf({ pages: BOOK });
  const bytes = textBytes(document);
  let changed = false;
  const read = (position, length) => {
    if (changed) throw new Refusal('changed', 'It has changed.');
    return bytes.read(position, length);
  };
  const reader = await PageReader.open({ size: bytes.size, read });
  changed = true;
  expect(() => reader.read(document.page(20))).toThrow('It has changed.');
  changed = false;
  expect(() => reader.read(document.page(20))).toThrow('It has changed.');
  reader.close();
});

test("a page's lines cross between threads unchanged", async () => {
  const content = [
    show('Plain words', 72, 700),
    'BT /F1 12 Tf 72 680 Td (E = mc) Tj /F1 7 Tf 4 Ts (2) Tj /F1 12 Tf 0 Ts 1 0 0 rg ( in red) Tj ET',
    show('Left', 72, 660),
    show('right', 400, 660),
  ].join('\n');
  const document = documentOf({ pages: [{ content }] });
  const reader = await PageReader.open(textBytes(document));
  const read = linesOf(reader.read(document.page(1)));
  reader.close();
  expect(read.map(({ spans, tabs, wording }) => [spans.length, tabs.length, wording])).toEqual([
    [1, 0, undefined],
    [3, 0, 'E = mc2 in red'],
    [1, 1, undefined],
  ]);
  const unpacked = unpackLines(structuredClone(packLines(1, read)));
  expect(unpacked.map((line) => altered(line, {}))).toEqual(
    read.map((line) => ({ ...line, evenness: expect.closeTo(line.evenness, 6) })),
  );
});
