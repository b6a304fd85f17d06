import { z } from 'zod';
import { historyEntrySchema, type HistoryEntry } from '@core/document/history';
import { containerSchema, importSchema, surveySchema } from '@core/document/model';
import { formulaDefinitionSchema } from '@core/formula/definition';
import { signatureSchema } from '@core/functions/function';
import { setupSchema } from '@core/functions/setup';
import { functionSourceSchema } from '@core/functions/source';
import { mnemonicDefinitionSchema } from '@core/mnemonics';
import { plotLayoutSchema } from '@core/plot-layout';
import { quantitySchema } from '@core/quantities';
import { unitSystemSchema } from '@core/units/systems';

const curveSchema = z.object({
  mnemonic: z.string(),
  description: z.string(),
  apiCode: z.string().optional(),
  quantity: quantitySchema,
  unit: z.string(),
  values: z.string().regex(/^[0-9a-f]{64}$/),
});

const channelSchema = curveSchema.extend({
  id: z.string(),
  containerId: z.string(),
  sourceId: z.string(),
  index: curveSchema.extend({ stationDepth: z.number().optional(), origin: z.number().optional() }),
  history: z.array(z.string()).min(1),
});

const objectSchema = z.object({
  id: z.string(),
  surveyId: z.string(),
  name: z.string(),
  source: functionSourceSchema,
  signature: signatureSchema,
  setup: setupSchema,
  /** The generated channel, and the entry of its history that generated it. */
  result: z.object({ channelId: z.string(), stepId: z.string() }).nullable(),
});

/** The manifest of format version 1, once its properties have become quantities. Its `steps` are history entries. */
export const oldManifestSchema = z.object({
  unitSystem: unitSystemSchema,
  surveys: z.array(surveySchema),
  containers: z.array(containerSchema),
  sources: z.array(importSchema),
  steps: z.array(historyEntrySchema),
  channels: z.array(channelSchema),
  objects: z.array(objectSchema),
  formulas: z.array(formulaDefinitionSchema),
  mnemonics: z.array(mnemonicDefinitionSchema),
  layouts: z.record(z.string(), plotLayoutSchema),
});

export type OldObject = z.infer<typeof objectSchema>;
export type OldChannel = Omit<z.infer<typeof channelSchema>, 'history'> & { readonly history: readonly HistoryEntry[] };
