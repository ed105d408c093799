import { Option, type Command } from 'commander';
import type { PdfFile } from '../pdf/pdf-file.ts';
import type { Report } from '../workspace/edit-command.ts';
import type { InputFlags } from './input.ts';
import { print, printJson, tellSummary } from './output.ts';

export interface ExportFlags<Format> extends InputFlags {
  readonly output?: string;
  readonly format?: Format;
}

export function withExportOptions(command: Command, formats: readonly string[]): Command {
  const format = new Option('--format <format>', "by default text, or what the file's ending says");
  return command
    .option('-o, --output <file>', 'write here instead of to standard output')
    .addOption(format.choices(formats));
}

/** Without a file, the export itself is the result that --json asks for. */
export function chosenFormat<Format extends string>(
  { format, json, output }: ExportFlags<Format>,
  byEnding: (path?: string) => Format,
): Format | 'json' {
  return format ?? (json && output === undefined ? 'json' : byEnding(output));
}

export function deliver(
  file: PdfFile,
  { output, json }: ExportFlags<unknown>,
  { text, report }: { text: string; report: Report },
): void {
  if (output === undefined) print(text);
  else file.writeExport(output, text);
  if (json && output !== undefined) printJson(report);
  else tellSummary(report.summary);
}
