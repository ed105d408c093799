/** Why a command was turned down. Callers branch on this, never on the message. */
export type RefusalCode =
  | 'usage' // an option, a page range or a pattern is wrong
  | 'unreadable' // a file is missing, or is not what it should be
  | 'damaged' // a PDF is broken beyond repair
  | 'invalid' // a link, bookmark or rule file, or an edit, holds a wrong value
  | 'limit' // the input is past one of the documented limits
  | 'password' // a password is needed, or the one given is wrong
  | 'permission' // the document's permissions need the owner password
  | 'signed' // the command would break a signature, and was not forced
  | 'changed' // another program changed the file
  | 'unwritable'
  | 'cancelled';

/** An expected failure, with a message written for the user. Any other error is a bug. */
export class Refusal extends Error {
  override readonly name = 'Refusal';

  constructor(
    readonly code: RefusalCode,
    message: string,
    options?: ErrorOptions,
  ) {
    super(message, options);
  }
}

const SYSTEM_CAUSES: Record<string, string> = {
  ENOENT: 'there is no such file or folder',
  ENOTDIR: 'a part of the path is not a folder',
  EISDIR: 'it is a folder',
  EACCES: 'permission is denied',
  EPERM: 'permission is denied, or another program has it open',
  EBUSY: 'another program has it open',
  EROFS: 'the disk is read-only',
  ENOSPC: 'the disk is full',
  EDQUOT: 'the disk quota is used up',
  EFBIG: 'the file would be larger than this disk allows',
  ELOOP: 'its symbolic links form a loop',
  ENAMETOOLONG: 'the name is too long',
  EIO: 'the disk reported an error',
};

/** The code, such as ENOENT, of an error from the operating system. */
export function systemCode(error: unknown): string | undefined {
  return (error as NodeJS.ErrnoException | undefined)?.code;
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** Runs a file operation, and puts a failure of the operating system into plain words. */
export function explainingFailure<T>(verb: 'read' | 'write', path: string, operation: () => T): T {
  try {
    return operation();
  } catch (error) {
    const code = systemCode(error);
    if (error instanceof Refusal || code === undefined) throw error;
    const cause = SYSTEM_CAUSES[code] ?? messageOf(error);
    const refusal = verb === 'read' ? 'unreadable' : 'unwritable';
    throw new Refusal(refusal, `Cannot ${verb} ${path}: ${cause}.`, { cause: error });
  }
}
