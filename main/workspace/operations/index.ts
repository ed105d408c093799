import type { Operation } from '../operation.ts';
import { DOCUMENT_OPERATIONS } from './document.ts';
import { LINK_OPERATIONS } from './links.ts';

export const OPERATIONS = {
  ...DOCUMENT_OPERATIONS,
  ...LINK_OPERATIONS,
} satisfies Record<string, Operation>;

type Operations = typeof OPERATIONS;
export type OperationName = keyof Operations;
export type ArgsOf<N extends OperationName> = Parameters<Operations[N]['run']>[1];
export type ResultOf<N extends OperationName> = Awaited<ReturnType<Operations[N]['run']>>;
