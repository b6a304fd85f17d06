import { z } from 'zod';

/** The user's answers to what a file leaves open. Each is worked out from the file when it is not given. */
export const readSwitchesSchema = z.object({
  /** Keep a -999.25 or -9999 that the file does not declare as its NULL. */
  keepUndeclaredNulls: z.boolean().optional(),
  /** The one sheet of a workbook to read. */
  sheet: z.string().optional(),
  /** The column to index the others by. */
  index: z.string().optional(),
  decimal: z.enum(['point', 'comma']).optional(),
  dateOrder: z.enum(['dmy', 'mdy']).optional(),
  /** A label such as windows-1251. A byte-order mark overrules it. */
  encoding: z.string().optional(),
});
export type ReadSwitches = z.infer<typeof readSwitchesSchema>;
