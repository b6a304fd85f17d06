import { newId } from '@core/document/ids';
import { UserError } from '@core/errors';
import type { ReadSwitches } from '@core/import/read-options';
import { describeDiagnostic } from '@core/log';
import type { UnitSystem } from '@core/units/systems';
import type { ZoneTable } from '@core/well/zone-table';
import { zonesProblem, type Zone, type ZoneType } from '@core/well/zones';
import { fileError } from '../files';
import { contentsOfBytes, withFileContents } from '../formats/contents';
import { Diagnostics } from '../formats/diagnostics';
import type { Contents } from '../formats/reader';
import { readZones } from '../formats/zones/read';

export interface ZoneOptions extends Pick<ReadSwitches, 'decimal' | 'encoding' | 'sheet'> {
  /** The unit of depths that state none. Without it they are refused, with the code `unknown-unit`. */
  readonly unitless?: string;
}

/** The table readers point to a switch that is for logs, and that the window's table of zones lacks. */
function withOwnRemedy(message: string): string {
  return message.replace(
    /(To choose, use|Choose with) --decimal point or --decimal comma\./,
    'To be plain, write thousands with no separator, and add a zero after three decimals.',
  );
}

async function tableOf(contents: Contents, source: string, { unitless, ...options }: ZoneOptions): Promise<ZoneTable> {
  const diagnostics = new Diagnostics();
  const table = await readZones(contents, { options, control: {}, report: diagnostics.report }, unitless);
  const warnings = diagnostics.list().filter(({ severity }) => severity === 'warning');
  return { ...table, source, warnings: warnings.map(describeDiagnostic).map(withOwnRemedy) };
}

function naming(source: string): (error: unknown) => never {
  return (error) => {
    if (!(error instanceof UserError)) throw fileError(error, 'read', source);
    const cause = withOwnRemedy(error.message).replace(/^It(?=s?\b)/, 'it');
    throw new UserError(`Cannot read zones from ${source}: ${cause}`, error.code);
  };
}

/** Reads a text table or a workbook with the columns Name, Top and Base, and perhaps Type and others. */
export function readZoneFile(path: string, options: ZoneOptions = {}): Promise<ZoneTable> {
  return withFileContents(path, (contents) => tableOf(contents, path, options)).catch(naming(path));
}

export function readZoneText(text: string, options: ZoneOptions = {}): Promise<ZoneTable> {
  const source = 'the pasted text';
  return tableOf(contentsOfBytes(Buffer.from(text)), source, options).catch(naming(source));
}

/** A table's rows as zones that a document can hold, in the same order. */
export function zonesOf({ source, rows }: ZoneTable, untypedAs: ZoneType, system: UnitSystem = 'si'): Zone[] {
  const zones = rows.map(({ name, type = untypedAs, top, base }) => ({ id: newId(), name, type, top, base }));
  const problem = zonesProblem(zones, system);
  if (problem) throw new UserError(`Cannot use the zones of ${source}. ${problem}`);
  return zones;
}
