import { z } from 'zod';
import { ARGUMENT_WRITES } from './protocol';

/** Bytes in base64, or null for text with no terminator. */
const text = z.base64().nullable();
/** JSON has no NaN or infinity, so doubles travel as text. Null is a value that the library never wrote. */
const double = z.string().transform(Number).nullable();

const extensionSchema = z.object({
  version: z.int(),
  /** Each of these is missing unless the library exports its getter, and has a version that Beryl knows. */
  help: text.optional(),
  inputNames: z.array(text).optional(),
  outputCount: z.int().optional(),
  outputs: z.array(z.object({ mnemonic: text, description: text, property: z.int().nullable() })).optional(),
});

const declarationSchema = z.object({
  name: text,
  inputCount: z.int(),
  inputs: z.array(z.int()),
  parameterCount: z.int(),
  parameters: z.array(
    z.object({ name: text, min: double, max: double, default: double, property: z.int().nullable() }),
  ),
  /** Missing unless the library forces it. */
  mnemonic: text.optional(),
  extension: extensionSchema.optional(),
});

/** What a library's getters answered, before any of it is believed. */
export type Declaration = z.output<typeof declarationSchema>;
export type SentDeclaration = z.input<typeof declarationSchema>;

const reportSchema = z.object({
  writes: z.array(z.enum(ARGUMENT_WRITES)),
  /** The array of BerylCurves that it wrote outside, such as "results[1]". */
  overrun: z.string().optional(),
  /** The message with which BerylCurves returned FALSE. */
  refusal: text.optional(),
});

/** How the calls went, apart from their results. */
export type CallReport = z.infer<typeof reportSchema>;

export const replySchema = z.discriminatedUnion('kind', [
  reportSchema.extend({ kind: z.literal('served'), declaration: declarationSchema }),
  z.object({
    kind: z.literal('not-loaded'),
    message: z.string(),
    code: z.number().optional(),
    missing: z.array(z.string()),
  }),
  z.object({ kind: z.literal('failed'), message: z.string() }),
]);
export type Reply = z.output<typeof replySchema>;
export type SentReply = z.input<typeof replySchema>;
