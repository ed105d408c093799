import * as v from 'valibot';
import { deleteLinks } from '../../links/delete.ts';
import { importLinks } from '../../links/import.ts';
import { ACTION_TYPES } from '../../navigation/action.ts';
import { editCommand } from '../edit-command.ts';
import { flag, pageRange } from '../schemas.ts';

export const LINK_EDITS = {
  importLinks: editCommand(
    'Import Links',
    ['annotations'],
    v.object({
      path: v.string(),
      pages: pageRange,
      keepPageNumbers: flag,
      shiftDestinations: flag,
      existing: v.optional(v.picklist(['skip', 'update'])),
      skipInvalid: flag,
    }),
    importLinks,
  ),
  deleteLinks: editCommand(
    'Delete Links',
    ['annotations'],
    v.object({ pages: pageRange, types: v.optional(v.array(v.picklist(ACTION_TYPES))) }),
    deleteLinks,
  ),
};
