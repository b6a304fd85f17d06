import { deleteItems } from '@core/document/delete';
import { emptyDocument, WELL_DATA_ID, type Channel, type WellDocument } from '@core/document/model';
import { channelsIn, isPass } from '@core/document/queries';
import { channelsInScope } from '@core/document/scopes';
import { UserError } from '@core/errors';
import { countOf } from '@core/numbers';
import type { UnitSystem } from '@core/units/systems';
import { hasProjectExtension } from '../formats/project/identify';
import type { ReadOptions } from '../formats/read';
import { openContext } from './context';
import { correctUnits, type CorrectionFlags } from './corrections';
import { chooseLogs, loadFile, loadWellData, projectsFirst, type NamedLog } from './load';
import { projectWriter, refuseToOverwrite, writeChannels } from './out';
import { printJson, report } from './terminal';

export interface ConvertFlags extends CorrectionFlags {
  out: string;
  units?: UnitSystem;
  wellData?: string[];
  log?: string[];
  strictLas?: boolean;
  overwrite?: boolean;
  json?: boolean;
}

function channelsOf(doc: WellDocument, log: NamedLog): Channel[] {
  const chosen = log.channelIds && new Set(log.channelIds);
  return channelsInScope(doc, log).filter(({ id }) => chosen?.has(id) ?? true);
}

/** What `--log` leaves of a project: the chosen passes and frames, and all that is in no pass. */
function keepChosen(doc: WellDocument, chosen: readonly NamedLog[]): WellDocument {
  const kept = new Set(chosen.flatMap((log) => channelsOf(doc, log)));
  const unwanted = doc.containers.filter(isPass).flatMap(({ id }) => {
    const channels = channelsIn(doc, id);
    return channels.some((channel) => kept.has(channel)) ? channels.filter((channel) => !kept.has(channel)) : [{ id }];
  });
  return deleteItems(
    doc,
    unwanted.map(({ id }) => id),
  );
}

export async function convert(paths: readonly string[], flags: ConvertFlags, readOptions: ReadOptions): Promise<void> {
  const { out, units, wellData = [], log } = flags;
  if (!flags.overwrite) await refuseToOverwrite(out, [...paths, ...wellData]);
  const context = await openContext(readOptions);
  const save = hasProjectExtension(out) ? await projectWriter(out, context) : undefined;

  let doc: WellDocument = emptyDocument('si');
  const chosen: NamedLog[] = [];
  for (const path of await projectsFirst(paths)) {
    const loaded = await loadFile(doc, path, context, ({ guess, kind }) => (save && !log ? guess : kind));
    doc = loaded.doc;
    chosen.push(...chooseLogs(path, loaded.logs, log));
  }
  const ownWellData = new Set(channelsIn(doc, WELL_DATA_ID).map(({ id }) => id));
  if (save && log) doc = keepChosen(doc, chosen);
  doc = await correctUnits((await loadWellData(wellData, context))(doc), flags, context);

  let count = doc.channels.length;
  if (save) await save({ ...doc, unitSystem: units ?? doc.unitSystem });
  else {
    const isOfWell = ({ containerId }: NamedLog): boolean => containerId === WELL_DATA_ID;
    const ofWell = channelsIn(doc, WELL_DATA_ID).filter(({ id }) => chosen.some(isOfWell) || !ownWellData.has(id));
    // The first pass gives the file its depths, so the well data goes last.
    const channels = [...chosen.flatMap((one) => (isOfWell(one) ? [] : channelsOf(doc, one))), ...ofWell];
    const ids = [...new Set(channels.map(({ id }) => id))];
    if (ids.length === 0) throw new UserError(`There is no channel to write. Check ${paths.join(', ')} with inspect.`);
    await writeChannels(doc, { ids, path: out, system: units, isStrictLas: flags.strictLas }, context);
    count = ids.length;
  }
  if (flags.json) await printJson({ out, channels: count, warnings: context.warnings });
  else report(`Wrote ${countOf(count, 'channel')} to ${out}`);
}
