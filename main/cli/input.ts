import { Option, type Command } from 'commander';
import { PdfFile } from '../pdf/pdf-file.ts';
import { tell } from './output.ts';

export interface InputFlags {
  readonly password?: string;
  readonly json?: boolean;
  readonly pages?: string;
}

/** A subcommand that reads a PDF. */
export function readingCommand(
  parent: Command,
  name: string,
  description: string,
  argument: [name: string, description: string] = ['<pdf>', 'the PDF to read'],
): Command {
  const password = new Option('--password <password>', 'the user or owner password');
  return parent
    .command(name)
    .description(description)
    .argument(...argument)
    .addOption(password.env('LINKWRIGHT_PASSWORD'))
    .option('--json', 'print the result as JSON');
}

/** Opens a PDF for the length of `use`, and says afterwards what had to be repaired. */
export async function withPdf<T>(
  path: string,
  { password }: InputFlags,
  use: (file: PdfFile) => T | Promise<T>,
): Promise<T> {
  const file = PdfFile.open(path, { password });
  try {
    return await use(file);
  } finally {
    for (const message of file.document.store.repairs.messages) tell(`Repaired: ${message}`);
    file.close();
  }
}
