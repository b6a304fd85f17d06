import { lineError, quote, warning } from '../diagnostics';
import type { ReadContext } from '../reader';
import { narrow, parsePlain } from '../text/cells';
import type { NumberReader } from '../text/columns';
import { bareNumber } from './cell-number';

export type DecimalMark = '.' | ',';

/** 1,234 and 1.234 are each a whole number in some countries and a decimal in others. */
const TWO_WAYS = /^[+-]?[1-9]\d{0,2}[.,]\d{3}$/;
const GROUPED = {
  '.': /^[+-]?[1-9]\d{0,2}([,'’\s])(?:\d{2,3}\1)*\d{3}(?:\.\d*)?$/,
  ',': /^[+-]?[1-9]\d{0,2}([.'’\s])(?:\d{3}\1)*\d{3}(?:,\d*)?$/,
};

function other(mark: DecimalMark): DecimalMark {
  return mark === '.' ? ',' : '.';
}

/** The number that a cell is if `mark` is the decimal mark. Its digits may be grouped in thousands. */
function parseWith(cell: string, mark: DecimalMark): number | undefined {
  const text = narrow(cell).replace(/^[−–]/, '-');
  const group = GROUPED[mark].exec(text)?.[1];
  const bare = group === undefined ? text : text.replaceAll(group, '');
  return bare.includes(other(mark)) || bare.endsWith(',') ? undefined : parsePlain(bare.replace(',', '.'));
}

export function isNumberText(cell: string): boolean {
  const text = bareNumber(cell).text;
  return (parseWith(text, '.') ?? parseWith(text, ',')) !== undefined;
}

export interface NumberStyle {
  readonly mark: DecimalMark;
  readonly read: NumberReader;
}

/** How a table writes its numbers, judged from the cells that can be read one way only. */
export function numberStyleOf(written: readonly string[], separator: string, context: ReadContext): NumberStyle {
  const cells = written.map((cell) => bareNumber(cell).text);
  const proving = (mark: DecimalMark): string[] =>
    cells.filter((cell) => parseWith(cell, mark) !== undefined && parseWith(cell, other(mark)) === undefined);
  const proofs = { '.': proving('.'), ',': proving(',') };
  const chosen = context.options.decimal && (context.options.decimal === 'comma' ? ',' : '.');
  const mark = chosen ?? (proofs[','].length > proofs['.'].length ? ',' : '.');
  const rival = other(mark);
  const isConsistent = proofs[mark].length > 0 && proofs[rival].length === 0;
  const groupsThousands = isConsistent && (separator === rival || proofs[mark].some((cell) => cell.includes(rival)));

  // Semicolons and tabs are what spreadsheets write where a point groups thousands.
  const isUnproven = !chosen && proofs['.'].length + proofs[','].length === 0 && /[;\t]/.test(separator);
  const doubtful = isUnproven ? cells.find((cell) => cell.includes('.') && TWO_WAYS.test(cell)) : undefined;
  if (doubtful) {
    const problem = `${quote(doubtful)} and its like can have a decimal point, or a point between thousands.`;
    context.report(warning(problem, 'Read with a decimal point. To choose, use --decimal point or --decimal comma.'));
  }

  const read: NumberReader = (cell, line) => {
    if (!chosen && !groupsThousands && cell.includes(rival) && TWO_WAYS.test(cell)) {
      const readings = `${parseWith(cell, mark)} or ${parseWith(cell, rival)}`;
      throw lineError(line, `${quote(cell)} can be ${readings}. Choose with --decimal point or --decimal comma.`);
    }
    const value = (mark === '.' ? parsePlain(cell) : undefined) ?? parseWith(cell, mark);
    const otherwise = value === undefined ? parseWith(cell, rival) : undefined;
    if (otherwise === undefined) return value;
    if (chosen) throw lineError(line, `${quote(cell)} does not have the decimal mark that --decimal names. Check it.`);
    context.report(warning('Decimal points and decimal commas are mixed.', 'Both are read as decimal marks.', line));
    return otherwise;
  };
  return { mark, read };
}
