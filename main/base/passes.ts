// How the steps of a sequence fall into passes over a folder.

export interface InPass {
  readonly command: string;
  /** In a folder, it waits until every file has been saved with the earlier steps. */
  readonly newPass?: boolean;
}

/** The step that joins the files, after which there is only the bundle to work on. */
export const isJoining = ({ command }: InPass) => command === 'bundle';

/** The pass of each step, from 0. A bundle is made in a pass of its own. */
export function passNumbers(steps: readonly InPass[]): number[] {
  let pass = 0;
  return steps.map((step, index) => {
    const earlier = steps[index - 1];
    return earlier && (step.newPass || isJoining(step) || isJoining(earlier)) ? ++pass : pass;
  });
}

/** Whether a folder is taken through the steps as a whole, and not file by file. */
export const runsInPasses = (steps: readonly InPass[]) =>
  steps.some((step) => step.newPass || isJoining(step));
