import { Option, type Command } from 'commander';
import { Refusal } from '../files/errors.ts';
import { isSameFile } from '../files/stamp.ts';
import type { SaveOptions } from '../workspace/apply-and-save.ts';
import type { EditRequest } from '../workspace/edits/index.ts';
import { readingCommand, withPdf, type InputFlags } from './input.ts';
import { printJson, tell, tellSummary } from './output.ts';

export interface EditFlags extends InputFlags, SaveOptions {
  readonly inPlace?: boolean;
  readonly dryRun?: boolean;
}

export function withSaveOptions(command: Command): Command {
  return command
    .option('-o, --output <path>', 'write the result here')
    .addOption(new Option('--in-place', 'replace the input with the result').conflicts('output'))
    .option('--dry-run', 'say what would be done, and write nothing')
    .option('--rewrite', 'write a clean copy, without earlier revisions or unreachable objects')
    .option('--force', 'go ahead even where that breaks a signature or a certification');
}

/** A subcommand that changes a PDF. */
export function editingCommand(parent: Command, name: string, description: string): Command {
  return withSaveOptions(readingCommand(parent, name, description, ['<pdf>', 'the PDF to change']));
}

/** Where the result goes, or undefined in a dry run. */
export function outputFor(input: string, flags: EditFlags): string | undefined {
  if (flags.dryRun) return undefined;
  const output = flags.inPlace ? input : flags.output;
  if (!output)
    throw new Refusal('usage', 'Say where the result goes: -o, --in-place or --dry-run.');
  return output;
}

export async function runEdit(
  input: string,
  flags: EditFlags,
  request: EditRequest,
): Promise<void> {
  const output = outputFor(input, flags);
  if (output && 'path' in request.options && isSameFile(output, request.options.path)) {
    throw new Refusal(
      'unwritable',
      `${output} is the file being read. Choose another name for the PDF.`,
    );
  }
  // Loaded late, so that a command that only reads starts sooner.
  const { applyAndSave } = await import('../workspace/apply-and-save.ts');
  const report = await withPdf(input, flags, (file) =>
    applyAndSave(file, request, { ...flags, output }),
  );
  if (flags.json) printJson({ ...report, output: output ?? null });
  else tellSummary(report.summary, output === undefined);
  if (output === undefined) tell('This was a dry run: nothing was written.');
}
