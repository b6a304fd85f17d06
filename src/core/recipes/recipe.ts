import { z } from 'zod';
import { formulaDefinitionSchema } from '../formula/definition';
import { functionSettingsSchema } from '../functions/function';
import { mnemonicDefinitionSchema, mnemonicProblem } from '../mnemonics';
import { curveStyleSchema, scaleSettingSchema } from '../plot-layout';
import { askedQuantitySchema, quantitySchema } from '../quantities';
import { MOST_ZONES, zoneSchema } from '../well/zones';

export const RECIPE_FORMAT = 'beryl-recipe';
export const RECIPE_VERSION = 1;
export const RECIPE_EXTENSION = 'beryl-recipe';

const text = z.string().max(256);
const PASS = '(down|up|station|other) [1-9]\\d{0,3}';
const oneOf = (pattern: string, words: string): z.ZodString =>
  z.string().regex(new RegExp(`^(${pattern})$`), `expected ${words}, or a pass such as "up 2"`);

const passNameSchema = oneOf(PASS, 'a kind and a number');
const passesSchema = z.array(
  oneOf(`all|moving|down|up|station|other|${PASS}`, 'all, moving, down, up, station, other'),
);
/** `pass` is the pass that the step is running in. */
const placeSchema = oneOf(`pass|well|store|${PASS}`, 'pass, well, store');
const newMnemonic = z.string().refine((name) => !mnemonicProblem(name), 'expected a mnemonic');

const inputSchema = z.strictObject({
  mnemonic: text,
  quantity: quantitySchema,
  /** The unit that it was stored in. A function that takes numbers as they are stored gets them in this one. */
  unit: text,
  from: placeSchema,
  /** It is a result of this earlier step, counted from 1, and that step's result number `result`. */
  step: z.number().int().min(1).optional(),
  result: z.number().int().min(1).optional(),
  /** It is the depths or the times themselves. */
  isIndex: z.boolean().optional(),
  /** Which of a pass's samplings, from 1, where several have the mnemonic. */
  sampling: z.number().int().min(1).optional(),
  /** What the function calls it, where it names its inputs. */
  as: text.optional(),
});
export type RecipeInput = z.infer<typeof inputSchema>;

const parameterSchema = z.strictObject({
  name: text,
  quantity: askedQuantitySchema,
  value: z.number(),
  /** The unit of `value` and of `zones`. */
  unit: text,
  shownIn: text.optional(),
  zones: z.array(z.strictObject({ zone: text, value: z.number() })).optional(),
  channel: inputSchema.optional(),
});
export type RecipeParameter = z.infer<typeof parameterSchema>;

const functionSchema = z.discriminatedUnion('kind', [
  z.strictObject({ kind: z.literal('built-in'), id: text }),
  z.strictObject({ kind: z.literal('formula'), id: text }),
  // A file name with no folder can only be compared with libraries that are trusted already.
  z.strictObject({ kind: z.literal('library'), file: text, name: z.string(), sha256: text }),
]);
export type RecipeFunction = z.infer<typeof functionSchema>;

/** What the results are called, and the settings that only these runs have. */
const runFields = { results: z.array(newMnemonic).optional(), settings: functionSettingsSchema.optional() };

const stepSchema = z.strictObject({
  name: z.string(),
  function: functionSchema,
  /** It shows in the Data Store as a User function object. */
  isObject: z.boolean().optional(),
  overwrites: z.boolean().optional(),
  /** A run in each of these passes. */
  inPasses: z.strictObject({ passes: passesSchema, ...runFields }).optional(),
  /** One run outside the passes, which takes its inputs "from" a pass from this one. */
  once: z.strictObject({ in: z.enum(['store', 'well']), pass: passNameSchema.optional(), ...runFields }).optional(),
  inputs: z.array(inputSchema),
  /** Further inputs, given once for each of these passes. */
  across: z.strictObject({ passes: passesSchema, inputs: z.array(inputSchema).min(1) }).optional(),
  parameters: z.array(parameterSchema),
  settings: functionSettingsSchema.optional(),
  /** In metres. */
  limit: z
    .strictObject({ top: z.number().optional(), base: z.number().optional(), zones: z.array(text).optional() })
    .optional(),
  output: z.strictObject({ mnemonic: text.min(1), quantity: quantitySchema }).optional(),
  passAbsent: z.boolean().optional(),
});
export type RecipeStep = z.infer<typeof stepSchema>;

/** A mnemonic with no place stands for that channel wherever the plot takes its own channels from. */
const curveSchema = z.union([
  text,
  z.strictObject({ mnemonic: text, from: placeSchema.optional(), style: curveStyleSchema.optional() }),
]);
export type RecipeCurve = z.infer<typeof curveSchema>;

export function mnemonicOf(curve: RecipeCurve): string {
  return typeof curve === 'string' ? curve : curve.mnemonic;
}

const plotSchema = z.strictObject({
  of: oneOf(`survey|well|store|${PASS}`, 'survey, well, store'),
  axis: z.enum(['depth', 'time']),
  tracks: z.array(
    z.strictObject({
      width: z.number().positive().optional(),
      scales: z.array(z.strictObject({ curves: z.array(curveSchema), ...scaleSettingSchema.shape })),
    }),
  ),
  /** Where this is given, every other channel that no track names is hidden. */
  alsoShown: z.array(text).optional(),
});
export type RecipePlot = z.infer<typeof plotSchema>;

export const LONGEST_TEMPLATE_NAME = 80;

/** A plot by itself, under a name, as the settings keep it. */
export const plotTemplateSchema = plotSchema
  .pick({ axis: true, tracks: true })
  .extend({ id: z.string(), name: z.string().trim().min(1).max(LONGEST_TEMPLATE_NAME) });
export type PlotTemplate = z.infer<typeof plotTemplateSchema>;

export const recipeSchema = z.strictObject({
  format: z.literal(RECIPE_FORMAT),
  version: z.literal(RECIPE_VERSION),
  madeFrom: z.strictObject({ well: text, survey: text, passes: z.array(passNameSchema) }),
  steps: z.array(stepSchema).max(1000),
  /** In metres. */
  zones: z.array(zoneSchema.omit({ id: true }).strict()).max(MOST_ZONES),
  formulas: z.array(formulaDefinitionSchema),
  mnemonics: z.array(mnemonicDefinitionSchema),
  plots: z.array(plotSchema),
  /** What belonged to the data set that it was made from. */
  leftOut: z.array(z.string()),
});
export type Recipe = z.infer<typeof recipeSchema>;

export function inputsOfStep({ inputs, across, parameters }: RecipeStep): RecipeInput[] {
  return [...inputs, ...(across?.inputs ?? []), ...parameters.flatMap(({ channel }) => channel ?? [])];
}

export function zonesOfStep({ parameters, limit }: RecipeStep): string[] {
  const valued = parameters.flatMap(({ zones = [] }) => zones.map(({ zone }) => zone));
  return [...new Set([...valued, ...(limit?.zones ?? [])])];
}
