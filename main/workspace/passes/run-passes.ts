// Takes a folder through a sequence as a whole: each pass ends with every file saved, so that the
// next one sees the others as they will be. Then the written files are checked, and one report made.
import { mkdtempSync, rmSync, statSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { Refusal } from '../../base/errors.ts';
import { isJoining, passNumbers } from '../../base/passes.ts';
import type { Progress } from '../../base/progress.ts';
import type { CheckOptions } from '../../check/check-document.ts';
import { commandNamed, type CommandName } from '../../commands/index.ts';
import type { Step } from '../../commands/step.ts';
import { requireConsent } from '../../files/consent.ts';
import { requireNoPdfAt, writeExport } from '../../files/export-file.ts';
import { bestEffort, explainingFailure } from '../../files/system-errors.ts';
import { makeFolderFor } from '../folder/opening.ts';
import { isSet, rootsOf } from '../folder/plan.ts';
import type { FolderOutcome, FolderRun } from '../folder/process.ts';
import { checkWritten, copyOthers, runPass } from './dossier.ts';
import { planBundle } from './joining.ts';
import { outcomeOf, type Ending } from './outcome.ts';
import { bundlePath, isOneFile, planPapers, reportBeside } from './plan.ts';
import { reviewFormatFor } from './report.ts';

type Run = Omit<FolderRun, 'request'> & { readonly steps: readonly Step[] };

export async function runPasses(run: Run, progress?: Progress): Promise<FolderOutcome> {
  const { paths, steps, inPlace } = run;
  const [source = ''] = paths;
  for (const path of paths) if (!isSet(path)) explainingFailure('read', path, () => statSync(path));
  const joins = steps.some(isJoining);
  const result = joins
    ? bundlePath(run)
    : inPlace
      ? isOneFile(source)
        ? source
        : rootsOf(paths)[0]
      : run.output;
  const report = result && (run.report ?? reportBeside(result));
  const format = report && reviewFormatFor(report);
  if (result && report) {
    requireNoPdfAt(report);
    // The threads of a folder run do not ask for each file, so its places are settled first.
    requireConsent({ kind: isOneFile(result) ? 'file' : 'folder', path: result, source });
    requireConsent({ kind: 'file', path: report, source });
  }

  const notes: string[] = [];
  const scratch = explainingFailure('write', tmpdir(), () =>
    mkdtempSync(join(tmpdir(), 'linkwright-')),
  );
  const stages = stagesOf(steps, progress);
  try {
    const ending = joins
      ? await prepareBundle(
          run,
          result ?? join(scratch, 'bundle.pdf'),
          join(scratch, 'parts'),
          stages,
        )
      : await prepareFiles(run, result === undefined ? scratch : undefined, stages, notes);
    const { review, summary, ...outcome } = outcomeOf(ending, result === undefined);
    if (report && format) {
      makeFolderFor(report);
      notes.push(...writeExport(report, [await format(review)]));
      if (ending.bundle !== 'not made') notes.push(`The result is ${result}`);
      notes.push(`The report is ${report}`);
    }
    return { ...outcome, report, summary: { ...summary, notes: [...summary.notes, ...notes] } };
  } catch (error) {
    if (!(error instanceof Refusal) || error.code !== 'cancelled' || !result) throw error;
    const headline = `The run was cancelled. Whatever it has written to ${result} is unfinished and unchecked.`;
    const files = [{ file: source, status: 'cancelled', message: headline, notes: [] }] as const;
    return { files, looseEnds: [], summary: { headline, forecast: headline, notes: [] } };
  } finally {
    bestEffort(() => rmSync(scratch, { recursive: true }));
  }
}

function stagesOf(steps: readonly Step[], progress?: Progress) {
  const numbers = passNumbers(steps);
  const count = (numbers.at(-1) ?? 0) + 1;
  const checking = steps.findLast(({ command }) => commandNamed(command as CommandName).checksSet);
  const { profile = 'standard', text }: CheckOptions = checking?.options ?? {};
  return {
    count,
    joining: numbers[steps.findIndex(isJoining)],
    check: { profile, text },
    /** The last check comes after the passes, and takes about as long as one. */
    share:
      (pass: number): Progress =>
      (done, total) =>
        progress?.(pass + done / (total || 1), count + 1),
  };
}

type Stages = ReturnType<typeof stagesOf>;

/** Only the last save has to give a file its layout. */
const savingIn = (pass: number, { force, rewrite, fastWebView }: Run, { count }: Stages) =>
  pass === count - 1 ? { force, rewrite, fastWebView } : { force };

async function prepareFiles(
  run: Run,
  scratch: string | undefined,
  stages: Stages,
  notes: string[],
): Promise<Ending> {
  const { steps, password } = run;
  const { papers, others } = planPapers(run, scratch, (note) => notes.push(note));
  const uncopied = await copyOthers(others, () => stages.share(0)(0, 1));
  for (let pass = 0; pass < stages.count; pass++)
    await runPass(papers, { steps, pass }, savingIn(pass, run, stages), stages.share(pass));
  await checkWritten(papers, { ...stages.check, password }, stages.share(stages.count));
  return { papers: [...papers, ...uncopied], profile: basename(stages.check.profile) };
}

async function prepareBundle(
  run: Run,
  output: string,
  scratch: string,
  stages: Stages,
): Promise<Ending> {
  const { steps } = run;
  const { count, joining = 0, check, share } = stages;
  const profile = basename(check.profile);
  const { papers, joinAll } = await planBundle(run, output, scratch);
  if (papers.some(({ refusal }) => refusal)) return { papers, bundle: 'not made', profile };
  // No signature outlives the joining, which says so.
  for (let pass = 0; pass < joining; pass++)
    await runPass(papers, { steps, pass }, { force: true }, share(pass));
  const { fastWebView } = savingIn(joining, run, stages);
  const bundle = await joinAll({
    ...steps.find(isJoining)?.options,
    fastWebView,
    progress: share(joining),
  });
  for (let pass = joining + 1; pass < count; pass++)
    await runPass([bundle], { steps, pass }, savingIn(pass, run, stages), share(pass));
  await checkWritten([bundle], check, share(count));
  return { papers, bundle, profile };
}
