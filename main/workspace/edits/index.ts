import type { EditCommand } from '../edit-command.ts';
import { BOOKMARK_EDITS } from './bookmarks.ts';
import { LINK_EDITS } from './links.ts';
import { TARGET_EDITS } from './targets.ts';

export const EDITS = { ...LINK_EDITS, ...BOOKMARK_EDITS, ...TARGET_EDITS } satisfies Record<
  string,
  EditCommand
>;

export type EditName = keyof typeof EDITS;
export type EditOptions<N extends EditName> = Parameters<(typeof EDITS)[N]['apply']>[1];
export type EditResult<N extends EditName> = ReturnType<(typeof EDITS)[N]['apply']>;

/** An edit as plain data, which can cross to another thread. */
export type EditRequest = { [N in EditName]: { name: N; options: EditOptions<N> } }[EditName];

export function commandFor(name: EditName): EditCommand<unknown> {
  return EDITS[name] as EditCommand<unknown>;
}
