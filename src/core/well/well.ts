import { z } from 'zod';

export const LONGEST_DETAIL = 256;
const text = z.string().max(LONGEST_DETAIL);

/** An empty string is a detail that is not known. */
const detailsSchema = z.object({
  name: text,
  field: text,
  company: text,
  /** What depths are measured from, such as the rotary table. */
  depthReference: text,
});
export type WellDetails = z.infer<typeof detailsSchema>;
export type Detail = keyof WellDetails;

/** `inHeaders` is what the logs said when they were last asked. A detail that differs from it is the user's own. */
export const wellSchema = detailsSchema.extend({ inHeaders: detailsSchema.optional() });
export type Well = z.infer<typeof wellSchema>;

export const UNKNOWN_WELL: Well = { name: '', field: '', company: '', depthReference: '' };

export const DETAILS = detailsSchema.keyof().options;
export const DETAIL_LABELS: Record<Detail, string> = {
  name: 'Well',
  field: 'Field',
  company: 'Company',
  depthReference: 'Depth reference',
};
