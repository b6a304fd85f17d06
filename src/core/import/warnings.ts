import type { AnyDocument } from '../document/model';
import { locationOf } from '../document/queries';
import { wellNameIn } from '../log';
import { wellKey } from '../well/details';
import type { PlannedLog } from './plan';

/** What the user should know before a log joins the document and the `earlier` logs of the same import. */
export function importWarnings(
  doc: AnyDocument,
  { log, fileKey }: Omit<PlannedLog, 'plan'>,
  path: string | undefined,
  earlier: readonly PlannedLog[],
): string[] {
  const kept = earlier.filter(({ plan }) => plan.destination !== 'skip');
  const wells = [...doc.imports.map(({ header }) => wellNameIn(header)), ...kept.map((other) => other.log.well)];
  const well = wells.find((name) => wellKey(name) !== '');
  const isOtherWell = well !== undefined && wellKey(log.well) !== '' && wellKey(log.well) !== wellKey(well);

  // A project of format version 1 knows its logs only by their files.
  const loaded = doc.imports.find((one) => (one.digest === undefined ? one.file === path : one.digest === log.digest));
  const holder = doc.channels.find(({ importId }) => importId === loaded?.id);
  const isRepeat = kept.some((other) => other.fileKey !== fileKey && other.log.digest === log.digest);
  return [
    isOtherWell && `This log is of the well ${log.well}, and the others are of ${well}. Check that it belongs here.`,
    holder &&
      `This log is already loaded, as ${locationOf(doc, holder.containerId)}. Skip it unless you want it twice.`,
    isRepeat && 'Another file of this import holds the same log. Skip one unless you want it twice.',
  ].filter((warning) => typeof warning === 'string');
}
