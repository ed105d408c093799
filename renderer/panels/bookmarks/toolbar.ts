import { html } from 'lit';
import * as icons from 'lucide';
import type { Direction } from '../../../main/bookmarks/move.ts';
import { iconButton } from '../../core/widgets.ts';
import { reporting } from '../../core/work.ts';
import { dropDown } from '../../dialogs/fields.ts';
import type { TreeRow } from './tree.ts';

/** What can be done to the selected bookmarks. */
export interface BookmarkCommands {
  add(relation: 'after' | 'inside'): Promise<unknown>;
  rename(): Promise<unknown>;
  delete(): Promise<unknown>;
  move(direction: Direction): Promise<unknown>;
  toggleStyle(key: 'bold' | 'italic'): Promise<unknown>;
  properties(): Promise<unknown>;
  expandTo(levels: number): Promise<unknown>;
}

/** The label, the icon and the keys of each command. The toolbar and the tree's keys both follow it. */
const TOOLS: [string, icons.IconNode, string, (commands: BookmarkCommands) => Promise<unknown>][] =
  [
    ['Add a bookmark', icons.BookmarkPlus, 'Insert', (to) => to.add('after')],
    ['Add a child', icons.ListPlus, 'Shift+Insert', (to) => to.add('inside')],
    ['Rename', icons.Pencil, 'F2', (to) => to.rename()],
    ['Delete', icons.Trash2, 'Delete', (to) => to.delete()],
    ['Move up', icons.ArrowUp, 'Ctrl+Up', (to) => to.move('up')],
    ['Move down', icons.ArrowDown, 'Ctrl+Down', (to) => to.move('down')],
    ['Promote', icons.IndentDecrease, 'Ctrl+Left', (to) => to.move('promote')],
    ['Demote', icons.IndentIncrease, 'Ctrl+Right', (to) => to.move('demote')],
    ['Properties', icons.Settings2, 'Alt+Enter', (to) => to.properties()],
  ];

/** Runs the command that a key stands for, and says whether there is one. */
export function runKey(commands: BookmarkCommands, event: KeyboardEvent): boolean {
  const held = [
    (event.ctrlKey || event.metaKey) && 'Ctrl',
    event.altKey && 'Alt',
    event.shiftKey && 'Shift',
  ];
  const keys = [...held.filter(Boolean), event.key.replace('Arrow', '')].join('+');
  const run = TOOLS.find((tool) => tool[2] === keys)?.[3];
  if (run) reporting(run(commands));
  return run !== undefined;
}

const ALL_LEVELS = 1000;
export const LEVELS = [1, 2, 3, 4, 5];

export function bookmarkToolbar(commands: BookmarkCommands, first: TreeRow | undefined) {
  const disabled = first === undefined;
  const styleButton = (label: string, shape: icons.IconNode, key: 'bold' | 'italic') =>
    iconButton(label, shape, () => reporting(commands.toggleStyle(key)), {
      disabled,
      pressed: first?.[key] === true,
    });
  const expand = {
    value: 0,
    set: (levels: number) => levels > 0 && reporting(commands.expandTo(levels)),
  };
  return html`<div class="bar">
    ${TOOLS.map(([label, shape, hint, run], index) => iconButton(label, shape, () => reporting(run(commands)), { disabled: disabled && index > 0, hint }))}
    ${styleButton('Bold', icons.Bold, 'bold')} ${styleButton('Italic', icons.Italic, 'italic')}
    ${dropDown('Expand to a level', expand, [[0, 'Expand to...'], ...LEVELS.map((level) => [level, `Level ${level}`] as const), [ALL_LEVELS, 'All levels']])}
  </div>`;
}
