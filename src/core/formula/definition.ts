import { z } from 'zod';
import { parameterSpecSchema } from '../functions/function';
import { propertySchema } from '../properties';

/** A formula as projects and settings store it. `formulaProblem` says whether it can run. */
export const formulaDefinitionSchema = z.object({
  id: z.string().min(1),
  name: z.string(),
  description: z.string(),
  expression: z.string(),
  /** The first input gives the depths. */
  inputs: z.array(z.object({ name: z.string(), property: propertySchema })),
  parameters: z.array(parameterSpecSchema),
  /** A mnemonic that the user cannot change. */
  outputMnemonic: z.string().nullable(),
});
export type FormulaDefinition = z.infer<typeof formulaDefinitionSchema>;
