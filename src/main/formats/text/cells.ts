const PLAIN = /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?$/i;
/** 1.5D+03, and 1.5-103, where Fortran drops the letter to fit three digits. */
const FORTRAN = /^([+-]?(?:\d+(?:\.\d*)?|\.\d+))[dq]([+-]?\d+)$|^([+-]?\d?\.\d+)([+-][1-3]\d\d)$/i;
const NO_VALUE =
  /^(?:[+-]?(?:nan|inf(?:inity)?|∞)|-?nan\(\w*\)|-?1[.,]#\w+|#[\w/]+[!?]?|n\/?a|n\.a\.|\(?null\)?|none|nil|err|\\n|[-–—*#?.]+)$/i;

/** A number with a decimal point, correctly rounded. Anything else, or one too large to hold, is undefined. */
export function parsePlain(text: string): number | undefined {
  let value = NaN;
  if (PLAIN.test(text)) value = Number(text);
  else {
    const fortran = FORTRAN.exec(text);
    if (fortran) value = Number(`${fortran[1] ?? fortran[3]}e${fortran[2] ?? fortran[4]}`);
  }
  return Number.isFinite(value) ? value : undefined;
}

/** A number with a decimal point or comma, for formats that never group digits. */
export function parseUngrouped(text: string): number | undefined {
  return parsePlain(text) ?? parsePlain(text.replace(',', '.').replace('−', '-'));
}

/** Whether a cell is one of the ways that programs and people write "no value". */
export function meansNoValue(text: string): boolean {
  return NO_VALUE.test(text);
}

/** East Asian keyboards type digits and brackets in wide forms. */
export function narrow(text: string): string {
  return text.replace(/[\uff01-\uff5e]/g, (wide) => wide.normalize('NFKC'));
}

const WORD = /"([^"]*)"(?!\S)|'([^']*)'(?!\S)|\S+/g;

/** Splits at runs of white space, outside quotes. */
export function splitWords(line: string): string[] {
  if (!/["']/.test(line)) return line.match(/\S+/g) ?? [];
  return Array.from(line.matchAll(WORD), (match) => match[1] ?? match[2] ?? match[0]);
}

/** Splits at a separator, outside double quotes, and trims each cell. ' ' stands for any white space. */
export function splitCells(line: string, separator: string): string[] {
  if (separator === ' ') return splitWords(line);
  const pieces = line.split(separator);
  const cells: string[] = [];
  let canClose = true;
  for (let first = 0; first < pieces.length; first++) {
    let cell = pieces[first]!.trim();
    if (canClose && cell.startsWith('"')) {
      let last = first;
      for (let quotes = countQuotes(cell); quotes % 2 === 1 && ++last < pieces.length;) {
        quotes += countQuotes(pieces[last]!);
      }
      canClose = last < pieces.length;
      const joined = pieces.slice(first, last + 1).join(separator);
      if (canClose) [cell, first] = [joined.trim(), last];
      if (canClose && cell.endsWith('"')) cell = cell.slice(1, -1).replaceAll('""', '"').trim();
    }
    cells.push(cell);
  }
  return cells;
}

export function countQuotes(text: string): number {
  let count = 0;
  for (let at = text.indexOf('"'); at >= 0; at = text.indexOf('"', at + 1)) count++;
  return count;
}
