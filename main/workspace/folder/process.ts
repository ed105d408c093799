// Runs one command over a folder tree.
import { messageOf } from '../../base/errors.ts';
import { runsInPasses } from '../../base/passes.ts';
import type { Progress } from '../../base/progress.ts';
import { stating } from '../../base/stating.ts';
import { counted, summarize, type Summary } from '../../base/wording.ts';
import type { CheckOptions } from '../../check/check-document.ts';
import { reportFormatFor } from '../../check/report.ts';
import { checkSummary, tally, type CheckedFile } from '../../check/result.ts';
import type { Row } from '../../commands/command.ts';
import { commandNamed, type Request } from '../../commands/index.ts';
import type { Step } from '../../commands/step.ts';
import { writeExport } from '../../files/export-file.ts';
import { isWithin } from '../../files/folder.ts';
import { namedAfter } from '../file-output.ts';
import type { LooseEnd } from '../passes/loose-ends.ts';
import { checkSet } from './check-set.ts';
import { withCrew } from './crew.ts';
import {
  inNaturalOrder,
  planFiles,
  requireDistinctOutputs,
  rootsOf,
  type Placing,
  type PlannedFile,
} from './plan.ts';

export interface FolderRun extends Placing {
  /** Folders, and any single PDFs that belong to the same run. */
  readonly paths: readonly string[];
  readonly request: Request;
  readonly password?: string;
  readonly rewrite?: boolean;
  readonly fastWebView?: boolean;
  readonly force?: boolean;
  /** The file that takes the findings, if the command checks. */
  readonly report?: string;
}

export interface FileOutcome {
  readonly file: string;
  readonly status: 'done' | 'problems' | 'failed' | 'cancelled';
  readonly message: string;
  readonly notes: readonly string[];
  /** What a command that lists has found, as data and as it is printed. */
  readonly result?: unknown;
  readonly rows?: readonly Row[];
  readonly checked?: CheckedFile;
}

export interface FolderOutcome {
  readonly files: readonly FileOutcome[];
  readonly summary: Summary;
  /** After a sequence in passes: what is left to look at, and the files of its report and its bundle. */
  readonly looseEnds?: readonly LooseEnd[];
  readonly report?: string;
  readonly bundle?: string;
}

const runsOn = ({ name, options }: Request) => commandNamed(name).runsOn?.(options) === true;

export async function processFolder(run: FolderRun, progress?: Progress): Promise<FolderOutcome> {
  const { steps = [] } = run.request.options as { steps?: readonly Step[] };
  if (runsInPasses(steps))
    return (await import('../passes/run-passes.ts')).runPasses({ ...run, steps }, progress);
  const remarks: string[] = [];
  const found = planFiles(run.paths, run, (note) => remarks.push(note));
  // Files that were named one by one keep the order that they were given in.
  const planned = runsOn(run.request) && run.paths.length === 1 ? inNaturalOrder(found) : found;
  const format = run.report === undefined ? undefined : reportFormatFor(run.report);
  const work = commandNamed(run.request.name).checksSet ? checkAll : runOnEach;
  const { outcomes, notes: ofWork } = await work(planned, run, progress);
  const reached = new Map(outcomes.map((each) => [each.file, each]));
  const files = planned.map(
    ({ input: file }): FileOutcome =>
      reached.get(file) ?? {
        file,
        status: 'cancelled',
        message: 'The run did not reach it.',
        notes: [],
      },
  );

  const count = (status: FileOutcome['status']) =>
    files.filter((each) => each.status === status).length;
  const folders = planned.filter(({ input, failure }) => failure && reached.has(input)).length;
  const [failed, cancelled] = [count('failed') - folders, count('cancelled')];
  const checked = files.flatMap((each) => each.checked ?? []);
  const notes = checked.length > 0 ? [checkSummary(checked).headline] : [];
  notes.push(...remarks, ...ofWork);
  if (run.report !== undefined && format && cancelled === 0) {
    notes.push(...writeExport(run.report, [await format(checked)]), `The report is ${run.report}`);
  }
  if (folders > 0) notes.push(`${counted(folders, 'folder')} could not be read.`);
  if (failed > 0) notes.push(stating(failed, 'file', 'failed, and was|were left unchanged'));
  if (cancelled > 0) notes.push(`The run was cancelled with ${counted(cancelled, 'file')} to go.`);
  const pdfs = files.length - folders;
  const done = `${pdfs - failed - cancelled} of ${counted(pdfs, 'PDF')}`;
  return { files, summary: summarize('process', done, notes) };
}

const statusOf = (checked: CheckedFile | undefined) =>
  checked && tally([checked]).errors > 0 ? 'problems' : 'done';

/** The exports of a.pdf and a.PDF have the same names, even on a disk that minds letter case. */
const asExport = (file: PlannedFile) => ({ ...file, output: namedAfter(file.output)('*') });

async function runOnEach(planned: readonly PlannedFile[], run: FolderRun, progress?: Progress) {
  const { password, rewrite, fastWebView, force } = run;
  let { request } = run;
  const inSeries = runsOn(request);
  const roots = rootsOf(run.paths);
  const edits = commandNamed(request.name).kind === 'edit';
  if (!edits) requireDistinctOutputs(planned.map(asExport));
  const outcomes = await withCrew(progress, (crew) =>
    crew.map(
      planned,
      async ({ input, output, failure }): Promise<FileOutcome> => {
        if (failure) return { file: input, status: 'failed', message: failure, notes: [] };
        try {
          const set = roots.find((root) => isWithin(root, input));
          const task = {
            input,
            password,
            request,
            run: { output, rewrite, fastWebView, force, set },
          };
          const { summary, following, ...details } = await crew.pool.run('run', task);
          if (inSeries) request = { ...request, options: following };
          const isDry = edits && output === undefined;
          const message = isDry ? summary.forecast : summary.headline;
          const status = statusOf(details.checked);
          return { file: input, status, message, notes: summary.notes, ...details };
        } catch (error) {
          return { file: input, status: 'failed', message: messageOf(error), notes: [] };
        }
      },
      inSeries ? 1 : undefined,
    ),
  );
  return { outcomes: outcomes.filter((each) => each !== undefined), notes: [] };
}

async function checkAll(planned: readonly PlannedFile[], run: FolderRun, progress?: Progress) {
  const { paths, request, password, output, rewrite, fastWebView, force } = run;
  const fix =
    commandNamed(request.name).kind === 'edit'
      ? { output, rewrite, fastWebView, force }
      : undefined;
  const options = { ...(request.options as CheckOptions), paths, password, fix };
  const set = await checkSet(planned, options, progress);
  const outcomes = set.files.map((checked): FileOutcome => {
    const { file, findings, notes = [] } = checked;
    const failure =
      checked.failure ?? findings.find(({ code }) => code === 'unreadable-file')?.message;
    if (failure) return { file, status: 'failed', message: failure, notes, checked };
    const { headline: message } = checkSummary([checked]);
    return { file, status: statusOf(checked), message, notes, checked };
  });
  return { outcomes, notes: set.notes };
}
