import { Option, type Command } from 'commander';
import { exportLinks, LINK_FORMATS, linkFormatFor, type LinkFormat } from '../../links/export.ts';
import type { ImportOptions } from '../../links/import.ts';
import { ACTION_TYPES, type ActionType } from '../../navigation/action.ts';
import { editingCommand, runEdit, type EditFlags } from '../editing.ts';
import { chosenFormat, deliver, withExportOptions, type ExportFlags } from '../exporting.ts';
import { pagesOption, readingCommand, withPdf } from '../input.ts';
import { actionTypes } from '../values.ts';

export function addLinkCommands(program: Command): void {
  const links = program
    .command('links')
    .description('export, import, delete, generate and change links');

  withExportOptions(readingCommand(links, 'export', 'write the links to a link file'), LINK_FORMATS)
    .addOption(pagesOption())
    .action((input: string, flags: ExportFlags<LinkFormat>) => {
      const options = { pages: flags.pages, format: chosenFormat(flags, linkFormatFor) };
      return withPdf(input, flags, (file) =>
        deliver(file, flags, exportLinks(file.document, options)),
      );
    });

  editingCommand(links, 'import', 'create or update links from a link file')
    .argument('<file>', 'the link file: text, CSV or JSON')
    .addOption(pagesOption("the pages to fill; the file's page 1 lands on the first"))
    .option('--keep-page-numbers', 'put each record on its own page, so that --pages only filters')
    .option('--shift-destinations', 'move the target pages by the same offset')
    .addOption(
      new Option('--existing <rule>', 'what to do where a link is already there')
        .choices(['skip', 'update'])
        .default('skip'),
    )
    .option('--skip-invalid', 'import the good records even if others are bad')
    .action((input: string, path: string, flags: EditFlags & Omit<ImportOptions, 'path'>) =>
      runEdit(input, flags, { name: 'importLinks', options: { ...flags, path } }),
    );

  editingCommand(links, 'delete', 'delete links, and leave other annotations alone')
    .addOption(pagesOption())
    .option('--type <types>', `only these action types: ${ACTION_TYPES.join(', ')}`, actionTypes)
    .action((input: string, flags: EditFlags & { type?: ActionType[] }) =>
      runEdit(input, flags, {
        name: 'deleteLinks',
        options: { pages: flags.pages, types: flags.type },
      }),
    );
}
