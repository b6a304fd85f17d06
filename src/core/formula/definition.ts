import { z } from 'zod';
import { parameterSpecSchema } from '../functions/function';
import { askedQuantitySchema, quantitySchema } from '../quantities';

/** A formula as projects and settings store it. `formulaProblem` says whether it can run. */
export const formulaDefinitionSchema = z.object({
  id: z.string().min(1),
  name: z.string(),
  description: z.string(),
  expression: z.string(),
  /** The first input gives the depths. */
  inputs: z.array(z.object({ name: z.string(), quantity: askedQuantitySchema })),
  parameters: z.array(parameterSpecSchema),
  /** A mnemonic that the user cannot change. */
  outputMnemonic: z.string().nullable(),
  /** What the result measures, in the place of what its mnemonic would say. */
  outputQuantity: quantitySchema.optional(),
});
export type FormulaDefinition = z.infer<typeof formulaDefinitionSchema>;
