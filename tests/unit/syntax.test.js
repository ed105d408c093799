import { deflateSync } from 'node:zlib';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { memorySource } from '../../main/files/source.ts';
import { dictOf, PdfString, Ref } from '../../main/pdf/objects.ts';
import { undoFilters } from '../../main/pdf/syntax/filters.ts';
import { parseAt, Parser } from '../../main/pdf/syntax/parser.ts';
import { serialize } from '../../main/pdf/syntax/serialize.ts';
import { compactString, decodeText, textString } from '../../main/pdf/text-strings.ts';
import { refusalOf } from '../support/documents.js';

const parse = (text) => new Parser(Buffer.from(text, 'latin1')).value();
const string = (bytes) => new PdfString(bytes);

test.each([
  ['[1 -2 +3 .5 -.25 4. --7 0.00-1]', [1, -2, 3, 0.5, -0.25, 4, -7, 0]],
  ['[1 0 R 2 3 4\n0\rR]', [new Ref(1), 2, 3, new Ref(4)]],
  ['/a#2fb#2F#20#zz', 'a/b/ #zz'],
  ['(a(b)c\\)\\101\\7\\q\\\r\nd\r\ne)', string('a(b)c)A\x07qd\ne')],
  ['<4 1 6>', string('A`')],
  ['<</A%note\n true/B null/C<</D[]>>>>', dictOf({ A: true, C: dictOf({ D: [] }) })],
  ['<< /A junk /B 1 ] /C 2 endobj', dictOf({ B: 1, C: 2 })],
])('parses %j', (text, expected) => expect(parse(text)).toEqual(expected));

const bytes = fc.uint8Array({ maxLength: 20 }).map((each) => Buffer.from(each).toString('latin1'));
const { value: values } = fc.letrec((tie) => ({
  value: fc.oneof(
    { maxDepth: 4 },
    fc.boolean(),
    fc.integer().map((each) => each / 1024 + 0),
    bytes,
    bytes.map(string),
    fc.tuple(fc.nat(), fc.nat(65535)).map(([number, generation]) => new Ref(number, generation)),
    fc.array(tie('value'), { maxLength: 5 }),
    fc.array(fc.tuple(bytes, tie('value')), { maxLength: 5 }).map((entries) => new Map(entries)),
  ),
}));

test('any object survives writing and reading, wherever the read buffer ends', () => {
  fc.assert(
    fc.property(values, fc.integer({ min: 3900, max: 4100 }), (value, padding) => {
      const source = memorySource(
        Buffer.from(`${' '.repeat(padding)}${serialize(value)} endobj${' '.repeat(5000)}`),
      );
      expect(parseAt(source, 0, (parser) => parser.value())).toEqual(value);
    }),
  );
});

test('numbers are written without exponents', () => {
  expect([1e-7, 1e21, 1e-30].map(serialize)).toEqual([
    '0.0000001',
    '1000000000000000000000.0',
    '0',
  ]);
});

test('a very long string is read, and endless nesting is refused', () => {
  expect(parse(`(${'x'.repeat(2e6)})`).bytes).toHaveLength(2e6);
  expect(refusalOf(() => parse('['.repeat(1e5))).message).toMatch(/nesting.*limit of 500/);
});

test.each([
  ['\xfe\xff\x00(\x7b\x2c\x00\x00', '(第'],
  ['\xff\xfeA\x00', 'A'],
  ['\xef\xbb\xbf\xc3\xa9', 'é'],
  ['\xc3\xa9', 'é'],
  ['\xe9\x80\xa0\x18\x9f\x9e', 'é•€˘\ufffdž'],
])('decodes the text %j', (stored, text) => expect(decodeText(stored)).toBe(text));

test('any text survives both of our encodings', () => {
  fc.assert(
    fc.property(
      fc.oneof(fc.string({ unit: 'grapheme' }), fc.string({ unit: fc.constantFrom(...'Ã©þÿ•a') })),
      (text) => {
        expect([textString, compactString].map((encode) => decodeText(encode(text).bytes))).toEqual(
          [text, text],
        );
      },
    ),
  );
});

test.each([
  ['ASCIIHexDecode', '48 69>', {}, 'Hi'],
  ['ASCII85Decode', '87cURDZ~>', {}, 'Hello'],
  ['RunLengthDecode', '\xfea\x01bc\x80', {}, 'aaabc'],
  ['LZWDecode', '\x80\x0b\x60\x50\x22\x0c\x0c\x85\x01', {}, '-----A---B'],
  [
    'FlateDecode',
    deflateSync(Buffer.of(1, 97, 1, 2, 2, 2, 3, 52, 1, 4, 2, 1)),
    { Predictor: 15, Columns: 2 },
    'abcdeegh',
  ],
  ['FlateDecode', deflateSync(Buffer.of(97, 1, 1)), { Predictor: 2, Columns: 3 }, 'abc'],
])('undoes %s', (name, data, parameters, expected) => {
  expect(
    undoFilters(Buffer.from(data, 'latin1'), [{ name, parameters: dictOf(parameters) }]).toString(),
  ).toBe(expected);
});

test('a stream that inflates past the limit is refused', () => {
  const bomb = deflateSync(Buffer.alloc(257 << 20), { level: 1 });
  expect(
    refusalOf(() => undoFilters(bomb, [{ name: 'FlateDecode', parameters: new Map() }])).message,
  ).toMatch(/limit of 256 MB/);
});
