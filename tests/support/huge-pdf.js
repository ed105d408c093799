import { closeSync, openSync, writeSync } from 'node:fs';
import { web } from './make-pdf.js';

/** A one-page PDF with one link, behind a stream of `size` zeros that takes no room on the disk. */
export function hugePdf(path, size) {
  const descriptor = openSync(path, 'w');
  let position = 0;
  const write = (text) => (position += writeSync(descriptor, text, position));
  const offsets = [];
  const object = (body) => {
    write(`${offsets.push(position)} 0 obj\n${body}`);
  };
  write('%PDF-1.7\n');
  object(`<< /Length ${size} >>\nstream\n`);
  position += size;
  write('\nendstream\nendobj\n');
  object('<< /Type /Catalog /Pages 3 0 R /Ballast 1 0 R >>\nendobj\n');
  object('<< /Type /Pages /Kids [4 0 R] /Count 1 >>\nendobj\n');
  object(
    '<< /Type /Page /Parent 3 0 R /MediaBox [0 0 612 792] /Resources << >> /Annots [5 0 R] >>\nendobj\n',
  );
  object(`${web('https://example.org/far')}\nendobj\n`);
  const rows = offsets.map((offset) => `${String(offset).padStart(10, '0')} 00000 n \n`).join('');
  write(
    `xref\n0 6\n0000000000 65535 f \n${rows}trailer\n<< /Size 6 /Root 2 0 R >>\nstartxref\n${position}\n%%EOF\n`,
  );
  closeSync(descriptor);
  return path;
}
