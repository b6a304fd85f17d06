import { z } from 'zod';
import { formulaDefinitionSchema } from '../formula/definition';
import { returning } from './call';

export const formulaCalls = {
  saveFormula: returning()(formulaDefinitionSchema),
  deleteFormula: returning()(z.object({ id: z.string() })),
};
