import { fileURLToPath } from 'node:url';

/**
 * The path of a built file in dist/node, such as a worker's script. This source file and the
 * bundles both lie two folders below the root, so the tests and the product find the same file.
 */
export function shippedFile(name: string): string {
  return fileURLToPath(new URL(`../../dist/node/${name}`, import.meta.url));
}
