import { z } from 'zod';
import { ARGUMENT_WRITES } from './protocol';

/** Bytes in base64, or null for text with no terminator. */
const text = z.base64().nullable();
/** JSON has no NaN or infinity, so doubles travel as text. Null is a value that the library never wrote. */
const double = z.string().transform(Number).nullable();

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
});

/** What a library's getters answered, before any of it is believed. */
export type Declaration = z.output<typeof declarationSchema>;
export type SentDeclaration = z.input<typeof declarationSchema>;

export const replySchema = z.discriminatedUnion('kind', [
  z.object({ kind: z.literal('served'), declaration: declarationSchema, writes: z.array(z.enum(ARGUMENT_WRITES)) }),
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
