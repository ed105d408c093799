import fc from 'fast-check';
import { beforeEach } from 'vitest';
import { Folder } from './files.js';

// Seeded, so that a run is repeatable. Set FUZZ_SEED and FUZZ_RUNS to look further.
fc.configureGlobal({
  seed: Number(process.env.FUZZ_SEED ?? 32000),
  numRuns: Number(process.env.FUZZ_RUNS ?? 300),
});

beforeEach((context) => {
  context.folder = new Folder();
  return () => context.folder.remove();
});
