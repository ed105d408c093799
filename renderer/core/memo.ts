/** Remembers the result for the latest arguments, so that a render does not redo long work. */
export function memo<Args extends unknown[], Result>(compute: (...args: Args) => Result) {
  let last: { args: Args; result: Result } | undefined;
  return (...args: Args): Result => {
    if (!last?.args.every((each, index) => each === args[index])) {
      last = { args, result: compute(...args) };
    }
    return last.result;
  };
}
