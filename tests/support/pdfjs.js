// pdf.js as one more reader that we did not write.
import { readFileSync } from 'node:fs';

// pdf.js needs this of Node 22.
Promise.withResolvers ??= () => {
  const parts = {};
  parts.promise = new Promise((resolve, reject) => Object.assign(parts, { resolve, reject }));
  return parts;
};
const { getDocument } = await import('pdfjs-dist/legacy/build/pdf.mjs');

/** Where a file's links are, and where they and its bookmarks lead. */
export async function pdfjsNavigation(path) {
  const task = getDocument({ data: new Uint8Array(readFileSync(path)), verbosity: 0 });
  const document = await task.promise;
  const targetOf = async ({ dest, unsafeUrl, action }) => {
    if (!Array.isArray(dest)) return dest ?? unsafeUrl ?? action;
    const [page, fit] = dest;
    return [typeof page === 'number' ? page : await document.getPageIndex(page), fit.name];
  };
  const tree = (items) =>
    Promise.all(
      items.map(async (item) => [item.title, await targetOf(item), await tree(item.items)]),
    );

  const links = [];
  for (let page = 1; page <= document.numPages; page++) {
    const annotations = await (await document.getPage(page)).getAnnotations();
    for (const link of annotations.filter(({ subtype }) => subtype === 'Link'))
      links.push({ page, rect: link.rect, target: await targetOf(link) });
  }
  const bookmarks = await tree((await document.getOutline()) ?? []);
  await task.destroy();
  return { links, bookmarks };
}
