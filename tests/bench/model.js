// What the model of a document costs beyond reading its text, and how that grows.
import { run, succeed } from '../support/readers.js';
import { manuals } from './documents.js';
import { ours, printTable, race } from './measure.js';

const ROUNDS = 7;

export function modelCost(folder) {
  const [manual] = manuals();
  const rows = [600, 1200, 2415].map((pages) => {
    const [part, bare] = [folder.path('part.pdf'), folder.path('bare.pdf')];
    run('qpdf', ['--empty', '--pages', manual, `1-${pages}`, '--', part]);
    succeed('links', 'delete', part, '-o', bare, '--force');
    // All read every page. The search for addresses does least besides, and so is the harder measure.
    const [words, addresses, layout, model, references] = race(
      folder,
      {
        words: ours('text', 'words', bare),
        addresses: ours('links', 'generate', bare, '--urls', '--dry-run'),
        layout: ours('links', 'generate', bare, '--contents', '--dry-run'),
        model: ours('bookmarks', 'generate', bare, '--auto', '--dry-run'),
        references: ours('links', 'generate', bare, '--references', '--dry-run'),
      },
      ROUNDS,
    );
    return [words, addresses].map(({ name, seconds }) => [
      pages,
      name,
      seconds.toFixed(2),
      ...[layout, model, references].map(
        (each) => `${Math.round(100 * (each.seconds / seconds - 1))}%`,
      ),
    ]);
  });
  printTable(
    'The model of fullrefman.pdf',
    ['Pages', 'Reading', 'Seconds', 'Contents add', 'The model adds', 'With references'],
    rows.flat(),
  );
}
