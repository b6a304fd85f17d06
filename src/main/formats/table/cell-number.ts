import { isKnownUnit } from '@core/units/units';

/** A cell with what surrounds its number taken off. */
export interface BareNumber {
  readonly text: string;
  readonly unit: string;
  /** Its minus sign was written as brackets, or after it. */
  readonly isSignMoved?: boolean;
}

const LONGEST_CELL = 60;
const WITH_UNIT = /^([^\p{L}%°]*?\d(?:e[-+]?\d+)?[.)-]?)([\s_]*)([\p{L}%°"].*)$/iu;

/** One letter after a number is as often a label, a multiplier or a point of the compass: 2A, 5k, 12.3 S. */
function isUnitAfterNumber(gap: string, unit: string): boolean {
  return isKnownUnit(unit) && !/^[NSEWk]$/.test(unit) && (gap !== '' || !/^[A-Za-ln-z]$/.test(unit));
}

/** "1200 m", "12%", and the negatives of accountants and old printers: "(1.5)", "1.5-". */
export function bareNumber(cell: string): BareNumber {
  if (cell.length > LONGEST_CELL || /^[-+\d.,]*\d$/.test(cell)) return { text: cell, unit: '' };
  const [, bracketed] = /^\(\s*([\d.,][^()]*?)\s*\)$/.exec(cell) ?? [];
  const [, number = '', gap = '', unit = ''] = WITH_UNIT.exec(bracketed ?? cell) ?? [];
  const bare =
    unit !== '' && isUnitAfterNumber(gap, unit) ? { text: number, unit } : { text: bracketed ?? cell, unit: '' };
  const [, inside, before] = /^(?:\(([\d.,][^()]*)\)|([\d.,][^-]*?) ?[-−])$/.exec(bare.text) ?? [];
  const size = bracketed === undefined ? (inside ?? before) : bare.text;
  return size === undefined ? bare : { text: `-${size}`, unit: bare.unit, isSignMoved: true };
}

/** Where spaces separate the columns, ties each unit to the number before it. Every character keeps its place. */
export function tieUnits(line: string): string {
  return line.replace(/(?<=(?:^|\s)[-+(]?[\d.,]{1,30}[)-]?) (?=([\p{L}%°]\S*))/gu, (gap, unit: string) =>
    isUnitAfterNumber(gap, unit) ? '_' : gap,
  );
}
