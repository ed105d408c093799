// Opens and saves with the product's own code, in this process.
import { memorySource } from '../../main/files/source.ts';
import { exportLinks } from '../../main/links/export.ts';
import { PdfDocument } from '../../main/pdf/document.ts';
import { PdfFile } from '../../main/pdf/pdf-file.ts';
import { makePdf } from './make-pdf.js';

export const openBytes = (bytes, password) => new PdfDocument(memorySource(bytes), password);
export const documentOf = (spec) => openBytes(makePdf(spec));

export const apply = (document, command, options = {}) =>
  document.edit(() => command(document, options)).result;

let saves = 0;

/** Runs `[command, options]` edits on a PDF, and returns the path of the saved result. */
export function edited(folder, bytes, ...edits) {
  return PdfFile.using(folder.write(`in-${++saves}.pdf`, bytes), {}, (file) => {
    for (const [command, options] of edits) apply(file.document, command, options);
    file.save(folder.path(`out-${saves}.pdf`));
    return file.path;
  });
}

export const records = (document, format = 'text') => exportLinks(document, { format }).text;

/** The action fields of each record. */
export const actionsOf = (document) =>
  records(document)
    .replace('\ufeff', '')
    .split('\r\n')
    .slice(0, -1)
    .map((line) => line.split(',').slice(10).join(','));

/** The refusal that `work` throws. */
export function refusalOf(work) {
  try {
    work();
  } catch (error) {
    if (error.name !== 'Refusal') throw error;
    return error;
  }
  throw new Error('Nothing was refused.');
}
