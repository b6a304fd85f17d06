import { warning } from '../diagnostics';
import type { ReadContext } from '../reader';
import type { SourceLine } from './lines';

/** So many lines alike make it a rule that the last number has a fixed count of decimals. */
const CONVINCING_LINES = 10;

function decimalsAtEnd(line: string): number {
  return /[.,](\d*)$/.exec(line.trimEnd().slice(-30))?.[1]?.length ?? 0;
}

/**
 * Whether a file's unfinished last line stops within its last number, so that 105.600 would be read as 10.
 * Only padded columns make that sure. Otherwise someone may have typed the row, so it is kept, with a warning.
 */
export function isCutShort(last: SourceLine, earlier: readonly string[], context: ReadContext): boolean {
  const usual = new Set(earlier.map(decimalsAtEnd));
  const [decimals = 0] = usual;
  const isShort =
    /[\d.+-]$/.test(last.text) && !/-999[.,]25$|-9999$/.test(last.text) && decimalsAtEnd(last.text) < decimals;
  if (usual.size !== 1 || !isShort) return false;
  const width = earlier[0]!.length;
  const isPadded = earlier.every((line) => line.length === width && line.includes('  '));
  const isSure = earlier.length >= CONVINCING_LINES && isPadded && last.text.length < width;
  const problem = `The last row ${isSure ? 'is' : 'may be'} truncated: the file stops in a number with too few decimals.`;
  context.report(warning(problem, isSure ? 'The row is left out.' : 'The row is kept. Check it.', last.number));
  return isSure;
}
