import { z } from 'zod';
import { UserError } from '@core/errors';
import { checkpoint } from '@core/job';
import { countOf, formatCount } from '@core/numbers';
import { listOf, note, quote, warning } from '../diagnostics';
import type { RawCurve, ReadContext } from '../reader';
import { splitTags } from '../tags';
import { parseMoment } from '../text/dates';

export const curveSchema = z.object({
  name: z.string().nullish(),
  description: z.string().nullish(),
  unit: z.string().nullish(),
  valueType: z.string().nullish(),
  dimensions: z.number().int().min(1).nullish(),
});
type Definition = z.infer<typeof curveSchema>;

const ISO_DATE = /^\d{4}-?\d\d-?\d\d/;

/** In milliseconds. A time with no zone is taken as it reads, whatever this machine's zone is. */
function momentOf(cell: unknown): number | undefined {
  const moment = typeof cell === 'string' && ISO_DATE.test(cell) ? parseMoment(cell) : undefined;
  return moment?.yearFirst;
}

function numberOf(cell: unknown): number | undefined {
  const value = Array.isArray(cell) && cell.length === 1 ? (cell[0] as unknown) : cell;
  if (typeof value === 'boolean') return Number(value);
  return typeof value === 'number' && Number.isFinite(value) ? value : undefined;
}

function isReadable({ valueType, dimensions }: Definition): boolean {
  return (dimensions ?? 1) === 1 && valueType !== 'string';
}

function curveOf(definition: Definition, column: number, rows: readonly unknown[][], context: ReadContext): RawCurve {
  const mnemonic = definition.name?.trim() ?? '';
  const read = definition.valueType === 'datetime' ? momentOf : numberOf;
  const values = new Float64Array(rows.length);
  const strays: number[] = [];
  rows.forEach((cells, row) => {
    const value = cells[column] === null ? NaN : read(cells[column]);
    if (value === undefined) strays.push(row);
    values[row] = value ?? NaN;
  });
  if (strays.length > 0) {
    const cell = rows[strays[0]!]![column];
    const text = typeof cell === 'string' ? cell : JSON.stringify(cell);
    const shown = typeof cell === 'object' ? 'a list or an object' : quote(text);
    const problem = `${mnemonic} has ${shown} in place of a value, in ${countOf(strays.length, 'row')}.`;
    context.report({ ...warning(problem, 'Read as absent.'), place: `row ${strays[0]! + 1}` });
  }

  const { text: description, tags } = splitTags(definition.description?.trim() ?? '');
  if (read === numberOf) return { mnemonic, unit: definition.unit?.trim() ?? '', description, ...tags, values };
  const origin = values.find((moment) => !Number.isNaN(moment)) ?? 0;
  context.report(note(`${mnemonic} holds dates.`, `Read as seconds since ${new Date(origin).toISOString()}.`));
  const seconds = values.map((moment) => (moment - origin) / 1000);
  return { mnemonic, unit: 's', description, quantity: 'time', origin, values: seconds };
}

/** A row of another length would put values under the wrong curves, and nothing tells which. */
function requireRows(data: readonly unknown[], width: number): unknown[][] {
  const misfit = data.findIndex((row) => !Array.isArray(row) || row.length !== width);
  if (misfit < 0) return data as unknown[][];
  const row = data[misfit];
  const found = Array.isArray(row) ? `has ${countOf(row.length, 'value')}` : 'is not a list';
  throw new UserError(
    `row ${formatCount(misfit + 1)} of its data ${found}, but there are ${countOf(width, 'curve')}. ` +
      'Give every row a value, or null, for each curve.',
  );
}

export async function curvesOf(
  definitions: readonly Definition[],
  data: readonly unknown[],
  context: ReadContext,
): Promise<RawCurve[]> {
  const rows = requireRows(data, definitions.length);
  const unread = definitions.filter((definition) => !isReadable(definition)).map(({ name }) => name ?? '');
  if (definitions[0] && !isReadable(definitions[0])) {
    throw new UserError(`Its index, ${unread[0]}, is text or an array. Make the first curve a depth or a time.`);
  }
  if (unread.length > 0) {
    context.report(warning(`Text and arrays cannot be used as channels: ${listOf(unread)}.`, 'Left out.'));
  }
  const curves: RawCurve[] = [];
  for (const [column, definition] of definitions.entries()) {
    await checkpoint(context.control, column / definitions.length);
    if (isReadable(definition)) curves.push(curveOf(definition, column, rows, context));
  }
  return curves;
}
