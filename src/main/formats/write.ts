import { extname } from 'node:path';
import { UserError } from '@core/errors';
import type { JobControl } from '@core/job';
import type { Diagnostic } from '@core/log';
import { writeAtomically } from '../files';
import { Diagnostics } from './diagnostics';
import { jsonChunks } from './json/write';
import { toStrict } from './las/strict';
import { lasChunks } from './las/write';
import { tableOf, type TableRequest } from './output/table';
import { csvChunks } from './table/write';

export interface WriteRequest extends TableRequest {
  /** For LAS: keep to the letter of the standard, which may rename and convert the index. */
  readonly isStrictLas?: boolean;
}

const WRITERS = new Map([
  ['.las', lasChunks],
  ['.csv', csvChunks],
  ['.json', jsonChunks],
]);

/** Writes LAS 2.0, CSV or the JSON Well Log Format, by the path's extension. A failure leaves what was there. */
export async function writeLogFile(
  path: string,
  request: WriteRequest,
  control: JobControl = {},
): Promise<Diagnostic[]> {
  const chunksOf = WRITERS.get(extname(path).toLowerCase());
  if (!chunksOf) {
    throw new UserError(`Cannot tell which format to write to ${path}. End its name with .las, .csv or .json.`);
  }
  const diagnostics = new Diagnostics();
  const { report } = diagnostics;
  const table = await tableOf(request, report);
  const isStrict = request.isStrictLas && chunksOf === lasChunks;
  await writeAtomically(path, chunksOf(isStrict ? await toStrict(table, report) : table, report, control));
  return diagnostics.list();
}
