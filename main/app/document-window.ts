import { basename } from 'node:path';
import { BrowserWindow, dialog, nativeTheme } from 'electron';
import type { CommandContext } from '../../preload/commands.ts';
import { CHANNELS, type AppEvent } from '../../preload/contract.ts';
import { shippedFile } from '../files/shipped.ts';
import { WorkspaceClient } from '../workspace/client.ts';
import type { Outcome, Payload } from '../workspace/protocol.ts';
import type { DocumentState } from '../workspace/workspace.ts';
import { PAGE_URL } from './security.ts';
import type { Settings } from './settings.ts';

/** One window, and the document that it shows if it has one. */
export class DocumentWindow {
  readonly window: BrowserWindow;
  readonly workspace: WorkspaceClient;
  /** The requests under way, by the ids that the page gave them. */
  readonly requests = new Map<number, AbortController>();
  context: CommandContext | undefined;
  /** The file that is being opened. */
  opening: string | undefined;
  /** Events wait here until the page listens. */
  private held: AppEvent[] | undefined = [];
  private shownPath: string | undefined;
  private askingToClose = false;

  constructor(
    private readonly settings: Settings,
    private readonly closeCancelled: () => void,
  ) {
    const [width, height] = settings.values.windowSize;
    this.window = new BrowserWindow({
      width,
      height,
      minWidth: 760,
      minHeight: 520,
      title: 'Linkwright',
      icon: shippedFile('../assets/icon.png'),
      backgroundColor: nativeTheme.shouldUseDarkColors ? '#1e2126' : '#f6f7f9',
      webPreferences: {
        preload: shippedFile('../preload/bridge.cjs'),
        sandbox: true,
        contextIsolation: true,
        spellcheck: false,
      },
    });
    this.workspace = new WorkspaceClient({
      stateChanged: (state) => this.showState(state),
      crashed: (message, recovered) => {
        if (!recovered) this.send({ type: 'closed' });
        this.send({ type: 'error', message });
      },
    });
    this.window.on('close', (event) => this.onClose(event));
    this.window.on('closed', () => {
      for (const request of this.requests.values()) request.abort();
      void this.workspace.close();
    });
    this.window.webContents.on('render-process-gone', (_, { reason }) => this.reload(reason));
    void this.window.loadURL(PAGE_URL);
  }

  get path(): string | undefined {
    return this.workspace.state?.path ?? this.opening;
  }

  async open(path: string, password?: string): Promise<Outcome<Payload>> {
    const name = basename(path);
    this.opening = path;
    this.send({ type: 'opening', name });
    const outcome = await this.workspace.open(path, password);
    this.opening = undefined;
    this.send({ type: outcome.ok ? 'opened' : 'closed' });
    if (outcome.ok || password !== undefined) return outcome;
    if (outcome.code === 'password') this.send({ type: 'needsPassword', path, name });
    else if (outcome.code !== 'cancelled') this.send({ type: 'error', message: outcome.message });
    return outcome;
  }

  send(event: AppEvent): void {
    if (this.held) this.held.push(event);
    else if (!this.window.isDestroyed()) this.window.webContents.send(CHANNELS.event, event);
  }

  pageIsListening(): void {
    const held = this.held ?? [];
    this.held = undefined;
    this.send({ type: 'preferences', preferences: this.settings.values });
    for (const event of held) this.send(event);
  }

  private showState(state: DocumentState): void {
    if (this.window.isDestroyed()) return;
    this.send({ type: 'state', state });
    this.window.setDocumentEdited(state.dirty);
    if (this.shownPath !== state.path) this.settings.addRecentFile(state.path);
    this.shownPath = state.path;
  }

  /** The document lives in its worker, so a page that dies takes no edit with it. */
  private reload(reason: string): void {
    if (reason === 'clean-exit' || this.window.isDestroyed() || this.held) return;
    const { state } = this.workspace;
    const message = `The window had to be drawn again (${reason}). No edit was lost.`;
    this.held = state ? [{ type: 'state', state }, { type: 'opened' }] : [];
    this.send({ type: 'error', message });
    this.window.webContents.reload();
  }

  private onClose(event: Electron.Event): void {
    if (!this.window.isMaximized() && !this.window.isFullScreen()) {
      this.settings.update({ windowSize: this.window.getSize() as [number, number] });
    }
    const { state } = this.workspace;
    if (!state?.dirty) return;
    event.preventDefault();
    if (this.askingToClose) return;
    this.askingToClose = true;
    void this.settleChanges(state.name).then((settled) => {
      this.askingToClose = false;
      if (settled) this.window.destroy();
      else this.closeCancelled();
    });
  }

  /** Asks what to do with unsaved edits. Returns whether the window may close. */
  private async settleChanges(name: string): Promise<boolean> {
    const { response } = await dialog.showMessageBox(this.window, {
      type: 'warning',
      message: `Save the changes to ${name}?`,
      detail: 'They are lost if you close it without saving.',
      buttons: ['Save', "Don't Save", 'Cancel'],
      defaultId: 0,
      cancelId: 2,
      noLink: true,
    });
    if (response !== 0) return response === 1;
    const saved = await this.workspace.call('save');
    if (!saved.ok) this.send({ type: 'error', message: saved.message });
    return saved.ok;
  }
}
