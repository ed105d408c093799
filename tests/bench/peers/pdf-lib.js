// Loads a PDF with plain pdf-lib, and saves it if given a second path.
import { readFileSync, writeFileSync } from 'node:fs';
import { PDFDocument } from 'pdf-lib';

const [input, output] = process.argv.slice(2);
const document = await PDFDocument.load(readFileSync(input));
if (output) writeFileSync(output, await document.save());
