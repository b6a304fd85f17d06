import { inUnitSystem } from '@core/curve';
import type { WellDocument } from '@core/document/model';
import { getById } from '@core/document/queries';
import { channelsInScope } from '@core/document/scopes';
import { getView, type ChannelView } from '@core/document/views';
import type { Context } from '../context';
import type { NamedLog } from '../load';
import { writeChannels } from '../out';
import type { Destination } from './destination';
import type { RunFlags } from './flags';

interface LogToWrite {
  readonly log: NamedLog;
  readonly resultIds: readonly string[];
  readonly path: string;
  readonly destination: Destination;
}

/** Writes a log's channels as they are stored, and its results in the unit system of the flags. */
export async function writeLog(
  doc: WellDocument,
  { log, resultIds, path, destination }: LogToWrite,
  { strictLas, units }: Pick<RunFlags, 'strictLas' | 'units'>,
  context: Context,
): Promise<void> {
  const all = channelsInScope(doc, log).map(({ id }) => id);
  const rowsOf = (id: string): string => getById(doc.frames, getView(doc, id).frameId).rowsId;
  // The first channel gives the file its rows, and a result that was resampled must keep its own.
  const lead = resultIds.find((id) => rowsOf(id) !== rowsOf(all[0]!));
  const ids = lead === undefined ? all : [...new Set([lead, ...all])];
  // An edit's result stays in its channel's unit unless another is asked for.
  const present = (one: ChannelView): ChannelView =>
    resultIds.includes(one.id) && (one.isInternal || units !== undefined) ? inUnitSystem(one, units ?? 'si') : one;
  await destination.prepare(path);
  await writeChannels(doc, { ids, path, isStrictLas: strictLas, present }, context);
}
