import type { z } from 'zod';

/** A call's argument is checked against `input` on arrival. `output` exists only as a type. */
export interface CallSpec<Input extends z.ZodType = z.ZodType, Output = unknown> {
  readonly input: Input;
  readonly output?: Output;
}

/** Declares a call: `returning<Result>()(schema)`. */
export function returning<Output = void>(): <Input extends z.ZodType>(input: Input) => CallSpec<Input, Output> {
  return (input) => ({ input });
}

export type InputOf<Spec extends CallSpec> = z.infer<Spec['input']>;
export type OutputOf<Spec> = Spec extends CallSpec<z.ZodType, infer Output> ? Output : never;

export type HandlersOf<Calls extends Record<string, CallSpec>> = {
  readonly [Name in keyof Calls]: (
    input: InputOf<Calls[Name]>,
  ) => OutputOf<Calls[Name]> | Promise<OutputOf<Calls[Name]>>;
};
