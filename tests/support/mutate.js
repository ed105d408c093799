import fc from 'fast-check';

/** The bytes with a few flips, cuts, repeats and insertions of telling `tokens`. */
export function mutations(bytes, tokens) {
  const place = fc.noBias(fc.nat(bytes.length - 1));
  const length = fc.integer({ min: 1, max: 24 });
  const splice = (at, removed, inserted) => (data) =>
    Buffer.concat([data.subarray(0, at), inserted(data), data.subarray(at + removed)]);
  const text = (token) => () => Buffer.from(token, 'latin1');
  const step = fc.oneof(
    fc.tuple(place, fc.nat(255)).map(([at, byte]) => splice(at, 1, () => Buffer.of(byte))),
    fc.tuple(place, length).map(([at, count]) => splice(at, count, text(''))),
    fc
      .tuple(place, place, length)
      .map(([at, from, count]) => splice(at, 0, (data) => data.subarray(from, from + count))),
    fc
      .tuple(place, fc.constantFrom(...tokens))
      .map(([at, token]) => splice(at, token.length, text(token))),
    fc.tuple(place, fc.constantFrom(...tokens)).map(([at, token]) => splice(at, 0, text(token))),
  );
  return fc
    .array(step, { minLength: 1, maxLength: 4 })
    .map((steps) => steps.reduce((data, each) => each(data), bytes));
}

/** The result of `work`, or undefined if it refuses. Any other error is a crash, and fails the test. */
export function unlessRefused(work) {
  try {
    return work();
  } catch (error) {
    if (error.name !== 'Refusal') throw error;
    return undefined;
  }
}
