import type { EditName, EditOptions, EditResult } from '../../main/workspace/edits/index.ts';
import { PasswordDialog } from '../dialogs/document/password.ts';
import { ask, askApp, cancellation, hasCode, type Control } from './ipc.ts';
import { store } from './store.ts';
import { inStatusBar } from './work.ts';

/** Runs a request, asking the user for the owner password or for consent where it needs them. */
export async function pastProtection<T>(request: () => Promise<T>): Promise<T> {
  for (;;) {
    try {
      return await request();
    } catch (error) {
      if (hasCode(error, 'permission')) {
        const dialog = new PasswordDialog('Owner Password', error.message, (password) =>
          ask('unlock', password),
        );
        if (!(await dialog.show())) throw cancellation();
      } else if (hasCode(error, 'signed')) {
        const question = {
          message: 'Change this signed document?',
          detail: error.message,
          button: 'Continue',
        };
        if (!(await askApp('confirm', question))) throw cancellation();
        await ask('acceptWarning', error.message);
      } else throw error;
    }
  }
}

/** Changes the document, as one undo step. Without a dialog's control, the status bar shows it. */
export function edit<N extends EditName>(name: N, options: EditOptions<N>, control?: Control) {
  // Removing links changes the positions by which the others are selected.
  if (name === 'deleteLinks' || name === 'applyFixes') store.update({ selectedLinks: [] });
  const run = (watched: Control) => ask('edit', { name, options: { ...options } }, watched);
  const request = () => (control ? run(control) : inStatusBar('Working', run));
  return pastProtection(request) as Promise<EditResult<N>>;
}

/** What an edit would do. */
export function preview<N extends EditName>(name: N, options: EditOptions<N>, control?: Control) {
  return ask('preview', { name, options: { ...options } }, control) as Promise<EditResult<N>>;
}
