import { Option, type Command } from 'commander';
import {
  BOOKMARK_FORMATS,
  bookmarkFormatFor,
  exportBookmarks,
  type BookmarkFormat,
} from '../../bookmarks/export.ts';
import { findBookmarks } from '../../bookmarks/list.ts';
import { describeAction } from '../../navigation/action.ts';
import type { Zoom } from '../../navigation/view.ts';
import { editingCommand, runEdit, type EditFlags } from '../editing.ts';
import { chosenFormat, exportCommand, runExport, type ExportFlags } from '../exporting.ts';
import { readingCommand, withPdf, type InputFlags } from '../input.ts';
import { chosenSource, pagesOption, timeoutOption, zoomOption } from '../options.ts';
import { printJson, printRows } from '../output.ts';
import { pairs, wholeNumber } from '../values.ts';

interface GenerateFlags extends EditFlags {
  readonly headings?: true;
  readonly contents?: true;
  readonly rules?: string;
  readonly append?: true;
  readonly level?: Record<number, number>;
  readonly depth?: number;
  readonly timeout: number;
}

const appendOption = () =>
  new Option('--append', 'add after the bookmarks that are there, instead of replacing them');
const depthOption = () =>
  new Option('--depth <levels>', 'go no deeper than this').argParser(wholeNumber(1));

export function addBookmarkCommands(program: Command): void {
  const bookmarks = program
    .command('bookmarks')
    .description('export, import, delete, generate and change bookmarks');

  exportCommand(bookmarks, 'write the bookmarks to a file', BOOKMARK_FORMATS).action(
    (input: string, flags: ExportFlags<BookmarkFormat>) => {
      const options = { format: chosenFormat(flags, bookmarkFormatFor) };
      return runExport(input, flags, { name: 'exportBookmarks', options }, (document) =>
        exportBookmarks(document, options),
      );
    },
  );

  editingCommand(bookmarks, 'import', 'create bookmarks from a file')
    .argument('<file>', 'indented text, JSON, or the format of pdftk or cpdf')
    .addOption(appendOption())
    .option('--offset <pages>', 'add this to every page number', wholeNumber())
    .action((input: string, path: string, flags: EditFlags & { append?: true; offset?: number }) =>
      runEdit(input, flags, {
        name: 'importBookmarks',
        options: { path, append: flags.append, offset: flags.offset },
      }),
    );

  editingCommand(bookmarks, 'delete', 'delete all bookmarks').action(
    (input: string, flags: EditFlags) =>
      runEdit(input, flags, { name: 'deleteBookmarks', options: {} }),
  );

  editingCommand(bookmarks, 'generate', 'make bookmarks from the text')
    .option('--headings', 'from headings, found by font, size and numbering')
    .option('--contents', 'from a printed table of contents')
    .option('--rules <file>', 'from the matches of the rules in a file')
    .option(
      '--level <style=level>',
      "correct a heading style's level; 0 leaves it out, and --dry-run lists the styles",
      pairs(/^[1-9]\d*$/, wholeNumber(0), '3=2'),
    )
    .addOption(depthOption())
    .addOption(appendOption())
    .addOption(pagesOption('look only on these pages'))
    .addOption(timeoutOption())
    .action((input: string, flags: GenerateFlags) => {
      const { pages, rules: path, level: levels, depth, append, timeout } = flags;
      const source = chosenSource(flags, ['headings', 'contents', 'rules']);
      return runEdit(input, flags, {
        name: 'generateBookmarks',
        options: { source, pages, path, levels, depth, append, timeout },
      });
    });

  editingCommand(bookmarks, 'zoom', 'set the zoom of all bookmarks')
    .addOption(zoomOption().makeOptionMandatory())
    .action((input: string, flags: EditFlags & { zoom: Zoom }) =>
      runEdit(input, flags, { name: 'setBookmarkZoom', options: { zoom: flags.zoom } }),
    );

  editingCommand(bookmarks, 'shift', 'move the target pages of bookmarks')
    .requiredOption('--offset <pages>', 'how far; negative for backwards', wholeNumber())
    .addOption(pagesOption('only the bookmarks that lead to these pages'))
    .action((input: string, flags: EditFlags & { offset: number }) =>
      runEdit(input, flags, {
        name: 'shiftBookmarks',
        options: { offset: flags.offset, pages: flags.pages },
      }),
    );

  editingCommand(bookmarks, 'expand', 'open and close bookmarks so that some levels show')
    .requiredOption('--level <levels>', 'how many levels show', wholeNumber(1))
    .action((input: string, flags: EditFlags & { level: number }) =>
      runEdit(input, flags, { name: 'openBookmarks', options: { open: flags.level } }),
    );

  readingCommand(bookmarks, 'find', 'list the bookmarks whose title holds a text')
    .argument('<text>', 'matched in any letter case')
    .addOption(depthOption())
    .action((input: string, text: string, flags: InputFlags & { depth?: number }) =>
      withPdf(input, flags, ({ document }) => {
        const found = findBookmarks(document, text, flags.depth);
        if (flags.json)
          printJson({
            bookmarks: found.map(({ title, level, page, action }) => ({
              title,
              level,
              page,
              action,
            })),
          });
        else
          printRows(
            found.map(({ level, title, action }) => [level, title, describeAction(action)]),
          );
      }),
    );
}
