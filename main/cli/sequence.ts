import { existsSync } from 'node:fs';
import { Argument, type Command } from 'commander';
import { Refusal } from '../base/errors.ts';
import { runsInPasses } from '../base/passes.ts';
import { commandNamed, type CommandName } from '../commands/index.ts';
import { prepare } from '../commands/prepare.ts';
import { READY_SEQUENCES, readySequence } from '../commands/ready-sequences.ts';
import { formatSequence, readSequence, writeSequence } from '../commands/sequence-file.ts';
import type { Step } from '../commands/step.ts';
import { isFolder } from '../files/folder.ts';
import { isSameFile } from '../files/stamp.ts';
import { setExitStatus, withFolderProgress } from './folder.ts';
import { printFlowing, printJson, printRows, tell, tellSummary } from './output.ts';
import { placing, run, type RunFlags } from './run.ts';
import { OUTPUT_FLAGS, withInputFlags } from './subcommands.ts';

const READY_NAMES = [...new Set(READY_SEQUENCES.flatMap(({ purpose, name }) => [purpose, name]))];

export function addRunCommand(program: Command): void {
  const command = program
    .command('run')
    .description('run the steps of a sequence, opening and saving each PDF once')
    .argument('<sequence>', `a sequence file, or a ready one: ${READY_NAMES.join(', ')}`)
    .argument('<paths...>', 'PDFs, or folders of them');
  OUTPUT_FLAGS.edit(withInputFlags(command))
    .option('--report <file>', 'write what is left to look at, as .html, .csv or .xlsx')
    .action(runSequence);
}

export function addSequencesCommand(program: Command): void {
  const group = program
    .command('sequences')
    .description('list the ready sequences, and write one out to edit');
  group
    .command('list')
    .description('list the ready sequences')
    .option('--json', 'print the result as JSON')
    .action(({ json }: { json?: true }) => {
      if (json) printJson(READY_SEQUENCES);
      else printRows(READY_SEQUENCES.map(({ name, rules }) => [name, rules]));
    });
  group
    .command('export')
    .description('write a ready sequence as JSON, to start your own from')
    .addArgument(new Argument('<name>', 'the sequence').choices(READY_NAMES))
    .option('-o, --output <path>', 'write here instead of to standard output')
    .action(async (name: string, { output }: { output?: string }) => {
      const steps = readySequence(name)?.steps ?? [];
      if (output === undefined) return printFlowing(formatSequence(steps));
      writeSequence(output, steps).forEach(tell);
      tell(`Wrote the sequence ${name} to ${output}`);
    });
}

/** A file goes before a ready sequence of the same name. */
async function stepsOf(given: string): Promise<readonly Step[]> {
  const isFile = existsSync(given) && !isFolder(given);
  const ready = isFile ? undefined : readySequence(given);
  if (ready) return ready.steps;
  if (isFile || !/^prepare-[\w-]+$/.test(given)) return readSequence(given);
  throw new Refusal(
    'usage',
    `There is no sequence ${given}. The ready ones are ${READY_NAMES.join(', ')}.`,
  );
}

async function runInPasses(
  steps: readonly Step[],
  paths: string[],
  flags: RunFlags,
): Promise<void> {
  const [{ runPasses }, { looseEndRow }] = await Promise.all([
    import('../workspace/passes/run-passes.ts'),
    import('../workspace/passes/report.ts'),
  ]);
  const { password, rewrite, fastWebView, force, report, dryRun } = flags;
  const settings = {
    steps,
    paths,
    ...placing(flags),
    password,
    rewrite,
    fastWebView,
    force,
    report,
  };
  const outcome = await withFolderProgress(
    (progress) => runPasses(settings, progress),
    (done, total) => `${Math.floor((100 * done) / total)}%`,
  );
  if (flags.json) printJson(outcome);
  else {
    printRows(outcome.looseEnds?.map(looseEndRow) ?? []);
    tellSummary(outcome.summary, dryRun);
  }
  if (dryRun) tell('This was a dry run: nothing was written.');
  setExitStatus(outcome.files);
}

async function runSequence(file: string, paths: string[], flags: RunFlags): Promise<void> {
  const spared = (path: string) => {
    if (![flags.output, flags.report].some((each) => each && isSameFile(each, path))) return path;
    throw new Refusal('unwritable', `${path} is a file being read. Choose another name.`);
  };
  const name = 'runSequence';
  const steps = await stepsOf(spared(file));
  const options = await prepare(commandNamed(name), { steps }, spared);
  if (runsInPasses(steps)) return runInPasses((options as { steps: Step[] }).steps, paths, flags);
  const commands = steps.map((step) => commandNamed(step.command as CommandName));
  if (flags.report !== undefined && !commands.some(({ checksSet }) => checksSet))
    throw new Refusal('usage', 'No step of this sequence checks, so there is nothing to report.');
  const kind =
    !flags.fastWebView && commands.every((each) => each.kind === 'list') ? 'list' : 'edit';
  await run(paths, { name, options }, flags, kind);
}
