import { z } from 'zod';

const text = z.string().max(256);

/** An empty string is a detail that is not known. */
export const wellSchema = z.object({
  name: text,
  field: text,
  company: text,
  /** What depths are measured from, such as the rotary table. */
  depthReference: text,
});
export type Well = z.infer<typeof wellSchema>;

export const UNKNOWN_WELL: Well = { name: '', field: '', company: '', depthReference: '' };
