import type { EditName, EditOptions, EditResult } from '../../main/workspace/edits/index.ts';
import { edit, preview } from '../core/editing.ts';
import type { Control } from '../core/ipc.ts';
import { Query } from '../core/query.ts';
import { Dialog } from './dialog.ts';
import { forecastView, previewView } from './outcome.ts';

export const TYPING_DELAY = 200;

/** A dialog for one edit. It shows a dry run of that edit as the form is filled in. */
export abstract class EditDialog<N extends EditName, Values extends object> extends Dialog<Values> {
  protected abstract readonly editName: N;

  protected abstract options(): EditOptions<N>;

  /** Null while the form has too little to preview. */
  protected previewOptions(): EditOptions<N> | null {
    return this.options();
  }

  protected readonly dryRun = new Query<EditOptions<N>, EditResult<N>>(this, {
    args: () => (this.idle ? this.previewOptions() : null),
    run: (options, control) => preview(this.editName, options, control),
    delay: TYPING_DELAY,
  });

  /** @param details Shown above the forecast. */
  protected forecast(details?: (result: EditResult<N>) => unknown) {
    return previewView(
      this.dryRun,
      (result) => [details?.(result), forecastView(result.summary)],
      this.error,
    );
  }

  protected async submit(control: Control) {
    return (await edit(this.editName, this.options(), control)).summary;
  }
}
