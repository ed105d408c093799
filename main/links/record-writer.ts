import { sameAction, type Action } from '../navigation/action.ts';
import { actionFields } from '../navigation/format-action.ts';
import { ActionWriter } from '../navigation/write-action.ts';
import type { PdfDocument } from '../pdf/document.ts';
import { withEntries, type Dict } from '../pdf/objects.ts';
import { Unpacker } from '../pdf/portable.ts';
import { changedAnnotation, newAnnotation } from './annotation.ts';
import type { LinkFile, LinkRecord } from './formats/records.ts';
import type { Link, LinkData } from './link.ts';
import { annotationOf } from './read.ts';

/** Makes annotations from the records of one link file. */
export class RecordWriter {
  readonly actions: ActionWriter;
  readonly unpacker: Unpacker;

  constructor(
    private readonly document: PdfDocument,
    private readonly file: LinkFile,
  ) {
    this.actions = new ActionWriter(document);
    this.unpacker = new Unpacker(document, file.objects);
  }

  /** Where a record has its exported annotation, the other fields are edits to that. */
  create({ link, pdf }: LinkRecord): Dict {
    if (pdf === undefined) return newAnnotation(this.actions, link);
    const exported = withEntries(this.unpacker.unpack(pdf), { Subtype: 'Link' });
    return changedAnnotation(this.document, this.actions, exported, link);
  }

  /** The existing link's annotation with the record's differences, or undefined if there are none. */
  update(existing: Link, { link, pdf }: LinkRecord): Dict | undefined {
    const original = annotationOf(this.document, existing) as Dict;
    let annotation = original;
    if (
      pdf !== undefined &&
      link.action.type === 'other' &&
      !sameAction(existing.action, link.action)
    ) {
      annotation = withEntries(annotation, { A: this.unpacker.unpack(pdf).get('A') });
    }
    const wanted: LinkData =
      this.file.format === 'json'
        ? link
        : { ...existing, ...link, action: mergedAction(existing.action, link.action) };
    const updated = changedAnnotation(this.document, this.actions, annotation, wanted);
    return updated === original ? undefined : updated;
  }
}

/** A text record says nothing of what it cannot hold, so that stays as it is. */
function mergedAction(existing: Action, recorded: Action): Action {
  const exported = actionFields(existing);
  if (!exported) return recorded.type === 'none' ? existing : recorded;
  const sameFields = exported.join('\0') === actionFields(recorded)?.join('\0');
  const action = sameFields ? existing : recorded;
  if (action.type !== 'remote' && action.type !== 'launch') return action;
  const windowOf = (each: Action) => ('newWindow' in each ? each.newWindow : undefined);
  return { ...action, newWindow: windowOf(recorded) ?? windowOf(existing) };
}
