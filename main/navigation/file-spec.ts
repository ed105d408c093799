// File specifications (ISO 32000-1, 7.11).
import type { PdfDocument } from '../pdf/document.ts';
import { dictOf, PdfString, type PdfValue } from '../pdf/objects.ts';
import { compactString, inDocEncoding, inUtf8, isPrintableAscii } from '../pdf/text-strings.ts';

const PATH_KEYS = ['UF', 'F', 'Unix', 'DOS', 'Mac'];

export function readPath(document: PdfDocument, spec: PdfValue | undefined): string | undefined {
  const dict = document.dict(spec);
  if (!dict) return document.text(spec);
  const paths = PATH_KEYS.map((key) => document.text(dict.get(key)));
  return paths.find(Boolean) ?? paths.find((path) => path !== undefined);
}

export function fileSpec(path: string): PdfValue {
  if (isPrintableAscii(path)) return new PdfString(path);
  const forOldReaders = new PdfString(inDocEncoding(path) ?? inUtf8(path));
  return dictOf({ Type: 'Filespec', F: forOldReaders, UF: compactString(path) });
}
