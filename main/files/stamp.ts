import { statSync, type Stats } from 'node:fs';

/** What tells one state of a file from the next without reading it. */
export interface FileStamp {
  readonly device: number;
  readonly inode: number;
  readonly size: number;
  readonly modified: number;
}

export function stampOf(stats: Stats): FileStamp {
  return { device: stats.dev, inode: stats.ino, size: stats.size, modified: stats.mtimeMs };
}

export function sameStamp(a: FileStamp, b: FileStamp): boolean {
  return (
    a.device === b.device && a.inode === b.inode && a.size === b.size && a.modified === b.modified
  );
}

/** Whether two paths lead to one existing file, through any link or spelling. */
export function isSameFile(first: string, second: string): boolean {
  try {
    const a = statSync(first, { bigint: true });
    const b = statSync(second, { bigint: true });
    return a.dev === b.dev && a.ino === b.ino;
  } catch {
    return false;
  }
}
