import { UserError } from '@core/errors';
import type { ParameterSpec } from '@core/functions/function';
import { findParameterUnit, readParameter } from '@core/functions/parameters';
import { countOf, parseNumber } from '@core/numbers';
import type { Unit } from '@core/units/units';
import type { Zone } from '@core/well/zones';
import { orAbsent, parsePasted } from '../../channel-grid/clipboard-text';
import { CONSTANT } from '../../user-function/drafts';
import { nameInZone } from '../../user-function/typed';

export interface PasteGrid {
  readonly rows: readonly { readonly spec: ParameterSpec; readonly unit: Unit; readonly mayVary: boolean }[];
  /** Those that have a column, in order, after the constant's. */
  readonly zones: readonly Zone[];
  readonly decimalComma: boolean;
}

export interface Place {
  readonly row: number;
  /** The constant's is 0. */
  readonly column: number;
}

/** With no value, the cell was empty. */
export interface PastedCell {
  readonly position: number;
  readonly cell: string;
  readonly value: number | undefined;
}

type Named = Partial<Place> & { readonly unit?: Unit };

const refusal = (reason: string): UserError => new UserError(`${reason} Nothing was changed.`);
const isWord = (cell: string): boolean => cell.trim() !== '' && parseNumber(cell) === undefined;

/** What a heading or a label stands for: a parameter, perhaps with a unit in brackets, or a zone. */
function findNamed({ rows, zones }: PasteGrid, label: string): Named | undefined {
  const isCalled = (text: string) => (name: string) => name.toLowerCase() === text.trim().toLowerCase();
  const names = rows.map(({ spec }) => spec.name);
  if (names.some(isCalled(label))) return { row: names.findIndex(isCalled(label)) };
  const column = zones.map(({ name }) => name).findIndex(isCalled(label)) + 1;
  if (column > 0 || isCalled(label)('Value')) return { column };
  const [, name = '', symbol = ''] = /^(.*)[([]([^()[\]]+)[)\]]\s*$/.exec(label) ?? [];
  const row = names.findIndex(isCalled(name));
  if (row < 0) return undefined;
  const unit = findParameterUnit(rows[row]!.spec, symbol.trim());
  if (!unit) throw refusal(`${symbol} is no unit of ${names[row]}. Correct it, or leave it out.`);
  return { row, unit };
}

function requireNamed(grid: PasteGrid, label: string): Named {
  const named = findNamed(grid, label);
  if (named) return named;
  throw refusal(`"${label.slice(0, 40)}" is no parameter, and no zone that has a column. Copy only the numbers.`);
}

/** Numbers go in from `start`. A block that names its parameters or its zones, along either side, goes by those names. */
export async function planPaste(grid: PasteGrid, start: Place, text: string): Promise<PastedCell[]> {
  const lines = text
    .replace(/(\r\n|\r|\n)$/, '')
    .split(/\r\n|\r|\n/)
    .map((line) => line.split('\t'));
  const hasLabels = lines[0]!.length > 1 && isWord(lines.at(-1)![0]!);
  const body = lines.map((cells) => cells.slice(hasLabels ? 1 : 0));
  const hasHeadings = lines.length > 1 && (hasLabels ? !findNamed(grid, lines[0]![0]!) : body[0]!.some(isWord));
  const headings = hasHeadings ? body[0]!.map((heading) => requireNamed(grid, heading)) : undefined;
  // The headings leave an empty line, so that a message counts lines as the spreadsheet does.
  const numbers = hasHeadings
    ? body.with(
        0,
        body[0]!.map(() => ''),
      )
    : body;
  const { columns, headings: unread } = await parsePasted(
    `${numbers.map((cells) => cells.join('\t')).join('\n')}\n`,
    grid.decimalComma,
  );
  if (unread) throw refusal(`"${unread.join(' ').slice(0, 40)}" is not a number.`);

  const skipped = hasHeadings ? 1 : 0;
  return lines.slice(skipped).flatMap(([label], down) =>
    columns.map((values, across) => {
      const [side, top] = [hasLabels ? requireNamed(grid, label!) : undefined, headings?.[across]];
      if (side && top && 'row' in side === 'row' in top)
        throw refusal('Name the parameters along one side of the block, and the zones along the other.');
      const isTurned = side?.column !== undefined || top?.row !== undefined;
      const [rowStep, columnStep] = isTurned ? [across, down] : [down, across];
      const { row = start.row + rowStep, column = start.column + columnStep, unit }: Named = { ...side, ...top };
      return readCell(grid, { row, column }, orAbsent(values[down + skipped]!), unit);
    }),
  );
}

function readCell(
  { rows, zones }: PasteGrid,
  { row, column }: Place,
  shown: number,
  unit: Unit | undefined,
): PastedCell {
  const [parameter, zone] = [rows[row], zones[column - 1]];
  if (!parameter || column > zones.length) {
    const size = `${countOf(rows.length, 'row')} and ${countOf(zones.length + 1, 'column')}`;
    throw refusal(`The block runs off the grid, which has ${size} of values. Paste fewer, or start earlier.`);
  }
  const place = { position: row, cell: zone?.id ?? CONSTANT };
  if (Number.isNaN(shown)) return { ...place, value: undefined };
  const { spec, mayVary } = parameter;
  if (zone && !mayVary) throw refusal(`${spec.name} has one value for the whole run. Leave its zones empty.`);
  const { value, problem } = readParameter(
    { ...spec, name: nameInZone(spec, zone) },
    String(shown),
    unit ?? parameter.unit,
  );
  if (problem !== undefined) throw refusal(problem);
  return { ...place, value };
}
