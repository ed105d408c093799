// The shapes that the options of several commands share.
import * as v from 'valibot';
import { pageNumber } from '../files/json-file.ts';

export const nothing = v.undefined();
export const flag = v.optional(v.boolean());
export const index = v.pipe(v.number(), v.safeInteger(), v.minValue(0));
export const pageRange = v.optional(v.string());
export const linkId = v.object({ page: pageNumber, index });
