import type { WellDocument } from '@core/document/model';
import { UserError } from '@core/errors';
import type { ParameterSpec } from '@core/functions/function';
import type { ParameterValue } from '@core/functions/setup';
import { reasonToSkip } from '@core/steps/draft';
import type { UnitSystem } from '@core/units/systems';
import type { ZoneColumn, ZoneTable } from '@core/well/zone-table';
import { inDepthOrder, zonesProblem, type Zone, type ZoneType } from '@core/well/zones';
import { readZoneFile, zonesOf } from '../../engine/zones';
import type { Context } from '../context';
import { readAmount } from './parameters';

type Warn = Context['warn'];

/** What `--zones` names. There is a zone for each of the table's rows. */
export interface ZoneFile extends ZoneTable {
  readonly zones: readonly Zone[];
}

export const isSameName = (a: string, b: string): boolean => a.trim().toUpperCase() === b.trim().toUpperCase();

export async function openZones(
  path: string,
  system: UnitSystem,
  { readOptions, warn }: Context,
  typeOf: (name: string) => ZoneType = () => 'other',
): Promise<ZoneFile> {
  const table = await readZoneFile(path, { decimal: readOptions.decimal, encoding: readOptions.encoding });
  for (const warning of table.warnings) warn(`${path}: ${warning}`);
  const rows = table.rows.map((row) => ({ ...row, type: row.type ?? typeOf(row.name) }));
  return { ...table, zones: zonesOf({ ...table, rows }, 'other', system) };
}

export function zoneNamed({ zones }: WellDocument, name: string): Zone {
  const zone = zones.find((one) => isSameName(one.name, name));
  if (zone && zone.type !== 'marker') return zone;
  const names = zones.flatMap((one) => (one.type === 'marker' ? [] : one.name));
  const remedy = names.length > 0 ? `Choose from ${names.join(', ')}.` : 'Give the zones with --zones.';
  throw new UserError(
    `${zone ? `${zone.name} is a marker, which has no length.` : `There is no zone ${name}.`} ${remedy}`,
  );
}

/** A project's zone of the same name moves to the file's depths, and stays the zone that its steps know. */
export function withZones(doc: WellDocument, { source, zones, rows }: ZoneFile, warn: Warn): WellDocument {
  const given = zones.map((zone, row) => {
    const old = doc.zones.find(({ name }) => isSameName(name, zone.name));
    if (!old) return zone;
    const isThere = Math.abs(old.top - zone.top) + Math.abs(old.base - zone.base) < 1e-6;
    if (!isThere) warn(`The project's zone ${old.name} is moved to the depths in ${source}.`);
    return { ...old, ...(!isThere && { top: zone.top, base: zone.base }), type: rows[row]!.type ?? old.type };
  });
  const all = inDepthOrder([...doc.zones.filter(({ id }) => !given.some((zone) => zone.id === id)), ...given]);
  const problem = zonesProblem(all, doc.unitSystem);
  if (problem) throw new UserError(`The zones of ${source} do not go with those of the project. ${problem}`);
  return { ...doc, zones: all };
}

/** A parameter's name may itself end in brackets, which are then no unit. */
export function columnFor({ source, columns }: ZoneFile, name: string): ZoneColumn | undefined {
  const found = columns.filter((column) => isSameName(column.name, name) || isSameName(column.title, name));
  const exact = found.filter((column) => column.name === name.trim());
  const [column, other] = exact.length > 0 ? exact : found;
  if (other) throw new UserError(`${source} has two columns for ${name}. Remove one.`);
  return column && isSameName(column.title, name) ? { ...column, unit: '' } : column;
}

function valuesIn(
  file: ZoneFile,
  column: ZoneColumn,
  spec: ParameterSpec,
  system: UnitSystem,
  warn: Warn,
): Pick<ParameterValue, 'zones' | 'unit'> {
  const values: [string, number][] = [];
  let unit: string | null = null;
  column.cells.forEach((cell, row) => {
    if (cell === null) return;
    const { name, type } = file.zones[row]!;
    try {
      if (type === 'marker')
        throw new UserError(`A marker has no length, so it takes no ${spec.name}. Clear the cell.`);
      const read = readAmount(spec, typeof cell === 'number' ? `${cell} ${column.unit}` : cell, system, warn);
      values.push([name, read.value]);
      unit = read.unit;
    } catch (error) {
      throw new UserError(`${file.source}, ${name}: ${reasonToSkip(error).reason}`);
    }
  });
  return { zones: Object.fromEntries(values), unit };
}

/** Parameters with the values of the columns that are named after them. Those are by the zone's name as yet. */
export function withZoneColumns(
  parameters: readonly ParameterValue[],
  specs: readonly ParameterSpec[],
  file: ZoneFile,
  system: UnitSystem,
  warn: Warn,
): ParameterValue[] {
  const columns = specs.map(({ name }) => columnFor(file, name));
  for (const { title, cells } of file.columns) {
    const takers = columns.filter((column) => column?.title === title).length;
    if (takers > 1)
      throw new UserError(`Several parameters have the name of the column ${title}, so it cannot be used. Remove it.`);
    if (takers > 0 || !cells.some((cell) => typeof cell === 'number')) continue;
    const known =
      specs.length > 0 ? `The parameters are: ${specs.map(({ name }) => name).join(', ')}.` : 'The function has none.';
    warn(`${file.source}: the column ${title} is named after no parameter, and is not used. ${known}`);
  }
  return parameters.map((parameter, position) => {
    const column = columns[position];
    if (!column) return parameter;
    const { zones, unit } = valuesIn(file, column, specs[position]!, system, warn);
    return { ...parameter, zones, unit: parameter.unit ?? unit };
  });
}
