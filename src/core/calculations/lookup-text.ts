import { UserError } from '../errors';
import { formatCount, looksLikeThousands, parseNumber } from '../numbers';
import { recogniseQuantity } from '../recognise';
import { MOST_POINTS, requireTable, type LookupTable } from './lookup-table';

interface Heading {
  readonly mnemonic: string;
  readonly unit: string;
}

/** A tab or a semicolon is looked for first, since a comma may be a decimal one. */
function cellsOf(lines: readonly string[]): string[][] {
  const text = lines.join('\n');
  const separator = ['\t', ';'].find((one) => text.includes(one)) ?? (/\d +[-+.\d]/.test(text) ? / +(?![([])/ : ',');
  return lines.map((line) =>
    (typeof separator === 'string' ? line : line.trim())
      .split(separator)
      .map((cell) => cell.trim().replace(/^"(.*)"$/, '$1')),
  );
}

/** "Density (g/cc)", or a name with its unit in the row below. */
function headingOf([title = '', below = '']: readonly (string | undefined)[]): Heading {
  const [, mnemonic = title, unit] = /^(.*?)\s*[([](.*)[)\]]$/.exec(title) ?? [];
  return { mnemonic, unit: (unit ?? below.replace(/^[([](.*)[)\]]$/, '$1')).trim() };
}

function pointOf(cells: readonly string[]): [number, number] {
  const [x, y] = cells.map(parseNumber);
  if (x !== undefined && y !== undefined && cells.slice(2).every((cell) => cell === '')) return [x, y];
  throw new UserError(`The row "${cells.join('  ')}" is not two numbers. Give the input, and then the result.`);
}

/** 12,000 is twelve in Oslo and twelve thousand in Houston, unless another cell shows which is meant. */
function refuseThousands(cells: readonly string[]): void {
  const doubtful = cells.find(looksLikeThousands);
  if (doubtful === undefined || cells.some((cell) => cell.includes(',') && !looksLikeThousands(cell))) return;
  throw new UserError(
    `${doubtful} may hold a decimal comma or thousands. Write it with a point, or with no separator.`,
  );
}

/** Reads two columns as a spreadsheet copies them. The units come from the headings, where there are any. */
export function parseLookupText(text: string): Pick<LookupTable, 'points'> & Partial<LookupTable> {
  const rows = cellsOf(text.split(/\r\n?|\n/).filter((line) => /[^\s,;]/.test(line)));
  const isHeading = (cells: readonly string[]): boolean => cells.every((cell) => parseNumber(cell) === undefined);
  const headings = rows.slice(0, 2).filter((_, row) => rows.slice(0, row + 1).every(isHeading));
  const body = rows.slice(headings.length);
  if (body.length > MOST_POINTS)
    throw new UserError(`A table has at most ${formatCount(MOST_POINTS)} rows. Thin it out.`);
  const points = body.map(pointOf);
  refuseThousands(body.flat());
  if (headings.length === 0) return { points };
  const [input, result] = [0, 1].map((column) => headingOf(headings.map((cells) => cells[column])));
  return { points, inputUnit: input!.unit, resultUnit: result!.unit, resultQuantity: recogniseQuantity(result!) };
}

/** A whole table from a file, whose headings must give the units. */
export function readLookupTable(text: string): LookupTable {
  const table = parseLookupText(text);
  if (table.inputUnit !== undefined) return requireTable(table);
  throw new UserError('The table has no headings. Start it with a row such as: Counts (cps), Density (g/cc)');
}
