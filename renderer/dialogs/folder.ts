import { customElement, state } from 'lit/decorators.js';
import type { FolderOutcome, FolderRun } from '../../main/workspace/folder/process.ts';
import { processFolder, type Control } from '../core/ipc.ts';
import { Query } from '../core/query.ts';
import { Dialog } from './dialog.ts';
import { TYPING_DELAY } from './edit-dialog.ts';
import { checkbox, pathField, row, select, textField } from './fields.ts';
import { INITIAL_SETTINGS, TASKS, type TaskId, type TaskSettings } from './folder-tasks.ts';
import { forecastView, previewView, tableView } from './outcome.ts';

interface Values {
  readonly folder: string;
  readonly task: TaskId;
  readonly settings: TaskSettings;
  readonly output: string;
  readonly inPlace: boolean;
  readonly password: string;
}

const STATUS = { done: 'Done', problems: 'Has errors', failed: 'Failed', cancelled: 'Cancelled' };

@customElement('lw-folder')
export class FolderDialog extends Dialog<Values> {
  readonly heading = 'Process Folder';
  protected override readonly wide = true;
  protected values: Values = {
    folder: '',
    task: 'check',
    settings: INITIAL_SETTINGS,
    output: '',
    inPlace: false,
    password: '',
  };
  @state() private files: FolderOutcome['files'] = [];

  private readonly count = new Query(this, {
    args: () => (this.idle && this.values.folder.trim() ? this.values.folder : null),
    run: (folder, control) =>
      processFolder({ folder, job: TASKS.check.job(INITIAL_SETTINGS), preview: true }, control),
    delay: TYPING_DELAY,
  });

  protected body() {
    const task = TASKS[this.values.task];
    const tasks = (Object.keys(TASKS) as TaskId[]).map((id) => [id, TASKS[id].label] as const);
    const inPlace =
      task.writes === 'exports' ? 'Write each export beside its PDF' : 'Edit the files in place';
    return [
      pathField('Folder', this.bind('folder'), { mode: 'folder', title: 'Folder To Process' }),
      row(
        select('Command', this.bind('task'), tasks),
        textField('Password, if files need one', this.bind('password'), { type: 'password' }),
      ),
      task.fields(this.bind('settings')),
      task.writes &&
        checkbox(
          inPlace,
          this.bind('inPlace'),
          task.writes === 'pdfs' ? 'This cannot be undone here.' : undefined,
        ),
      task.writes && !this.values.inPlace
        ? pathField(
            'Output folder',
            this.bind('output'),
            { mode: 'folder', title: 'Output Folder' },
            'Choose...',
          )
        : undefined,
      previewView(this.count, ({ summary }) => forecastView(summary), this.error),
    ];
  }

  protected override details() {
    const { length } = this.values.folder.trim();
    const rows = this.files.map(({ file, status, message, notes }) => [
      file.slice(length).replace(/^[\\/]/, ''),
      STATUS[status],
      [message, ...notes].join(' '),
    ]);
    return tableView('The result for each file', ['File', 'Status', 'Result'], rows);
  }

  protected async submit(control: Control) {
    const { folder, settings, output, inPlace, password } = this.values;
    const task = TASKS[this.values.task];
    const place = task.writes && (inPlace ? { inPlace } : { output });
    const run: FolderRun = {
      folder,
      job: task.job(settings),
      password: password || undefined,
      ...place,
    };
    const { files, summary } = await processFolder(run, control);
    // What needs attention comes first.
    this.files = files.toSorted(
      (a, b) => Number(a.status === 'done') - Number(b.status === 'done'),
    );
    this.foundErrors = files.some(({ status }) => status !== 'done');
    return summary;
  }
}
