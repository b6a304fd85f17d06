import { resolve } from 'node:path';
import { storedUnit, type Meaning } from '@core/curve';
import { addLog, type Placement } from '@core/document/add-log';
import { setIndexQuantity, setQuantity } from '@core/document/channel-changes';
import { emptyDocument, type Channel, type WellDocument } from '@core/document/model';
import { channelsIn, containersInTreeOrder, getById, groupByIndex, locationOf } from '@core/document/queries';
import { UserError } from '@core/errors';
import type { JobControl } from '@core/job';
import { describeDiagnostic, type Log } from '@core/log';
import { sameMnemonic } from '@core/mnemonics';
import type { Quantity } from '@core/quantities';
import { recogniseIndexQuantity, recogniseQuantity } from '@core/recognise';
import { findUnit, isKnownUnit } from '@core/units/units';
import { isSameFile } from '../files';
import { isProjectFile } from '../formats/project/identify';
import { readLogFile, type ReadOptions } from '../formats/read';
import type { Assignment } from './options';

export interface LoadContext {
  readonly readOptions: ReadOptions;
  readonly control: JobControl;
  readonly warn: (message: string) => void;
}

/** A log as the command line names it, and the container that holds it. */
export interface NamedLog {
  readonly name: string;
  readonly containerId: string;
}

export interface Loaded {
  readonly doc: WellDocument;
  readonly logs: readonly NamedLog[];
}

export async function loadProject(path: string, control: JobControl): Promise<WellDocument> {
  const { readProject } = await import('../formats/project/project-file');
  return readProject(path, control);
}

/** A project's channels as logs: one for each index of each container. */
export function projectLogs(doc: WellDocument): (NamedLog & { channels: [Channel, ...Channel[]] })[] {
  return containersInTreeOrder(doc).flatMap(({ id: containerId }) =>
    groupByIndex(channelsIn(doc, containerId)).map((channels) => ({
      name: locationOf(doc, containerId),
      containerId,
      channels,
    })),
  );
}

/** Adds a file's logs to `doc`. A project is taken whole, so `doc` must then be empty. */
export async function loadFile(
  start: WellDocument,
  path: string,
  { readOptions, control, warn }: LoadContext,
  place: (log: Log) => Placement = ({ kind }) => ({ kind }),
): Promise<Loaded> {
  if (await isProjectFile(path)) {
    if (start.channels.length > 0) {
      throw new UserError(
        `${path} is a project, and cannot be added to other data. Name one project, and name it first.`,
      );
    }
    const doc = await loadProject(path, control);
    return { doc, logs: projectLogs(doc) };
  }
  const { format, logs, diagnostics } = await readLogFile(path, readOptions, control);
  for (const diagnostic of diagnostics) warn(`${path}: ${describeDiagnostic(diagnostic)}`);
  let doc = start;
  const named = logs.map((log) => {
    const added = addLog(doc, { file: resolve(path), format, log }, place(log));
    doc = added.doc;
    return { name: log.name, containerId: added.containerId };
  });
  return { doc, logs: named };
}

/** Reads `--well-data` files once, and returns what adds them to a document. */
export async function loadWellData(
  paths: readonly string[],
  context: LoadContext,
): Promise<(doc: WellDocument) => WellDocument> {
  let well: WellDocument = emptyDocument('si');
  for (const path of paths) {
    if (await isProjectFile(path)) throw new UserError(`${path} is a project. Give --well-data a log file.`);
    ({ doc: well } = await loadFile(well, path, context, () => ({ kind: 'well' })));
  }
  return (doc) =>
    well.sources.every((source) => doc.sources.includes(source))
      ? doc
      : { ...doc, sources: [...doc.sources, ...well.sources], channels: [...doc.channels, ...well.channels] };
}

/** The logs that `--log` chose, each container once. */
export function chooseLogs(path: string, logs: readonly NamedLog[], wanted: readonly string[] = []): NamedLog[] {
  const isWanted = ({ name }: NamedLog, position: number): boolean =>
    wanted.some((choice) => choice.toLowerCase() === name.toLowerCase() || choice === String(position + 1));
  const chosen = wanted.length === 0 ? logs : logs.filter(isWanted);
  if (wanted.length > 0 && chosen.length === 0) {
    throw new UserError(
      `${path} has no log ${wanted.join(' or ')}. It has: ${logs.map(({ name }) => name).join(', ')}.`,
    );
  }
  return [...new Map(chosen.map((log) => [log.containerId, log])).values()];
}

/** Applies `--unit` to every channel and index of that name. */
export function nameUnits(start: WellDocument, units: readonly Assignment[], warn: LoadContext['warn']): WellDocument {
  let doc = start;
  for (const [mnemonic, unit] of units) {
    const propertyFor = (meaning: Meaning, recognised: Quantity): Quantity => {
      const quantity = findUnit(meaning.quantity, unit) ? meaning.quantity : recognised;
      if (!findUnit(quantity, unit) && !isKnownUnit(unit)) {
        throw new UserError(
          `--unit gives ${mnemonic} the unknown unit "${unit}". Use a spelling such as psia, g/cc or ft/min.`,
        );
      }
      const stored = storedUnit(meaning)?.symbol;
      if (stored && stored !== findUnit(quantity, unit)?.symbol) {
        warn(`${meaning.mnemonic} is in ${meaning.unit} according to its file; --unit makes that ${unit}.`);
      }
      return quantity;
    };
    const named = start.channels.filter((channel) =>
      [channel, channel.index].some((q) => sameMnemonic(q.mnemonic, mnemonic)),
    );
    if (named.length === 0) warn(`--unit names ${mnemonic}, but there is no such channel.`);
    for (const { id } of named) {
      const channel = getById(doc.channels, id);
      if (sameMnemonic(channel.mnemonic, mnemonic)) {
        doc = setQuantity(doc, id, propertyFor(channel, recogniseQuantity({ mnemonic, unit })), unit);
      } else {
        const quantity = propertyFor(channel.index, recogniseIndexQuantity({ mnemonic, unit }));
        doc = setIndexQuantity(doc, id, quantity === 'time' ? 'time' : 'depth', unit);
      }
    }
  }
  return doc;
}

export async function refuseToOverwrite(out: string, inputs: readonly string[]): Promise<void> {
  for (const input of inputs) {
    if (await isSameFile(out, input)) {
      throw new UserError(`The output would overwrite the input ${input}. Choose another --out, or add --overwrite.`);
    }
  }
}
