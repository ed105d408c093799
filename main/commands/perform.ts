import { Refusal } from '../base/errors.ts';
import { BadRecord } from '../base/problems.ts';
import type { Progress } from '../base/progress.ts';
import { capitalised } from '../base/wording.ts';
import { claimWarnings } from '../pdf/claim-warnings.ts';
import { joinEdits, type Edit } from '../pdf/document.ts';
import type { EditScope, Scope } from '../pdf/security/protection.ts';
import { withNotes, type Command, type Context, type Kind, type Report } from './command.ts';

/** What a front end brings to a run. */
export interface Host extends Pick<Context, 'document' | 'output' | 'progress' | 'set' | 'force'> {
  /** Refuses a command that the document, or the user, does not allow. */
  readonly guard: (scopes: readonly Scope[], kind: Kind) => void;
}

export interface Performance<R> {
  readonly result: R;
  /** All that was changed, as one step. */
  readonly edit: Edit;
  /** The scopes of the commands that changed anything. */
  readonly touched: readonly EditScope[];
}

/** Runs a command, and those that it calls. If any fails, the document is as it was. */
export async function perform<O, R extends Report>(
  { guard, ...host }: Host,
  command: Command<O, R>,
  options: O,
): Promise<Performance<R>> {
  const { document } = host;
  const edits: Edit[] = [];
  const touched = new Set<EditScope>();

  async function run<O, R extends Report>(each: Command<O, R>, given: O, progress?: Progress) {
    const { scope = () => [], kind } = each;
    const scopes = typeof scope === 'string' ? [scope] : scope(given, document);
    guard(scopes, kind);
    const context: Context = {
      ...host,
      progress,
      run: (inner, innerOptions, own = progress) => run(inner, innerOptions, own),
      edit(change) {
        const { result, edit } = document.edit(change);
        edits.push(edit);
        for (const one of scopes) if (edit.size > 0 && one !== 'text') touched.add(one);
        return result;
      },
    };
    return each.run(context, given);
  }

  try {
    const result = await run(command, options, host.progress);
    const edit = joinEdits(edits);
    return {
      result: withNotes(result, claimWarnings(document, edit)),
      edit,
      touched: [...touched],
    };
  } catch (error) {
    document.undo(joinEdits(edits));
    if (!(error instanceof BadRecord)) throw error;
    throw new Refusal('invalid', capitalised(error.message));
  }
}

/** Runs a command for its result alone. It needs no permission, as the document stays as it is. */
export function rehearse<O, R extends Report>(
  host: Omit<Host, 'guard'>,
  command: Command<O, R>,
  options: O,
  resultOf = ({ result }: Performance<R>) => result,
): Promise<R> {
  return host.document.rehearsal(async () => {
    const done = await perform({ ...host, guard: () => undefined }, command, options);
    return { ...done, result: resultOf(done) };
  });
}
