// Builds PDFs from their syntax, with none of the product's code.

/** `objects` maps numbers to bodies. Object 1 is the catalog. */
export function rawPdf(objects, trailer = '') {
  const parts = ['%PDF-1.7\n'];
  const offsets = [];
  let length = parts[0].length;
  for (const [number, body] of Object.entries(objects)) {
    offsets[number] = length;
    length += parts[parts.push(`${number} 0 obj\n${body}\nendobj\n`) - 1].length;
  }
  const rows = Array.from(offsets, (offset) =>
    offset ? `${String(offset).padStart(10, '0')} 00000 n \n` : '0000000000 65535 f \n',
  );
  const end = `trailer\n<< /Size ${rows.length} /Root 1 0 R ${trailer} >>\nstartxref\n${length}\n%%EOF\n`;
  return Buffer.from(`${parts.join('')}xref\n0 ${rows.length}\n${rows.join('')}${end}`, 'latin1');
}

export const stream = (data, entries = '') =>
  `<< /Length ${data.length} ${entries} >>\nstream\n${data}\nendstream`;

const FONTS = ['Helvetica', 'Helvetica-Bold', 'Courier']
  .map(
    (name, index) =>
      `/F${index + 1} << /Type /Font /Subtype /Type1 /BaseFont /${name} /Encoding /WinAnsiEncoding >>`,
  )
  .join(' ');

/**
 * A document of `pages`: a count, or for each `{ annots, content, entries, resources }`. Objects 4
 * to 99 are the caller's own. In any text, "@3" stands for a reference to page 3.
 */
export function makePdf({ pages = 1, catalog = '', objects = {}, trailer = '', outline } = {}) {
  const list = typeof pages === 'number' ? Array.from({ length: pages }, () => ({})) : pages;
  const all = { 3: `<< ${FONTS} >>`, ...objects };
  let next = 100 + list.length;
  const add = (body) => {
    all[next] = body;
    return `${next++} 0 R`;
  };
  list.forEach(({ annots, content, entries = '', resources = '' }, index) => {
    const parts = [
      annots && `/Annots ${typeof annots === 'string' ? annots : `[${annots.map(add).join(' ')}]`}`,
      content && `/Contents ${add(stream(content))}`,
      entries,
    ];
    all[100 + index] =
      `<< /Type /Page /Parent 2 0 R /Resources << /Font 3 0 R ${resources} >> ${parts.filter(Boolean).join(' ')} >>`;
  });

  /** An item is the text of its entries, or `[text, ...children]`. All are open. */
  function addItems(items, parent) {
    const first = next;
    next += items.length;
    let count = items.length;
    items.forEach((item, index) => {
      const [own, ...children] = Array.isArray(item) ? item : [item];
      const below =
        children.length > 0 ? addItems(children, first + index) : { text: '', count: 0 };
      const previous = index > 0 ? `/Prev ${first + index - 1} 0 R` : '';
      const following = index < items.length - 1 ? `/Next ${first + index + 1} 0 R` : '';
      all[first + index] =
        `<< ${own} /Parent ${parent} 0 R ${previous} ${following} ${below.text} >>`;
      count += below.count;
    });
    return {
      text: `/First ${first} 0 R /Last ${first + items.length - 1} 0 R /Count ${count}`,
      count,
    };
  }
  const root = outline && next++;
  if (outline) all[root] = `<< /Type /Outlines ${addItems(outline, root).text} >>`;

  all[1] = `<< /Type /Catalog /Pages 2 0 R ${outline ? `/Outlines ${root} 0 R` : ''} ${catalog} >>`;
  all[2] = `<< /Type /Pages /MediaBox [0 0 612 792] /Count ${list.length} /Kids [${list.map((_, index) => `@${index + 1}`).join(' ')}] >>`;
  for (const [number, body] of Object.entries(all)) {
    if (!body.includes('stream\n'))
      all[number] = body.replace(/@(\d+)/g, (_, page) => `${99 + Number(page)} 0 R`);
  }
  return rawPdf(all, trailer);
}

/** A link annotation. `at` is its rectangle, or a row of the page counted from 0. */
export function link(entries, at = 0) {
  const rect = typeof at === 'number' ? [72, 700 - at * 20, 200, 712 - at * 20] : at;
  return `<< /Type /Annot /Subtype /Link /Rect [${rect.join(' ')}] ${entries} >>`;
}

export const web = (url, at) => link(`/A << /S /URI /URI (${url}) >>`, at);

/** Content that shows a text. Font 1 is Helvetica, 2 its bold, 3 Courier. */
export const show = (text, x, y, { size = 11, font = 1 } = {}) =>
  `BT /F${font} ${size} Tf ${x} ${y} Td (${text.replace(/[()\\]/g, '\\$&')}) Tj ET\n`;

/** Content that shows lines from the top of a page down. A line is a text, or `[text, options]`. */
export function lines(list, x = 72) {
  let y = 730;
  const shown = list.map((line) => {
    const [text, options = {}] = Array.isArray(line) ? line : [line];
    y -= (options.size ?? 11) * (options.font === 2 ? 2 : 1.3);
    return show(text, x + (options.indent ?? 0), y, options);
  });
  return shown.join('');
}

export const utf16 = (text) => `<feff${Buffer.from(text, 'utf16le').swap16().toString('hex')}>`;
