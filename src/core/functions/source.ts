import { z } from 'zod';

/** What exactly a function is, as a project records it. Only this file tells the kinds apart. */
export const functionSourceSchema = z.discriminatedUnion('kind', [
  z.object({ kind: z.literal('library'), path: z.string(), sha256: z.string(), architecture: z.string() }),
  z.object({ kind: z.literal('formula'), id: z.string(), expression: z.string() }),
  z.object({ kind: z.literal('edit'), id: z.string() }),
]);
export type FunctionSource = z.infer<typeof functionSourceSchema>;

export function libraryId(path: string): string {
  return `library:${path}`;
}

/** Names a function across rebuilds of its library and changes to its formula. */
export function functionId(source: FunctionSource): string {
  return source.kind === 'library' ? libraryId(source.path) : `${source.kind}:${source.id}`;
}

/** Differs whenever the function may compute differently. */
export function versionOf(source: FunctionSource): string {
  if (source.kind === 'edit') return source.id;
  return source.kind === 'library' ? source.sha256 : source.expression;
}

export function libraryPathOf(source: FunctionSource): string | undefined {
  return source.kind === 'library' ? source.path : undefined;
}

export function formulaIdOf(source: FunctionSource): string | undefined {
  return source.kind === 'formula' ? source.id : undefined;
}

export function builtInIdOf(source: FunctionSource): string | undefined {
  return source.kind === 'edit' ? source.id : undefined;
}

export function expressionOf(source: FunctionSource): string | undefined {
  return source.kind === 'formula' ? source.expression : undefined;
}

/** A built-in function sees whole channels in their own units, and decides what its result is. */
export function isBuiltIn(source: FunctionSource): boolean {
  return source.kind === 'edit';
}

/** For a sentence: "the library changed". */
export function kindNoun(source: FunctionSource): string {
  return source.kind;
}

/** What tells a function from others of its name, as label and value. */
export function sourceDetails(source: FunctionSource): [string, string][] {
  if (source.kind === 'edit') return [];
  return source.kind === 'formula'
    ? [['Formula', source.expression]]
    : [
        ['Library', source.path],
        ['SHA-256', source.sha256],
      ];
}

/** Among the functions at hand: the same one, or the same library at another path. */
export function matchFunction<Fn extends { readonly source: FunctionSource }>(
  functions: readonly Fn[],
  { source }: { readonly source: FunctionSource },
): Fn | undefined {
  const hasSameBytes = (fn: Fn): boolean =>
    fn.source.kind === 'library' && source.kind === 'library' && fn.source.sha256 === source.sha256;
  return functions.find((fn) => functionId(fn.source) === functionId(source)) ?? functions.find(hasSameBytes);
}
