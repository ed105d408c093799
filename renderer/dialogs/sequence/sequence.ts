import { html } from 'lit';
import { customElement, state } from 'lit/decorators.js';
import { runsInPasses } from '../../../main/base/passes.ts';
import type { Summary } from '../../../main/base/wording.ts';
import type { Form } from '../../../main/commands/forms.ts';
import type { Step } from '../../../main/commands/step.ts';
import { preview } from '../../core/commands.ts';
import { ask, askApp, type Control } from '../../core/ipc.ts';
import { store } from '../../core/store.ts';
import { fileNameOf } from '../../core/text.ts';
import { button } from '../../core/widgets.ts';
import { optionsFrom } from '../declared-fields.ts';
import { Dialog } from '../dialog.ts';
import { edit } from '../editing.ts';
import { row, select } from '../fields.ts';
import { outcomesView } from '../folder-result.ts';
import {
  checkOf,
  editedIn,
  folderField,
  folderRun,
  NO_FOLDER,
  passwordField,
  resultFields,
  type Effects,
  type FolderSettings,
} from '../folder-run.ts';
import { forecastView, tableView } from '../outcome.ts';
import { joins, passFields, runPasses } from './in-passes.ts';
import { newStep, type DraftStep } from './steps.ts';

interface Choices {
  readonly steps: readonly DraftStep[];
  /** The file that the steps were last read from or saved in. */
  readonly path?: string;
  readonly onFolder: boolean;
  readonly settings: FolderSettings;
}

const SEQUENCE_FILES = [{ name: 'Sequences', extensions: ['json'] }];

/** Each dialog opens as it was left, so that closing it loses no step. */
const last = new Map<string, Choices>();

@customElement('lw-sequence')
export class SequenceDialog extends Dialog<Choices> {
  readonly heading: string = 'Run Sequence';
  protected override readonly wide = true;
  protected values: Choices;
  private readonly forms: readonly Form[];
  /** A dry run, which holds only for the choices that it was made with. */
  @state() private tried: { readonly of: Choices; readonly view: unknown } | undefined;
  @state() private result: unknown;

  /**
   * @param memory The name under which its choices are kept.
   * @param ready The steps to begin with, which are meant for a folder.
   */
  constructor(
    forms: readonly Form[],
    private readonly memory = '',
    ready?: readonly Step[],
  ) {
    super();
    this.forms = forms.filter(({ isStep }) => isStep);
    const earlier = last.get(memory);
    const steps =
      earlier?.steps ?? (ready ? this.drafted(ready) : [newStep(this.formNamed('generateLinks'))]);
    const onFolder = !store.state.info || (earlier?.onFolder ?? ready !== undefined);
    const settings = { ...(earlier?.settings ?? NO_FOLDER), password: '' };
    this.values = { steps, path: earlier?.path, onFolder, settings };
  }

  protected override get okLabel() {
    return 'Run';
  }

  protected override updated(): void {
    last.set(this.memory, this.values);
  }

  private formNamed(name: string): Form {
    return this.forms.find((form) => form.name === name) as Form;
  }

  private get options() {
    const steps = this.values.steps.map(({ form, values, ...timing }) => ({
      command: form.name,
      options: optionsFrom(form, values),
      ...timing,
    }));
    return { steps };
  }

  private get effects(): Effects {
    const forms = this.values.steps.map(({ form }) => form);
    const kind = forms.every((form) => form.kind === 'list') ? 'list' : 'edit';
    return { kind, checks: forms.some(({ checks }) => checks) };
  }

  private choose(mode: 'open' | 'save') {
    const title = mode === 'open' ? 'Open Sequence' : 'Save Sequence';
    return askApp('choosePath', { mode, title, path: this.values.path, filters: SEQUENCE_FILES });
  }

  private drafted(steps: readonly Step[]): DraftStep[] {
    return steps.map(({ command, options, ...timing }) => {
      // Which fields apply, and so which options are kept, can depend on one that the file omits.
      const { form, values } = newStep(this.formNamed(command));
      return { ...timing, form, values: { ...values, ...options } };
    });
  }

  protected load(steps: readonly Step[], path: string | undefined): void {
    this.change({ steps: this.drafted(steps), path });
  }

  private async open(control: Control): Promise<void> {
    const path = await this.choose('open');
    if (path) this.load(await ask('openSequence', path, control), path);
  }

  private async save(control: Control): Promise<void> {
    const path = await this.choose('save');
    if (!path) return;
    const summary = await ask('saveSequence', { path, ...this.options }, control);
    this.change({ path });
    this.tried = {
      of: this.values,
      view: forecastView({ ...summary, forecast: summary.headline }),
    };
  }

  private async tryOut(control: Control): Promise<void> {
    const { summary, view } = await this.perform(true, control);
    this.tried = { of: this.values, view: [forecastView(summary), view] };
  }

  private async perform(
    dry: boolean,
    control: Control,
  ): Promise<{ summary: Summary; view: unknown; failed: boolean }> {
    const { onFolder, settings } = this.values;
    const name = 'runSequence';
    if (onFolder && runsInPasses(this.options.steps))
      return runPasses(settings, this.options.steps, control);
    if (onFolder) {
      const place = folderRun(settings, dry ? { kind: 'list', checks: false } : this.effects);
      const { files, summary } = await ask(
        'processFolder',
        { name, options: this.options, ...place },
        control,
      );
      const failed = files.some(({ status }) => status !== 'done');
      const checking = this.values.steps.findLast(({ form }) => form.checks);
      const view = outcomesView({
        folder: settings.folder,
        files,
        check: checking && checkOf(checking.values),
        output: dry ? undefined : editedIn(settings, this.effects),
      });
      return { summary, failed, view };
    }
    const { summary, checked } = await (dry ? preview : edit)(name, this.options, control);
    const findings = checked?.findings ?? [];
    const rows = findings.map(({ page, severity, message, text }) => [
      page ?? '',
      severity,
      message,
      text,
    ]);
    const view = tableView('What the last check found', ['Page', 'Kind', 'Problem', 'Text'], rows);
    return { summary, view, failed: findings.some(({ severity }) => severity === 'error') };
  }

  private action(label: string, work: (control: Control) => Promise<void>) {
    return button(label, () => void this.attempt(work));
  }

  /** @param unsaved What the steps are called while they are in no file. */
  protected stepsView(unsaved: string) {
    const { path } = this.values;
    return [
      row(
        html`<strong class="field">${path ? fileNameOf(path) : unsaved}</strong>`,
        this.action('Open Sequence...', (control) => this.open(control)),
        this.action('Save Sequence...', (control) => this.save(control)),
      ),
      html`<lw-steps .forms=${this.forms} .steps=${this.bind('steps')}></lw-steps>`,
    ];
  }

  protected targetView() {
    const { onFolder } = this.values;
    const { steps } = this.options;
    const settings = this.bind('settings');
    const mayRunHere = store.state.info && !(onFolder && joins(steps));
    const here = mayRunHere ? [[false, 'This document, as one undo step'] as const] : [];
    const runOn = select('Run on', this.bind('onFolder'), [
      ...here,
      [true, 'Every PDF in a folder'],
    ]);
    // A preview of a run in passes would be the run itself, and take as long.
    if (onFolder && runsInPasses(steps))
      return [
        passFields(settings, steps),
        row(mayRunHere ? runOn : undefined, passwordField(settings)),
      ];
    return [
      row(
        runOn,
        onFolder ? passwordField(settings) : undefined,
        this.action('Preview', (control) => this.tryOut(control)),
      ),
      onFolder ? [folderField(settings), resultFields(settings, this.effects)] : undefined,
    ];
  }

  protected triedView() {
    return this.tried?.of === this.values ? this.tried.view : undefined;
  }

  protected body(): unknown {
    return [this.stepsView('A new sequence'), this.targetView(), this.triedView()];
  }

  protected override details() {
    return this.result;
  }

  protected async submit(control: Control) {
    const { summary, view, failed } = await this.perform(false, control);
    [this.result, this.foundErrors] = [view, failed];
    return summary;
  }
}
