import { Option, type Command } from 'commander';
import { counted } from '../../files/wording.ts';
import { selectPages } from '../../pdf/page-range.ts';
import type { Search } from '../../text/search.ts';
import type { WordListOptions } from '../../text/tasks.ts';
import { readingCommand, withPdf, type InputFlags } from '../input.ts';
import { pagesOption, timeoutOption } from '../options.ts';
import { printFlowing, printJson, printRows, tell } from '../output.ts';
import { pairs } from '../values.ts';

type WordFlags = InputFlags & WordListOptions & { readonly expand?: Record<string, string> };

export function addTextCommands(program: Command): void {
  const text = program.command('text').description('list the words of a PDF, and search them');

  readingCommand(text, 'words', 'list each word with its page and its place')
    .addOption(pagesOption())
    .addOption(
      new Option('--order <order>', 'as the page draws them, or by their places')
        .choices(['content', 'xy'])
        .default('content'),
    )
    .option('--visible-only', 'leave out the text of layers that are off')
    .option('--keep-ligatures', 'leave ligatures as single characters')
    .option('--keep-hyphens', 'leave a word that is hyphenated over two lines as two')
    .option('--keep-spaces', 'give each word the spaces that follow it')
    .option('--trust-no-break-spaces', 'let a no-break space hold words together')
    .option('--keep-overprinted', 'keep each copy of text that is printed over itself')
    .option('--close-up', 'pass over spaces that take no room')
    .option('--break-at <characters>', 'make each of these characters a word of its own')
    .option(
      '--expand <character=text>',
      'replace a character, as in ß=ss',
      pairs(/^.$/u, String, 'ß=ss'),
    )
    .action((input: string, flags: WordFlags) =>
      withPdf(input, flags, async ({ document }) => {
        const { withWordFinder } = await import('../../text/word-finder.ts');
        const pages = selectPages(document, flags.pages);
        const [start, between, end] = flags.json ? ['[\n', ',\n', '\n]\n'] : ['', '\n', '\n'];
        await withWordFinder(document, undefined, async (finder) => {
          let started = false;
          for await (const { value } of finder.read(
            'wordList',
            { ...flags, expansions: flags.expand },
            pages,
          )) {
            if (value === '') continue;
            await printFlowing((started ? between : start) + value);
            started = true;
          }
          await printFlowing(started ? end : flags.json ? '[]\n' : '');
          finder.ocrNotes(pages).forEach(tell);
        });
      }),
    );

  readingCommand(text, 'find', 'list the places where a text or a pattern stands')
    .argument('<pattern>', 'the text to find')
    .option('--regex', 'the text is a regular expression')
    .option('--match-case', 'mind letter case')
    .option('--whole-word', 'match only whole words')
    .option('--within-lines', 'do not match across the end of a line')
    .addOption(pagesOption())
    .addOption(timeoutOption())
    .action((input: string, pattern: string, flags: InputFlags & Omit<Search, 'pattern'>) =>
      withPdf(input, flags, async ({ document }) => {
        const { findText } = await import('../../text/find.ts');
        const { matches, notes } = await findText(document, { ...flags, pattern });
        if (flags.json) printJson(matches.map(({ lineRects, ...match }) => match));
        else
          printRows(
            matches.map(({ page, before, text: found, after }) => [
              page,
              found,
              before + found + after,
            ]),
          );
        [`Found ${counted(matches.length, 'match', 'matches')}.`, ...notes].forEach(tell);
      }),
    );
}
