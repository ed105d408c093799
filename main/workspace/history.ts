import type { Edit, PdfDocument } from '../pdf/document.ts';

interface Step {
  readonly label: string;
  readonly edit: Edit;
}

/** Undo and redo. It reaches back to when the document was opened, across saves. */
export class History {
  private readonly done: Step[] = [];
  private undone: Step[] = [];

  constructor(private readonly document: PdfDocument) {}

  get undoLabel(): string | undefined {
    return this.done.at(-1)?.label;
  }

  get redoLabel(): string | undefined {
    return this.undone.at(-1)?.label;
  }

  record(label: string, edit: Edit): void {
    this.done.push({ label, edit });
    this.undone = [];
  }

  undo(): Edit | undefined {
    const step = this.done.pop();
    if (!step) return undefined;
    this.document.undo(step.edit);
    this.undone.push(step);
    return step.edit;
  }

  redo(): Edit | undefined {
    const step = this.undone.pop();
    if (!step) return undefined;
    this.document.redo(step.edit);
    this.done.push(step);
    return step.edit;
  }
}
