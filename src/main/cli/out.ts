import { userMnemonicsOf } from '@core/contract/state';
import { carryDefinitions } from '@core/document/in-use';
import type { WellDocument } from '@core/document/model';
import { UserError } from '@core/errors';
import { outOfDate } from '@core/steps/out-of-date';
import { currentFunction } from '@core/steps/recompute';
import { Catalog } from '../engine/catalog';
import { exportChannels, type ExportRequest } from '../engine/exporting';
import { saveProject } from '../engine/projects';
import { isSameFile } from '../files';
import { writeLogFile } from '../formats/write';
import { backupOf, stampOf } from '../guarded-write';
import type { Context } from './context';
import { report } from './terminal';

export async function refuseToOverwrite(out: string, inputs: readonly string[]): Promise<void> {
  for (const input of inputs) {
    if (await isSameFile(out, input)) {
      throw new UserError(`The output would overwrite the input ${input}. Choose another --out, or add --overwrite.`);
    }
  }
}

/** As far as can be told with no library opened. */
export function outOfDateIn(doc: WellDocument): Map<string, string> {
  return outOfDate(doc, currentFunction(new Catalog([], doc.formulas, '')));
}

export async function writeChannels(
  doc: WellDocument,
  request: Omit<ExportRequest, 'outOfDate'>,
  context: Context,
): Promise<void> {
  const warnings = await exportChannels(
    doc,
    { ...request, outOfDate: outOfDateIn(doc) },
    writeLogFile,
    context.control,
  );
  for (const warning of warnings) context.warn(`${request.path}: ${warning}`);
}

/**
 * Gives the way to save a project at `path`. Call it before reading anything, since a file that changes after this
 * is not replaced.
 */
export async function projectWriter(
  path: string,
  { settings, control }: Context,
  keepsBackup = true,
): Promise<(doc: WellDocument) => Promise<void>> {
  const expected = await stampOf(path);
  return async (doc) => {
    const carried = carryDefinitions(doc, { mnemonics: userMnemonicsOf(doc, settings), formulas: [] });
    await saveProject(path, carried, { expected, keepsBackup }, control);
    if (keepsBackup && expected !== null) report(`The earlier ${path} is kept as ${backupOf(path)}`);
  };
}
