import { workerData } from 'node:worker_threads';
import { serveTasks } from '../files/worker-pool.ts';
import { PageReader, type PagePlace } from './page-reader.ts';
import type { PageText } from './page-text.ts';
import type { WordOptions } from './split.ts';
import { PAGE_TASKS, type PageTask } from './tasks.ts';
import { sharedBytes, type SharedText } from './text-source.ts';

const shared = workerData as SharedText;
let opening: Promise<PageReader> | undefined;

const tasks = {
  async readPages({
    task,
    args,
    pages,
  }: {
    task: PageTask;
    args: unknown;
    pages: readonly PagePlace[];
  }) {
    const reader = await (opening ??= PageReader.open(sharedBytes(shared), shared.password));
    return pages.map((page) => {
      let text: PageText | undefined;
      const read = (options: WordOptions) => (text = reader.read(page, options));
      const value: unknown = PAGE_TASKS[task](read, args as never, page);
      return { page: page.number, hasText: Boolean(text?.text), value };
    });
  },
};

export type TextWorkerTasks = typeof tasks;
serveTasks(tasks, (results: { value: unknown }[]) =>
  results.flatMap(({ value }) =>
    value instanceof Uint8Array ? (value.buffer as ArrayBuffer) : [],
  ),
);
