import { ask, askApp } from '../core/ipc.ts';
import { store, type PanelId } from '../core/store.ts';
import { PromptDialog } from '../dialogs/prompt.ts';
import { goBack, goForward, goToPage, viewer } from '../viewer/navigation.ts';
import { showPanel } from './side-panel.ts';

const ZOOM_STEPS = [0.1, 0.25, 0.33, 0.5, 0.67, 0.75, 1, 1.25, 1.5, 2, 3, 4, 6, 8, 16];

function zoomTo(zoom: number | undefined): void {
  if (zoom) viewer()?.zoomTo(zoom);
}

/** Goes to a page by its position or its label. */
export async function goToTypedPage(text: string): Promise<void> {
  goToPage(await ask('firstPageOf', text));
}

export async function enterPanel(id: PanelId): Promise<void> {
  await (await showPanel(id)).focusOn('input, .list, button:enabled');
}

const toggle = (key: 'outlineLinks' | 'sidePanel') =>
  askApp('setPreferences', { [key]: !store.state.preferences?.[key] });

export const VIEW_COMMANDS = {
  zoomIn: () => zoomTo(ZOOM_STEPS.find((step) => step > store.state.zoom + 0.005)),
  zoomOut: () => zoomTo(ZOOM_STEPS.findLast((step) => step < store.state.zoom - 0.005)),
  actualSize: () => zoomTo(1),
  fitPage: () => viewer()?.fitTo('Fit'),
  fitWidth: () => viewer()?.fitTo('FitH'),
  goToPage: () =>
    new PromptDialog(
      'Go To Page',
      'Page number or label',
      String(store.state.page),
      goToTypedPage,
    ).show(),
  back: goBack,
  forward: goForward,
  outlineLinks: () => toggle('outlineLinks'),
  sidePanel: () => toggle('sidePanel'),
  showBookmarks: () => enterPanel('bookmarks'),
  showLinks: () => enterPanel('links'),
  showDestinations: () => enterPanel('destinations'),
  showAttachments: () => enterPanel('attachments'),
  systemTheme: () => askApp('setPreferences', { theme: 'system' }),
  lightTheme: () => askApp('setPreferences', { theme: 'light' }),
  darkTheme: () => askApp('setPreferences', { theme: 'dark' }),
};
