import { PDFDocument, PDFName, PDFString, rgb, StandardFonts } from 'pdf-lib';

const MARGIN = 72;
const RIGHT = 540;
const INK = rgb(0.11, 0.13, 0.16);
const BLUE = rgb(0.12, 0.37, 0.75);

/** Sets simple pages from top to bottom. Every heading gets a bookmark. */
export class Booklet {
  #heights = new Map();
  #headings = [];

  static async create(title, pageCount) {
    const booklet = new Booklet();
    const pdf = (booklet.pdf = await PDFDocument.create({ updateMetadata: false }));
    pdf.setTitle(title);
    booklet.plain = await pdf.embedFont(StandardFonts.Helvetica);
    booklet.bold = await pdf.embedFont(StandardFonts.HelveticaBold);
    for (let number = 1; number <= pageCount; number++) {
      pdf
        .addPage([612, 792])
        .drawText(String(number), { x: 302, y: 40, size: 9, font: booklet.plain });
    }
    return booklet;
  }

  ref(number) {
    return this.pdf.getPage(number - 1).ref;
  }

  turnTo(number) {
    this.number = number;
    this.page = this.pdf.getPage(number - 1);
    return this;
  }

  #line(text, { size = 11, above = 0, font = this.plain, color = INK } = {}) {
    const y = (this.#heights.get(this.number) ?? 740) - above - size * 1.45;
    this.#heights.set(this.number, y);
    this.page.drawText(text, { x: MARGIN, y, size, font, color });
    return { y, right: MARGIN + font.widthOfTextAtSize(text, size) };
  }

  title(text) {
    this.#line(text, { size: 26, font: this.bold });
    return this.paragraph('');
  }

  heading(title, level = 1) {
    const { y } = this.#line(title, { size: level === 1 ? 16 : 13, above: 14, font: this.bold });
    this.#headings.push({ title, level, page: this.number, top: Math.round(y + 26) });
    this.#heights.set(this.number, y - 4);
    return this;
  }

  subheading(title) {
    return this.heading(title, 2);
  }

  paragraph(...lines) {
    for (const line of lines) this.#line(line);
    return this;
  }

  /** A line of a table of contents. */
  entry(title, page) {
    const { y, right } = this.#line(title, { above: 5 });
    const width = (text) => this.plain.widthOfTextAtSize(text, 11);
    const end = `${' .'.repeat(Math.floor((RIGHT - right - 24) / width(' .')))}  ${page}`;
    this.page.drawText(end, { x: RIGHT - width(end), y, size: 11, font: this.plain, color: INK });
  }

  link(text, entries) {
    const { y, right } = this.#line(text, { above: 6, color: BLUE });
    const Rect = [MARGIN - 3, y - 5, right + 3, y + 12].map(Math.round);
    const { context } = this.pdf;
    const link = context.obj({
      Type: 'Annot',
      Subtype: 'Link',
      Rect,
      Border: [0, 0, 0],
      F: 4,
      ...entries,
    });
    this.page.node.addAnnot(context.register(link));
  }

  /** Adds the bookmarks, and the named destinations, which must be given in order. */
  finish(destinations) {
    const { context, catalog } = this.pdf;
    const root = { ref: context.nextRef(), children: [] };
    for (const heading of this.#headings.toSorted((a, b) => a.page - b.page)) {
      const parent = heading.level === 1 ? root : root.children.at(-1);
      parent.children.push({ ...heading, ref: context.nextRef(), children: [] });
    }
    const count = ({ children }) => children.reduce((sum, child) => sum + 1 + count(child), 0);
    const store = (node, entries) => {
      const { children } = node;
      const below = {
        First: children[0]?.ref,
        Last: children.at(-1)?.ref,
        Count: count(node) || undefined,
      };
      context.assign(node.ref, context.obj({ ...entries, ...below }));
      children.forEach((child, index) =>
        store(child, {
          Title: PDFString.of(child.title),
          Dest: [this.ref(child.page), 'XYZ', null, child.top, null],
          Parent: node.ref,
          Prev: children[index - 1]?.ref,
          Next: children[index + 1]?.ref,
        }),
      );
    };
    store(root, { Type: 'Outlines' });
    const Names = Object.entries(destinations).flatMap(([name, target]) => [
      PDFString.of(name),
      target,
    ]);
    catalog.set(PDFName.of('Outlines'), root.ref);
    catalog.set(PDFName.of('Names'), context.obj({ Dests: { Names } }));
  }
}
