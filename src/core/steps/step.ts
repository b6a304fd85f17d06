import { z } from 'zod';
import { newId } from '../document/ids';
import type { AnyDocument } from '../document/model';
import { findById, getById } from '../document/queries';
import { stretchSchema } from '../document/stretch';
import { functionSettingsSchema, signatureSchema } from '../functions/function';
import { parameterValueSchema, setupSchema, type Setup } from '../functions/setup';
import { functionSourceSchema } from '../functions/source';
import { quantitySchema } from '../quantities';

const common = {
  id: z.string(),
  /** When it was made or last changed. ISO 8601, in UTC. */
  time: z.string(),
  isOn: z.boolean(),
};
const meaning = z.object({ quantity: quantitySchema, unit: z.string() });
/** Imported frames. The frames that steps made from them follow. */
const frameIds = z.array(z.string()).min(1);

/** A function step in one pass, or on one channel. */
const runSchema = z.object({
  id: z.string(),
  /** Where its result goes. */
  containerId: z.string(),
  /** For each input, the id of a channel, or of a frame for its index. */
  slots: setupSchema.shape.slots,
  /** For each parameter, the id of the channel that it follows in this pass. That channel may have been deleted. */
  parameterSlots: setupSchema.shape.slots.optional(),
  /** The channel that it made or overwrote. Null until there is one. */
  resultId: z.string().nullable(),
  /** By channel: a step on that input that reads this result in turn. The input is read as it is below that step. */
  below: z.record(z.string(), z.string()).optional(),
  /** The slots whose channel was deleted while the result was up to date, which does not make the result wrong. */
  deletedSlots: z.array(z.number()).optional(),
  /** The same for the channels that parameters followed, by id. */
  deletedChannels: z.array(z.string()).optional(),
  /** Which of the function's several results it is for. The first, where this is left out. */
  outputIndex: z.number().int().optional(),
  /** Shared by the runs that are one call of such a function. It is `id` where this is left out. */
  callId: z.string().optional(),
  /** Settings of this run alone, which go over the step's. */
  settings: functionSettingsSchema.optional(),
});
export type Run = z.infer<typeof runSchema>;

const functionStepSchema = z.object({
  ...common,
  kind: z.literal('function'),
  name: z.string(),
  source: functionSourceSchema,
  /** As last seen, so that the step can be shown while its library is missing. */
  signature: signatureSchema,
  ...setupSchema.omit({ slots: true }).shape,
  /** Each run has its own channels for them. `setupOf` puts the two together. */
  parameters: z.array(parameterValueSchema.omit({ channelId: true })),
  /** Inputs that reach the function in another unit than they are stored in, as a recipe asked. */
  unitModels: z.array(meaning.extend({ mnemonic: z.string() })).optional(),
  /** Each run goes on top of its first input, and makes no channel. */
  overwrites: z.boolean(),
  /** The survey in whose Data Store it shows as a User function object, if it does. */
  surveyId: z.string().nullable(),
  runs: z.array(runSchema).min(1),
});
export type FunctionStep = z.infer<typeof functionStepSchema>;
export type FunctionObject = FunctionStep & { surveyId: string };

/** Corrects what a channel's numbers mean, and leaves them as they are. */
const unitStepSchema = z.object({ ...common, kind: z.literal('unit'), ...meaning.shape, corrects: meaning });
export type UnitStep = z.infer<typeof unitStepSchema>;

const cellsFields = z.object({ ...common, kind: z.literal('cells'), ...meaning.shape, rowsId: z.string() });

/** Samples typed into a channel: `values`, in `unit`, at `rows` of any frame with that `rowsId`. */
export type CellsStep<Samples = Float64Array> = z.infer<typeof cellsFields> & { rows: Samples; values: Samples };

/** Hides rows, reverses their sign, keeps only them, or sorts all rows. A mark is by row, so it moves with its pass. */
const rowsStepSchema = z.object({
  ...common,
  kind: z.literal('rows'),
  action: z.enum(['hide', 'reverse-sign', 'keep', 'sort']),
  marks: z.array(
    z.object({
      channelId: z.string(),
      rowsId: z.string(),
      spans: z.array(
        z.tuple([
          z.number().int().min(0),
          z
            .number()
            .int()
            .max(2 ** 28),
        ]),
      ),
    }),
  ),
});
export type RowsStep = z.infer<typeof rowsStepSchema>;

const frameStepSchemas = [
  z.object({ ...common, kind: z.literal('stretch'), frameIds, ties: stretchSchema }),
  z.object({ ...common, kind: z.literal('shift'), frameIds, metres: z.number() }),
  z.object({ ...common, kind: z.literal('index-unit'), frameIds, ...meaning.shape }),
  z.object({ ...common, kind: z.literal('station-depth'), frameIds, metres: z.number() }),
] as const;
export type FrameStep = z.infer<(typeof frameStepSchemas)[number]>;

/** Whatever makes or changes samples, or their depths. */
export type Step<Samples = Float64Array> = FunctionStep | UnitStep | CellsStep<Samples> | RowsStep | FrameStep;

export function stepSchemaWith<Samples>(column: z.ZodType<Samples>): z.ZodType<Step<Samples>> {
  const cells = cellsFields.extend({ rows: column, values: column });
  return z.discriminatedUnion('kind', [functionStepSchema, unitStepSchema, cells, rowsStepSchema, ...frameStepSchemas]);
}

export function newStep(): Pick<Step, keyof typeof common> {
  return { id: newId(), time: new Date().toISOString(), isOn: true };
}

export function newRun(containerId: string, slots: Run['slots'], parameterSlots?: Run['slots']): Run {
  return { id: newId(), containerId, slots, ...(parameterSlots && { parameterSlots }), resultId: null };
}

/** The ids of all that a run reads: its inputs, and the channels that its parameters follow. */
export function idsRead({ slots, parameterSlots = [] }: Run): string[] {
  return [...slots, ...parameterSlots].filter((id) => id !== null);
}

/** Undefined where no parameter follows a channel. */
export function parameterSlotsOf(parameters: Setup['parameters']): Run['parameterSlots'] {
  const ids = parameters.map(({ channelId }) => channelId ?? null);
  return ids.some(Boolean) ? ids : undefined;
}

/** The part of a setup that all of a step's runs share. */
export function sharedPart({ slots: _slots, ...setup }: Setup): Pick<FunctionStep, Exclude<keyof Setup, 'slots'>> {
  const parameters = setup.parameters.map(({ channelId: _channelId, ...shared }) => shared);
  return { ...setup, parameters, limit: setup.limit };
}

export function isFrameStep(step: Step<unknown>): step is FrameStep {
  return 'frameIds' in step;
}

export function isFunctionStep(step: Step<unknown> | undefined): step is FunctionStep {
  return step?.kind === 'function';
}

export function isObject(step: Step<unknown> | undefined): step is FunctionObject {
  return isFunctionStep(step) && step.surveyId !== null;
}

export function findObject(doc: AnyDocument, id: string | null | undefined): FunctionObject | undefined {
  const step = findById(doc.steps, id);
  return isObject(step) ? step : undefined;
}

export function getFunctionStep(doc: AnyDocument, id: string): FunctionStep {
  const step = findById(doc.steps, id);
  return isFunctionStep(step) ? step : getById<FunctionStep>([], id);
}

export function runMaking(step: FunctionStep, channelId: string): Run | undefined {
  return step.runs.find(({ resultId }) => resultId === channelId);
}

/** A step as the form shows it for one of its runs. An object shows its first. */
export function setupOf(
  { parameters, output, passAbsent, settings, limit, runs }: FunctionStep,
  run = runs[0]!,
): Setup {
  const bound = parameters.map((shared, i) => {
    const channelId = run.parameterSlots?.[i];
    return channelId ? { ...shared, channelId } : shared;
  });
  return { slots: run.slots, parameters: bound, output, passAbsent, settings, limit };
}
