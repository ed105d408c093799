// The form and the result of a sequence that takes a folder as a whole.
import { isJoining } from '../../../main/base/passes.ts';
import type { Step } from '../../../main/commands/step.ts';
import { ask, askApp, type Control } from '../../core/ipc.ts';
import { button } from '../../core/widgets.ts';
import { reporting } from '../../core/work.ts';
import { REPORT_FILES } from '../check.ts';
import { PDF_FILES } from '../document/revisions.ts';
import { part, pathField, row, TEXT_FILES, textField, type Binding } from '../fields.ts';
import { folderField, placeFields, type FolderSettings } from '../folder-run.ts';
import { looseEndsView } from './loose-ends.ts';

export const joins = (steps: readonly Step[]) => steps.some(isJoining);

function documentsField({ value, set }: Binding<string>) {
  const choose = async (choice: Parameters<typeof askApp<'choosePath'>>[1]) =>
    set((await askApp('choosePath', choice)) ?? value);
  return row(
    textField('Folder, or a list of the documents', { value, set }),
    button('Folder...', () => reporting(choose({ mode: 'folder', title: 'Documents' }))),
    button('List...', () =>
      reporting(choose({ mode: 'open', title: 'List', filters: TEXT_FILES })),
    ),
  );
}

export function passFields(settings: Binding<FolderSettings>, steps: readonly Step[]) {
  const report = pathField(
    'Report (by default beside the result)',
    part(settings, 'report'),
    { mode: 'save', title: 'Report', filters: REPORT_FILES },
    'Save As...',
  );
  if (!joins(steps)) return [folderField(settings), placeFields(settings, 'edit'), report];
  return [
    documentsField(part(settings, 'folder')),
    pathField('Output file', part(settings, 'output'), {
      mode: 'save',
      title: 'Bundle',
      filters: PDF_FILES,
    }),
    report,
  ];
}

export async function runPasses(
  settings: FolderSettings,
  steps: readonly (Step & Required<Pick<Step, 'options'>>)[],
  control: Control,
) {
  const { folder: source, output, inPlace, report, password } = settings;
  const place = inPlace && !joins(steps) ? { inPlace } : { output };
  const run = {
    steps,
    source,
    ...place,
    report: report || undefined,
    password: password || undefined,
  };
  const { files, looseEnds = [], bundle, summary } = await ask('runPasses', run, control);
  const failed = files.some(({ status }) => status !== 'done');
  return { summary, failed, view: looseEndsView(looseEnds, bundle) };
}
