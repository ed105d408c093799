// The messages between a document's worker thread and its owner.
import { messageOf, Refusal, type RefusalCode } from '../base/errors.ts';
import { BadRecord } from '../base/problems.ts';
import { capitalised } from '../base/wording.ts';
import type { Write } from '../files/consent.ts';
import type { FileStamp } from '../files/stamp.ts';
import type { DocumentState } from './workspace.ts';

export interface Failure {
  readonly ok: false;
  readonly code: RefusalCode | 'crashed' | 'internal';
  readonly message: string;
}

/** An error thrown across a thread or IPC keeps only its message, so failures travel as values. */
export type Outcome<T> = { readonly ok: true; readonly value: T } | Failure;

/** JSON text or bytes. Both cross to the window far faster than a tree of objects does. */
export type Payload = string | Uint8Array | undefined;

/** The name of the request that opens the document. */
export const OPEN = 'open document';

/** The name of the request that restores an earlier run's edits, from their recovery notes. */
export const RECOVER = 'recover edits';

export interface OpenArgs {
  readonly path: string;
  readonly password?: string;
  /** Unsaved edits to restore, provided that the file is still as `stamp` says. */
  readonly recovery?: { readonly stamp: FileStamp; readonly notes: readonly string[] };
}

export interface Request {
  readonly id: number;
  /** OPEN, RECOVER, or the name of an operation. */
  readonly name: string;
  readonly args: unknown;
  /** Shared memory, since a busy worker reads no messages. Not zero means cancelled. */
  readonly cancelled: Int32Array;
}

/** What the owner puts in the shared memory that a worker waits on before it writes. */
export const VERDICT = { awaited: 0, allowed: 1, denied: 2 } as const;

export interface WriteRequest {
  readonly write: Write;
  readonly verdict: Int32Array;
}

export type Reply =
  | { readonly id: number; readonly progress: number }
  | {
      readonly id: number;
      readonly outcome: Outcome<Payload>;
      readonly state: DocumentState | undefined;
      readonly recoveryNotes: readonly string[];
    };

export function failureOf(error: unknown): Failure {
  if (error instanceof Refusal) return { ok: false, code: error.code, message: error.message };
  if (error instanceof BadRecord) {
    const message = capitalised(error.message);
    return { ok: false, code: 'invalid', message };
  }
  const message = `An internal error stopped the command: ${messageOf(error)}`;
  return { ok: false, code: 'internal', message };
}
