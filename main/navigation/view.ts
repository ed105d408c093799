import type { PdfDocument } from '../pdf/document.ts';
import type { PdfArray, PdfValue } from '../pdf/objects.ts';
import type { Page } from '../pdf/page-tree.ts';

/** The eight fit types, each with the numbers that follow it (ISO 32000-1, table 151). */
export const FITS = {
  XYZ: ['left', 'top', 'zoom'],
  Fit: [],
  FitH: ['top'],
  FitV: ['left'],
  FitR: ['left', 'bottom', 'right', 'top'],
  FitB: [],
  FitBH: ['top'],
  FitBV: ['left'],
} as const;

export type Fit = keyof typeof FITS;
export type ViewParameter = (typeof FITS)[Fit][number];

export const FIT_NAMES = Object.keys(FITS) as Fit[];

/** How a page is shown. A number that is absent stays as the reader has it. A zoom of 1 is 100%. */
export type View = { readonly fit: Fit } & { readonly [P in ViewParameter]?: number };

/** A view with only the numbers that its fit type uses. */
export function viewOf(
  fit: Fit,
  numberFor: (parameter: ViewParameter, index: number) => number | undefined,
): View {
  const view: { fit: Fit } & Partial<Record<ViewParameter, number>> = { fit };
  FITS[fit].forEach((parameter, index) => {
    const value = numberFor(parameter, index);
    if (value !== undefined && (parameter !== 'zoom' || value !== 0)) view[parameter] = value;
  });
  return view;
}

/** The view of a destination array, however short that is. */
export function readView(document: PdfDocument, destination: PdfArray): View {
  const name = document.name(destination[1]);
  const fit = FIT_NAMES.find((each) => each === name);
  return fit ? viewOf(fit, (_, index) => document.number(destination[index + 2])) : { fit: 'XYZ' };
}

export function viewEntries(view: View): PdfValue[] {
  return [view.fit, ...FITS[view.fit].map((parameter) => view[parameter] ?? null)];
}

/** The top of a page as it is displayed, at the reader's zoom. */
export function topOfPage({ box: [left, bottom, right, top], rotation }: Page): View {
  if (rotation === 0) return { fit: 'XYZ', top };
  return { fit: 'XYZ', left: rotation === 90 ? left : right, top: rotation === 270 ? top : bottom };
}

export const ZOOM_MODES = [
  'inherit',
  'fit-page',
  'fit-width',
  'fit-height',
  'fit-visible',
] as const;

/** A way to magnify, or a factor. */
export type Zoom = (typeof ZOOM_MODES)[number] | number;

const ZOOM_FITS = {
  inherit: 'XYZ',
  'fit-page': 'Fit',
  'fit-width': 'FitH',
  'fit-height': 'FitV',
  'fit-visible': 'FitBH',
} as const;

/** The same place at another zoom. Where the view names no place, that is the top of `page`. */
export function withZoom(view: View, zoom: Zoom, page?: Page): View {
  const fit = typeof zoom === 'number' ? 'XYZ' : ZOOM_FITS[zoom];
  const showsWholeHeight = !(FITS[view.fit] as readonly string[]).includes('top');
  const place = showsWholeHeight && page ? { ...topOfPage(page), ...view } : view;
  return viewOf(fit, (parameter) => {
    if (parameter !== 'zoom') return place[parameter];
    return typeof zoom === 'number' ? zoom : undefined;
  });
}

export const inheritsZoom = (view: View) => view.fit === 'XYZ' && view.zoom === undefined;
