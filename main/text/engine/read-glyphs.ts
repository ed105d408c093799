import { RecentCache } from '../../base/collections.ts';
import { colourOf } from '../../pdf/colour.ts';
import { decodeText } from '../../pdf/text-strings.ts';
import { composeAccents } from '../accents.ts';
import { Glyphs, type Run, type TextStyle } from '../glyphs.ts';
import { isRecognised } from './ocr-font.ts';
import { SCRATCH_BYTES, type Pdfium } from './pdfium.ts';

/** PDFium's code for a hyphen at the end of a line. */
const LINE_END_HYPHEN = 2;
const RECENT_STYLES = 32;
/** In points. Smaller type cannot be read, and is seldom what a page shows. */
const SMALLEST_TYPE = 2;
const FIRST_CJK = 0x2e80;
const LAST_RADICAL = 0x2fdf;
const BOLD_NAME = /bold|black|heavy|demi|-medi\b|^(cm|sf|ec)\w*b[x\d]/i;

export interface ObjectRules {
  /** Text objects to leave out. */
  readonly hidden?: ReadonlySet<number>;
  /** How many times more a text object is printed on top of itself. */
  readonly repeats?: ReadonlyMap<number, number>;
}

/** Reads the characters of a text page that PDFium has loaded. */
export function readGlyphs(
  pdfium: Pdfium,
  textPage: number,
  { hidden, repeats }: ObjectRules,
): Glyphs {
  const { api, scratch } = pdfium;
  const { FPDFText_GetUnicode, FPDFText_GetTextObject, FPDFText_GetLooseCharBox } = api;
  const { FPDFText_IsGenerated } = api;
  const count = api.FPDFText_CountChars(textPage);
  const glyphs = new Glyphs(count * (1 + Math.max(0, ...new Set(repeats?.values()))));
  const runs = new RunReader(pdfium, textPage);
  let object = 0;
  let run: Run | undefined;
  let view = pdfium.view;
  let runStart = 0;
  let lastLeft = NaN;
  let lastTop = NaN;

  const finishRun = () => {
    const end = glyphs.length;
    for (let left = repeats?.get(object) ?? 0; left > 0; left--) glyphs.repeat(runStart, end);
    runStart = glyphs.length;
  };

  for (let index = 0; index < count; index++) {
    const code = FPDFText_GetUnicode(textPage, index);
    if (code === 0x20 || code === 0x09) {
      glyphs.addSpace(FPDFText_IsGenerated(textPage, index) === 1);
      continue;
    }
    if (code === 0x0a || code === 0x0d) continue;
    const owner = FPDFText_GetTextObject(textPage, index);
    if (owner === 0 || hidden?.has(owner)) continue;
    if (owner !== object || !run) {
      finishRun();
      object = owner;
      run = runs.read(index, owner, code >= FIRST_CJK);
      view = pdfium.view;
    }
    FPDFText_GetLooseCharBox(textPage, index, scratch);
    const left = view.getFloat32(scratch, true);
    const top = view.getFloat32(scratch + 4, true);
    const right = view.getFloat32(scratch + 8, true);
    const bottom = view.getFloat32(scratch + 12, true);
    const inSameSpot = left === lastLeft && top === lastTop;
    lastLeft = left;
    lastTop = top;
    if (code >= FIRST_CJK && inSameSpot && isFormOf(glyphs.codes[glyphs.length - 1] ?? 0, code)) {
      glyphs.codes[glyphs.length - 1] = code;
      continue;
    }
    const character =
      code === LINE_END_HYPHEN ? 0x2d : code === 0 || code > 0x10ffff ? 0xfffd : code;
    if (run.cos === 1) glyphs.add(character, run, left, right, bottom, top);
    else {
      const [start, end, low, high] = turnedBox(run, runs.origin(index), [
        left,
        bottom,
        right,
        top,
      ]);
      glyphs.add(character, run, start, end, low, high);
    }
  }
  finishRun();
  composeAccents(glyphs);
  return glyphs;
}

/**
 * macOS maps a glyph to every character that it can stand for: a radical or a compatibility form,
 * and then the ideograph. Only that last one is text.
 */
function isFormOf(earlier: number, ideograph: number): boolean {
  const [first, second] = [earlier, ideograph].map((code) => String.fromCodePoint(code));
  return (
    /^\p{sc=Han}{2}$/u.test(`${first}${second}`) &&
    (earlier <= LAST_RADICAL || first?.normalize() === second?.normalize())
  );
}

/** PDFium gives the upright box around a turned character. This finds the character's own box. */
function turnedBox(
  { cos, sin }: Run,
  [x, y]: [number, number],
  box: [number, number, number, number],
) {
  const [width, height] = [box[2] - box[0], box[3] - box[1]];
  const [centreX, centreY] = [box[0] + width / 2, box[1] + height / 2];
  const along = centreX * cos + centreY * sin;
  const across = centreY * cos - centreX * sin;
  const [c, s] = [Math.abs(cos), Math.abs(sin)];
  // Near 45° the two sides cannot be told from the box alone, and the origin settles it.
  const length =
    Math.abs(c - s) > 0.5
      ? (width * c - height * s) / (c * c - s * s)
      : 2 * Math.abs(along - (x * cos + y * sin));
  const thickness = (width + height) / (c + s) - length;
  return [
    along - length / 2,
    along + length / 2,
    across - thickness / 2,
    across + thickness / 2,
  ] as const;
}

function directionOf(x: number, y: number): [cos: number, sin: number] {
  const length = Math.sqrt(x * x + y * y);
  return length === 0 || (x > 0 && Math.abs(y) < x * 1e-4) ? [1, 0] : [x / length, y / length];
}

const typefaces = new RecentCache<string, { name: string; bold: boolean }>(256);

/** What a font's stored name says. Page after page has the same few. */
function typefaceOf(stored: string) {
  let typeface = typefaces.get(stored);
  if (!typeface) {
    const name = decodeText(stored).replace(/^[A-Z]{6}\+/, '');
    typefaces.set(stored, (typeface = { name, bold: BOLD_NAME.test(name) }));
  }
  return typeface;
}

/** Reads what the characters of one text object share. */
class RunReader {
  /** A font's recent styles are kept, so that runs which look alike share one. */
  private readonly fonts = new Map<number, { name: string; bold: boolean; styles: TextStyle[] }>();

  constructor(
    private readonly pdfium: Pdfium,
    private readonly textPage: number,
  ) {}

  origin(index: number): [x: number, y: number] {
    const { api, scratch, view } = this.pdfium;
    api.FPDFText_GetCharOrigin(this.textPage, index, scratch, scratch + 8);
    return [view.getFloat64(scratch, true), view.getFloat64(scratch + 8, true)];
  }

  read(index: number, object: number, mayBeVertical: boolean): Run {
    const { name, bold, styles } = this.font(index, object);
    const { api, scratch, view } = this.pdfium;
    const nominal = api.FPDFText_GetFontSize(this.textPage, index);
    api.FPDFText_GetMatrix(this.textPage, index, scratch);
    const entry = (at: number) => view.getFloat32(scratch + 4 * at, true) * Math.sign(nominal || 1);
    const [a, b, c, d] = [entry(0), entry(1), entry(2), entry(3)];
    const length = Math.sqrt(a * a + b * b);
    const stated = Math.abs((nominal * (a * d - b * c)) / (length || 1));
    const size =
      Math.round((stated < SMALLEST_TYPE ? this.drawnSize(index, stated) : stated) * 100) / 100;
    // OCR sets the words of a skewed line level, and leans their uprights across the line.
    let [cos, sin] = isRecognised(name) ? directionOf(d, -c) : directionOf(a, b);

    const [x, y] = this.origin(index);
    if (mayBeVertical && api.FPDFText_GetTextObject(this.textPage, index + 1) === object) {
      const [nextX, nextY] = this.origin(index + 1);
      if ((nextY - y) * cos - (nextX - x) * sin < -size / 2) [cos, sin] = [sin, -cos];
    }

    api.FPDFText_GetFillColor(
      this.textPage,
      index,
      scratch,
      scratch + 4,
      scratch + 8,
      scratch + 12,
    );
    const colour = colourOf(
      view.getUint8(scratch),
      view.getUint8(scratch + 4),
      view.getUint8(scratch + 8),
    );
    let style = styles.find((each) => each.size === size && each.colour === colour);
    if (!style) styles.unshift((style = { font: name, size, colour }));
    if (styles.length > RECENT_STYLES) styles.pop();
    const mcid = api.FPDFPageObj_GetMarkedContentID(object);
    return { style, bold, mcid, cos, sin, baseline: y * cos - x * sin };
  }

  /** A Type 3 font has a scale of its own, so 0.12 pt may be drawn as 11 (ISO 32000-1, 9.6.5). */
  private drawnSize(index: number, stated: number): number {
    const { api, scratch, view } = this.pdfium;
    api.FPDFText_GetLooseCharBox(this.textPage, index, scratch);
    const height = Math.abs(
      view.getFloat32(scratch + 4, true) - view.getFloat32(scratch + 12, true),
    );
    return height > 2 * SMALLEST_TYPE ? height : stated;
  }

  private font(index: number, object: number) {
    const { api, scratch } = this.pdfium;
    const handle = api.FPDFTextObj_GetFont(object);
    let font = this.fonts.get(handle);
    if (!font) {
      const length = api.FPDFText_GetFontInfo(this.textPage, index, scratch, SCRATCH_BYTES, 0);
      const stored = this.pdfium.textAt(scratch, length <= SCRATCH_BYTES ? length : 0);
      const { name, bold } = typefaceOf(stored);
      // One font is often embedded as several subsets.
      for (const each of this.fonts.values()) if (each.name === name) font = each;
      font ??= { name, bold, styles: [] };
      this.fonts.set(handle, font);
    }
    return font;
  }
}
