import type { PdfDocument } from '../pdf/document.ts';
import { sameDestination, type Action } from './action.ts';
import { destinationsByName, targetOf } from './named-destinations.ts';
import { withZoom, type Zoom } from './view.ts';

/**
 * Returns a function that gives an action at another zoom. A name whose view has to change becomes
 * a direct target, as others may use the name. A name in another file cannot change.
 */
export function rezoomer(document: PdfDocument, zoom: Zoom): (action: Action) => Action {
  const names = destinationsByName(document);
  return (action) => {
    if (!('destination' in action)) return action;
    const { destination } = action;
    const local = action.type === 'goto';
    const entry = local && 'name' in destination ? names.get(destination.name) : undefined;
    const target = 'page' in destination ? destination : entry && targetOf(document, entry);
    if (!target) return action;
    const page = local ? document.page(target.page) : undefined;
    const zoomed = { ...target, view: withZoom(target.view ?? { fit: 'XYZ' }, zoom, page) };
    return sameDestination(target, zoomed) ? action : { ...action, destination: zoomed };
  };
}
