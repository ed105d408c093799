import { join } from 'node:path';
import { app, Menu, nativeTheme, type WebContents } from 'electron';
import { isSameFile } from '../files/stamp.ts';
import type { Destination } from '../navigation/action.ts';
import { DocumentWindow } from './document-window.ts';
import { menuTemplate } from './menu.ts';
import { Settings } from './settings.ts';

/** The windows, and the menu bar that serves whichever is in front. */
export class Application {
  readonly settings = new Settings(join(app.getPath('userData'), 'settings.json'), () =>
    this.applySettings(),
  );
  /** The window in front comes last. */
  private windows: DocumentWindow[] = [];
  private menuState = '';
  private quitting = false;

  constructor() {
    this.applySettings();
    app.on('before-quit', () => (this.quitting = true));
  }

  get front(): DocumentWindow {
    return this.windows.at(-1) ?? this.addWindow();
  }

  windowOf(contents: WebContents): DocumentWindow | undefined {
    return this.windows.find(
      ({ window }) => !window.isDestroyed() && window.webContents === contents,
    );
  }

  /** Shows a file in the window that has it already, in an empty one, or in a new one. */
  async open(path: string, destination?: Destination): Promise<void> {
    const existing = this.windows.find((each) => each.path && isSameFile(each.path, path));
    const isFree = (each: DocumentWindow) => !each.path && !each.context?.blocked;
    const target = existing ?? this.windows.findLast(isFree) ?? this.addWindow();
    this.raise(target);
    if (destination) target.send({ type: 'goTo', destination });
    if (!existing) await target.open(path);
  }

  raise({ window }: DocumentWindow = this.front): void {
    if (window.isMinimized()) window.restore();
    window.focus();
  }

  refreshMenu(): void {
    const context = this.windows.at(-1)?.context;
    const { recentFiles } = this.settings.values;
    // Setting a menu closes the one that the user has open, so it is done only for a change.
    const state = JSON.stringify([context, recentFiles]);
    if (state === this.menuState) return;
    this.menuState = state;
    const template = menuTemplate(context, recentFiles, {
      run: (id) => this.front.send({ type: 'command', id }),
      open: (path) => void this.open(path),
      clearRecentFiles: () => this.settings.update({ recentFiles: [] }),
    });
    Menu.setApplicationMenu(Menu.buildFromTemplate(template));
  }

  private addWindow(): DocumentWindow {
    const added = new DocumentWindow(this.settings, () => (this.quitting = false));
    const others = () => this.windows.filter((each) => each !== added);
    this.windows.push(added);
    added.window.on('focus', () => {
      this.windows = [...others(), added];
      this.refreshMenu();
    });
    added.window.on('closed', () => {
      this.windows = others();
      this.refreshMenu();
      // Asking about unsaved edits calls a quit off, so it is taken up again here.
      if (this.quitting && this.windows.length === 0) app.quit();
    });
    return added;
  }

  private applySettings(): void {
    const preferences = this.settings.values;
    nativeTheme.themeSource = preferences.theme;
    for (const each of this.windows) each.send({ type: 'preferences', preferences });
    this.refreshMenu();
  }
}
