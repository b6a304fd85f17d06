import type { ReadyFunction } from '@core/contract/state';
import { libraryPathOf } from '@core/functions/source';

const partsOf = ({ source }: ReadyFunction): string[] => libraryPathOf(source)?.split(/[\\/]/) ?? [];

/** Where other functions have a library's name, as much of the end of its path as tells it from them. */
export function distinction(fn: ReadyFunction, functions: readonly ReadyFunction[]): string | undefined {
  const namesakes = functions.filter((other) => other !== fn && other.signature.name === fn.signature.name);
  const parts = partsOf(fn);
  if (namesakes.length === 0 || parts.length === 0) return undefined;
  const ending = (of: string[], count: number): string => of.slice(-count).join('/');
  let count = 1;
  while (count < parts.length && namesakes.some((other) => ending(partsOf(other), count) === ending(parts, count)))
    count++;
  return ending(parts, count);
}
