import type { z } from 'zod';
import { lastRunOf, type HistoryEntry } from '@core/document/history';
import { WELL_DATA_ID, type AnyDocument, type Channel } from '@core/document/model';
import { findById } from '@core/document/queries';
import { UserError } from '@core/errors';
import { layersInOrder } from '@core/steps/graph';
import { isFrameStep, isFunctionStep, isObject, runMaking } from '@core/steps/step';

export function damaged(path: string, detail: string): UserError {
  return new UserError(`${path} is damaged: ${detail}. Open a backup copy; the file has not been changed.`);
}

export function parseManifest<Manifest>(schema: z.ZodType<Manifest>, json: unknown, path: string): Manifest {
  const parsed = schema.safeParse(json);
  if (!parsed.success) throw damaged(path, `its manifest has a bad ${parsed.error.issues[0]!.path.join('.')}`);
  return parsed.data;
}

export function entriesOf(
  all: readonly HistoryEntry[],
  ids: readonly string[],
  mnemonic: string,
  path: string,
): HistoryEntry[] {
  const entries = ids.flatMap((id) => findById(all, id) ?? []);
  if (entries.length < ids.length) throw damaged(path, `the history of ${mnemonic} has a gap`);
  return entries;
}

/** The first version is an import or a function's, and each version of a function has its run and its entry. */
function hasSoundVersions(doc: AnyDocument, { id, versions }: Channel<unknown>): boolean {
  return versions.every((version, position) => {
    const step = findById(doc.steps, version.stepId);
    if (!findById(doc.frames, version.frameId)) return false;
    if (!step) return position === 0 && version.stepId === null;
    if (!isFunctionStep(step)) return position > 0 && !isFrameStep(step);
    return Boolean(runMaking(step, id) && (version.isOff ?? lastRunOf(version)));
  });
}

/** The first thing that the rest of Beryl relies on and that does not hold. */
export function inconsistency(doc: AnyDocument): string | undefined {
  const ids = [doc.surveys, doc.containers, doc.imports, doc.frames, doc.channels, doc.steps]
    .flat()
    .map(({ id }) => id);
  if (new Set(ids).size < ids.length) return 'two items share an id';
  if (ids.some((id) => !/^[\w-]+$/.test(id))) return 'an id is not a plain word';
  if (findById(doc.containers, WELL_DATA_ID)?.kind !== 'well') return 'the general well data is missing';
  for (const { id, name } of doc.surveys) {
    if (!doc.containers.some(({ kind, surveyId }) => kind === 'store' && surveyId === id))
      return `${name} has no Data Store`;
  }
  for (const { id, surveyId } of [...doc.containers, ...doc.steps.filter(isObject)]) {
    if (id !== WELL_DATA_ID && !findById(doc.surveys, surveyId)) return 'an item belongs to no survey';
  }
  for (const channel of doc.channels) {
    const { mnemonic, containerId, importId } = channel;
    if (!findById(doc.containers, containerId) || !findById(doc.imports, importId))
      return `${mnemonic} belongs nowhere`;
    if (!hasSoundVersions(doc, channel)) return `a step or a frame of ${mnemonic} is missing`;
  }
  if (
    doc.frames.some(
      ({ containerId, rootId }) => !findById(doc.containers, containerId) || !findById(doc.frames, rootId),
    )
  )
    return 'a frame belongs nowhere';
  for (const { name, runs } of doc.steps.filter(isFunctionStep)) {
    const named = runs.flatMap(({ slots, resultId }) => [...slots, resultId]).filter((id) => id !== null);
    if (named.some((id) => !findById(doc.channels, id) && !findById(doc.frames, id)))
      return `${name} names a channel that is missing`;
    if (runs.some(({ containerId }) => !findById(doc.containers, containerId))) return `${name} belongs nowhere`;
  }
  try {
    layersInOrder(doc);
    return undefined;
  } catch {
    return 'its steps form a cycle';
  }
}
