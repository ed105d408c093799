// A sequence is a command made of others, so it too does all of its work or none.
import { existsSync } from 'node:fs';
import { Refusal, type RefusalCode } from '../base/errors.ts';
import { isJoining, passNumbers } from '../base/passes.ts';
import { quoted } from '../base/wording.ts';
import { keepTextIndex } from '../text/text-index.ts';
import { command, isAnswer, type AnyCommand, type Report } from './command.ts';
import { optional, whole, type Locate } from './option.ts';
import { prepare, requireKnownOptions } from './prepare.ts';
import { objectionTo, stepsSchema, type Step } from './step.ts';

/** An extract writes at once, so a later step that fails could not take it back. */
export const isStep = ({ description, kind }: Pick<AnyCommand, 'description' | 'kind'>) =>
  description !== undefined && kind !== 'extract';

/** These are about the document, whichever step met them, and the user can answer them. */
const NOT_OF_A_STEP: readonly RefusalCode[] = ['cancelled', 'permission', 'signed'];

async function inStep<T>(index: number, name: string, work: () => Promise<T>): Promise<T> {
  try {
    return await work();
  } catch (error) {
    if (!(error instanceof Refusal) || NOT_OF_A_STEP.includes(error.code)) throw error;
    throw new Refusal(error.code, `Step ${index + 1}, ${name}: ${error.message}`, { cause: error });
  }
}

/** A step that was not for the document, or not of this pass, is `skipped` and has only a summary. */
type Done = Report & { readonly command: string; readonly skipped?: true };

const skipped = (name: string, notes: string[]): Done => ({
  command: name,
  skipped: true,
  summary: { headline: '', forecast: '', notes },
});

export function sequenceOf(commands: Readonly<Record<string, unknown>>) {
  const known = new Map(
    (Object.entries(commands) as [string, AnyCommand][]).filter(([, each]) => isStep(each)),
  );

  function commandOf(name: string): AnyCommand {
    const found = known.get(name);
    if (found) return found;
    const names = [...known.keys()].join(', ');
    throw new Refusal('usage', `${quoted(name)} is no step. The steps are ${names}.`);
  }

  async function prepareSteps(steps: readonly Step[], locate: Locate): Promise<Step[]> {
    if (steps.length === 0) throw new Refusal('usage', 'The sequence has no steps.');
    if (steps.filter(isJoining).length > 1)
      throw new Refusal('usage', 'A sequence can make only one bundle.');
    const existing: Locate = (given, what) => {
      const path = locate(given, what);
      if (existsSync(path)) return path;
      throw new Refusal('unreadable', `Cannot find ${what} ${path}.`);
    };
    const prepared = [];
    for (const [index, { command: name, options = {}, ...timing }] of steps.entries()) {
      const ready = await inStep(index, name, () => {
        requireKnownOptions(commandOf(name), options);
        return prepare(commandOf(name), options, existing);
      });
      prepared.push({ command: name, options: ready as Step['options'], ...timing });
    }
    return prepared;
  }

  return command('edit', {
    label: 'Run Sequence',
    options: {
      steps: { schema: stepsSchema, prepare: prepareSteps },
      /** Set by a run in passes: only the steps of this one are taken. */
      pass: optional(whole(undefined, 0)),
    },
    answers: true,
    async run({ document, progress, run }, { steps, pass }) {
      keepTextIndex(document);
      const passes = passNumbers(steps);
      const done: Done[] = [];
      for (const [index, { command: name, options, when }] of steps.entries()) {
        const share = (part: number, total: number) =>
          progress?.(index + part / Math.max(1, total), steps.length);
        share(0, 1);
        const take = async (): Promise<Done> => {
          if (pass !== undefined && pass !== passes[index]) return skipped(name, []);
          const objection = when && (await objectionTo(when, document, share));
          if (objection) return skipped(name, [`Skipped, as ${objection}.`]);
          return { ...(await run(commandOf(name), options, share)), command: name };
        };
        done.push(await inStep(index, name, take));
      }
      return { steps: done, ...reportOf(done) };
    },
    runsOn: ({ steps }) => steps.some((step) => commandOf(step.command).runsOn?.(step.options)),
    following: ({ steps, pass }, done) => ({
      pass,
      steps: steps.map((step, index) => {
        const { runsOn, following } = commandOf(step.command);
        const result = done.steps[index] as Done;
        return runsOn?.(step.options) && !result.skipped
          ? { ...step, options: following?.(step.options, result) }
          : step;
      }),
    }),
    rows: ({ steps }) =>
      steps.flatMap((step) => {
        const each = commandOf(step.command);
        // Only the last check speaks of the document as it is left.
        const isOutdated = step.checked && step !== steps.findLast(({ checked }) => checked);
        return isAnswer(each) && !isOutdated && !step.skipped ? (each.rows?.(step) ?? []) : [];
      }),
  });
}

function reportOf(steps: readonly Report[]): Report {
  const checks = steps.flatMap(({ checked }) => checked ?? []);
  const last = checks.at(-1);
  const joined = (key: 'headline' | 'forecast') =>
    steps.flatMap(({ summary }) => summary[key] || []).join(' ') || 'No step is for this document.';
  return {
    checked: last && { ...last, fixed: checks.flatMap(({ fixed }) => fixed) },
    summary: {
      headline: joined('headline'),
      forecast: joined('forecast'),
      notes: steps.flatMap(({ summary }, index) =>
        summary.notes.map((note) => `Step ${index + 1}: ${note}`),
      ),
    },
  };
}
