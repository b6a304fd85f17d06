import { extname } from 'node:path';
import type { IndexedCurve } from '@core/curve';
import { UserError } from '@core/errors';
import type { JobControl } from '@core/job';
import type { Diagnostic, Header } from '@core/log';
import type { UnitSystem } from '@core/units/systems';
import { writeAtomically } from '../files';
import { Diagnostics } from './diagnostics';
import { lasChunks } from './las/write';
import { tableOf } from './output/table';
import { csvChunks } from './table/write';

export interface WriteRequest {
  /** The first one's index is the file's. The others are resampled onto it where theirs differ. */
  readonly curves: readonly IndexedCurve[];
  /** What messages call each curve, such as "Down 1 / WFDE". */
  readonly labels?: readonly string[];
  readonly header: Header;
  /** Lines for the ~Other section of a LAS file. */
  readonly notes: readonly string[];
  /** Without it, each curve keeps its own unit and numbers. */
  readonly system?: UnitSystem;
}

/** Writes LAS 2.0 or CSV, by the path's extension. A failure leaves what was there. */
export async function writeLogFile(
  path: string,
  request: WriteRequest,
  control: JobControl = {},
): Promise<Diagnostic[]> {
  const extension = extname(path).toLowerCase();
  if (extension !== '.las' && extension !== '.csv') {
    throw new UserError(`Cannot tell which format to write to ${path}. End its name with .las or .csv.`);
  }
  const diagnostics = new Diagnostics();
  const { report } = diagnostics;
  const table = tableOf(request.curves, request.system, request.labels);
  table.remarks.forEach(report);
  const chunks = extension === '.las' ? lasChunks(table, request, report, control) : csvChunks(table, report, control);
  await writeAtomically(path, chunks);
  return diagnostics.list();
}
