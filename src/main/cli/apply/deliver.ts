import { lastRunOf } from '@core/document/history';
import type { WellDocument } from '@core/document/model';
import { channelPath, containerName, getById, isPass } from '@core/document/queries';
import { overlap, scopeOf } from '@core/document/scopes';
import { getView, type ChannelView } from '@core/document/views';
import { describeCounts } from '@core/functions/counts';
import { namesakeKey } from '@core/mnemonics';
import { groupBy } from '@core/plot/tracks';
import type { Context } from '../context';
import type { Destination } from '../run/destination';
import { recordOf, type RunRecord } from '../run/record';
import { writeLog } from '../run/write-log';
import { report } from '../terminal';
import type { ApplyFlags } from './flags';
import type { FileLog } from './target';

export interface ApplyRecord extends RunRecord {
  /** Its name in the written file, which has a suffix where `mnemonic` is taken. */
  readonly channel: string;
}

interface Result {
  readonly view: ChannelView;
  readonly log: FileLog;
}

/** A result outside the passes goes by its place, and by the first file. */
function resultsOf(doc: WellDocument, ids: readonly string[], logs: readonly FileLog[]): Result[] {
  const all = [...logs];
  return [...new Set(ids)].map((id) => {
    const view = getView(doc, id);
    const scope = scopeOf(doc, view);
    const known = all.find((log) => overlap(log, scope));
    const log = known ?? {
      ...scope,
      name: containerName(getById(doc.containers, scope.containerId)),
      file: logs[0]!.file,
    };
    if (!known) all.push(log);
    return { view, log };
  });
}

/** Writes each log that has a result, and gives its path. */
async function writeLogs(
  doc: WellDocument,
  results: readonly Result[],
  destination: Destination,
  flags: ApplyFlags,
  context: Context,
): Promise<Map<FileLog, string>> {
  const all = [...new Set(results.map(({ log }) => log))];
  const ofPasses = all.filter(({ containerId }) => isPass(getById(doc.containers, containerId)));
  const logs = destination.isFolder || ofPasses.length === 0 ? all : ofPasses;
  for (const { name } of all.filter((log) => !logs.includes(log))) {
    context.warn(`The results in ${name} are not in the file. Give --out a folder or a .beryl project to keep them.`);
  }
  const paths = new Map<FileLog, string>();
  const fileOf = (log: FileLog): string => (ofPasses.includes(log) ? log.file : log.name);
  for (const alike of groupBy(logs, (log) => (destination.isFolder ? fileOf(log) : ''))) {
    (await destination.pathsFor(fileOf(alike[0]!), alike)).forEach((path, position) =>
      paths.set(alike[position]!, path),
    );
  }
  for (const [log, path] of paths) {
    const resultIds = results.flatMap((result) => (result.log === log ? result.view.id : []));
    await writeLog(doc, { log, resultIds, path, destination }, flags, context);
  }
  return paths;
}

/** Writes the log files, if any are wanted, and gives a record for each channel that the recipe made or overwrote. */
export async function deliver(
  doc: WellDocument,
  ids: readonly string[],
  { logs, destination, flags }: { logs: readonly FileLog[]; destination: Destination | undefined; flags: ApplyFlags },
  context: Context,
): Promise<ApplyRecord[]> {
  const results = resultsOf(doc, ids, logs);
  const paths = destination && (await writeLogs(doc, results, destination, flags, context));
  return results.map(({ view, log }) => {
    const { output, counts } = lastRunOf(view)!;
    const isSuffixed = namesakeKey(view.mnemonic.replace(/(_\d+)+$/, '')) === namesakeKey(output.mnemonic);
    const mnemonic = isSuffixed ? output.mnemonic : view.mnemonic;
    const { file, name } = log;
    const label = channelPath(doc, view);
    report(`${label}: ${describeCounts(counts)}`);
    if (counts.computed === 0) context.warn(`No sample of ${label} could be computed.`);
    const record = recordOf(view, { file, log: name, mnemonic, counts, out: paths?.get(log) }, flags.json ?? false);
    return { channel: view.mnemonic, ...record };
  });
}
