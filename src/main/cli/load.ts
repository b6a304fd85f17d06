import { basename, resolve } from 'node:path';
import { emptyDocument, WELL_DATA_ID, type WellDocument } from '@core/document/model';
import { containersInTreeOrder, getById, locationOf } from '@core/document/queries';
import { scopeFor, scopeOf, type Scope } from '@core/document/scopes';
import { groupByFrame, viewsIn, type ChannelView } from '@core/document/views';
import { UserError } from '@core/errors';
import { addPrepared, type PreparedLog } from '@core/import/apply';
import { plainPlan, type LogPlan } from '@core/import/plan';
import type { StagedLog } from '@core/import/staged';
import { describeDiagnostic } from '@core/log';
import { sameMnemonic } from '@core/mnemonics';
import { planFile, prepareFiles, readInThread } from '../engine/importing';
import { openProject } from '../engine/projects';
import { isProjectFile } from '../formats/project/identify';
import type { Context } from './context';

/** A log as the command line names it, and where the document holds it. */
export interface NamedLog extends Scope {
  readonly name: string;
  /** In a project, the channels on the frame that `inspect` shows as this log. */
  readonly channelIds?: readonly string[];
}

export interface Loaded {
  readonly doc: WellDocument;
  readonly logs: readonly NamedLog[];
  readonly isProject: boolean;
}

export type Placing = (log: StagedLog) => LogPlan['destination'];

const AS_A_PASS: Placing = ({ kind }) => kind;

/** A project's channels as logs: one for each frame of each container. */
export function projectLogs(doc: WellDocument): (NamedLog & { channels: [ChannelView, ...ChannelView[]] })[] {
  return containersInTreeOrder(doc).flatMap(({ id }) =>
    groupByFrame(viewsIn(doc, id)).map((channels) => ({
      name: locationOf(doc, id),
      ...scopeOf(doc, channels[0]),
      channels,
      channelIds: channels.map((channel) => channel.id),
    })),
  );
}

/** Logs can join a project but a project cannot join logs, so it is taken first wherever it was named. */
export async function projectsFirst(paths: readonly string[]): Promise<string[]> {
  const projects: string[] = [];
  for (const path of paths) if (await isProjectFile(path)) projects.push(path);
  return [...projects, ...paths.filter((path) => !projects.includes(path))];
}

async function prepare(doc: WellDocument, path: string, placing: Placing, context: Context): Promise<PreparedLog[]> {
  const read =
    (await context.readAhead?.take(path)) ?? (await readInThread(path, context.readOptions, context.control));
  for (const diagnostic of read.file.diagnostics) context.warn(`${path}: ${describeDiagnostic(diagnostic)}`);
  return prepareFiles([planFile(resolve(path), read, (log) => plainPlan(log, doc, placing(log)))], context.control);
}

/** Adds a file's logs to `start`. A project is taken whole, so `start` must then be empty. */
export async function loadFile(
  start: WellDocument,
  path: string,
  context: Context,
  placing = AS_A_PASS,
): Promise<Loaded> {
  if (await isProjectFile(path)) {
    if (start.channels.length > 0 || start.surveys.length > 0) {
      throw new UserError(`${path} is a second project, and projects cannot be merged. Name one project.`);
    }
    const { doc } = await openProject(path, context.control);
    return { doc, logs: projectLogs(doc), isProject: true };
  }
  const { doc, added } = addPrepared(start, await prepare(start, path, placing, context));
  const logs = added.map(({ name, containerId, frameId }) => ({ name, ...scopeFor(doc, containerId, frameId) }));
  return { doc, logs, isProject: false };
}

/** Reads `--well-data` files once, and returns what adds them to a document that does not have them yet. */
export async function loadWellData(
  paths: readonly string[],
  context: Context,
): Promise<(doc: WellDocument) => WellDocument> {
  const prepared: PreparedLog[] = [];
  const holders = new Map<string, string>();
  for (const path of paths) {
    if (await isProjectFile(path)) throw new UserError(`${path} is a project. Give --well-data a log file.`);
    const logs = await prepare(emptyDocument('si'), path, () => 'well', context);
    for (const { mnemonic } of logs.flatMap(({ log }) => log.columns.slice(1))) {
      const holder = holders.get(mnemonic.toUpperCase()) ?? path;
      holders.set(mnemonic.toUpperCase(), holder);
      if (holder === path) continue;
      context.warn(`${path} has ${mnemonic} too, but that of ${basename(holder)} is used. This one gets a suffix.`);
    }
    prepared.push(...logs);
  }
  return (doc) => {
    const held = viewsIn(doc, WELL_DATA_ID);
    const digests = held.map(({ importId }) => getById(doc.imports, importId).digest);
    const missing = prepared.filter(({ log }) => !digests.includes(log.digest));
    for (const { mnemonic } of missing.flatMap(({ log }) => log.columns.slice(1))) {
      if (!held.some((channel) => sameMnemonic(channel.mnemonic, mnemonic))) continue;
      context.warn(
        `The project's well data has ${mnemonic} already, and that one is used. The one of --well-data gets a suffix.`,
      );
    }
    return addPrepared(doc, missing).doc;
  };
}

/** The logs that `--log` chose, each place once. */
export function chooseLogs(path: string, logs: readonly NamedLog[], wanted: readonly string[] = []): NamedLog[] {
  const isWanted = ({ name }: NamedLog, position: number): boolean =>
    wanted.some((choice) => choice.toLowerCase() === name.toLowerCase() || choice === String(position + 1));
  const chosen = wanted.length === 0 ? logs : logs.filter(isWanted);
  if (wanted.length > 0 && chosen.length === 0) {
    throw new UserError(
      `${path} has no log ${wanted.join(' or ')}. It has: ${logs.map(({ name }) => name).join(', ')}.`,
    );
  }
  const byScope = new Map<string, NamedLog>();
  for (const log of chosen) {
    const key = `${log.containerId} ${log.sampling}`;
    const channelIds = log.channelIds && [...(byScope.get(key)?.channelIds ?? []), ...log.channelIds];
    byScope.set(key, { ...log, channelIds });
  }
  return [...byScope.values()];
}
