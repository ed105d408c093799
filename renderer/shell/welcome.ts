import { html } from 'lit';
import { askApp } from '../core/ipc.ts';
import { store } from '../core/store.ts';
import { fileNameOf } from '../core/text.ts';
import { button, progressBar } from '../core/widgets.ts';
import { reporting } from '../core/work.ts';
import { runCommand } from './commands.ts';

function recentFile(path: string) {
  return html`<li>
    <button @click=${() => reporting(askApp('open', { path }))}>
      <strong>${fileNameOf(path)}</strong><span class="muted">${path}</span>
    </button>
  </li>`;
}

export function welcome() {
  const { opening, preferences } = store.state;
  if (opening)
    return html`<main class="welcome">
      ${progressBar(`Opening ${opening}`, undefined, () => reporting(askApp('stopOpening')))}
    </main>`;
  const recent = preferences?.recentFiles ?? [];
  return html`<main class="welcome">
    <img src="icon.svg" alt="" width="88" height="88" />
    <h1>Linkwright</h1>
    <p class="muted">
      Export, import, edit, generate and check the links and bookmarks of PDF files.
    </p>
    <div class="row">
      <button class="primary" @click=${() => runCommand('open')}>Open...</button>
      ${button('Open The Sample', () => runCommand('openSample'))}
      ${button('Process Folder...', () => runCommand('processFolder'))}
    </div>
    <p class="muted">Or drop a PDF on this window.</p>
    ${
      recent.length > 0
        ? html`<section>
            <h2>Recent files</h2>
            <ul>
              ${recent.map(recentFile)}
            </ul>
          </section>`
        : undefined
    }
  </main>`;
}
