import { existsSync } from 'node:fs';
import { rm } from 'node:fs/promises';
import { basename, join, resolve } from 'node:path';
import type { HandlersOf } from '@core/contract/call';
import type { exportCalls } from '@core/contract/transfer';
import { summarise } from '@core/curve';
import { describeSampling, exportName } from '@core/document/export-name';
import type { WellDocument } from '@core/document/model';
import { getView, type ChannelView } from '@core/document/views';
import { UserError } from '@core/errors';
import type { JobControl } from '@core/job';
import { countOf } from '@core/numbers';
import { outOfDate } from '@core/steps/out-of-date';
import { currentFunction } from '@core/steps/recompute';
import type { UnitSystem } from '@core/units/systems';
import { asImported, exportChannels, namerByPass, type ExportRequest } from '../../engine/exporting';
import { writeOffThread } from '../../formats/off-thread';
import type { Workspace } from '../workspace';

function write(
  workspace: Workspace,
  doc: WellDocument,
  { system, ...request }: Pick<ExportRequest, 'ids' | 'path' | 'isStrictLas'> & { system: UnitSystem | null },
  control: JobControl,
): Promise<string[]> {
  const named = namerByPass(doc, request.ids);
  const present = (channel: ChannelView): ChannelView => named(system ? channel : asImported(channel, doc.unitSystem));
  const stale = outOfDate(doc, currentFunction(workspace.catalog()));
  return exportChannels(
    doc,
    { ...request, system: system ?? undefined, fillsHeader: true, present, outOfDate: stale },
    writeOffThread,
    control,
  );
}

/** Where a pass takes several files, each is named for its sampling too. */
function nameOfGroup(doc: WellDocument, firstIds: readonly string[], position: number): string {
  const first = getView(doc, firstIds[position]!);
  const isOneOfSeveral = firstIds.some((id) => id !== first.id && getView(doc, id).containerId === first.containerId);
  return exportName(
    doc,
    first,
    isOneOfSeveral ? `every ${describeSampling(first.index, summarise(first.index.values))}` : '',
  );
}

function freePath(folder: string, name: string, extension: string): string {
  let path = join(folder, `${name}.${extension}`);
  for (let copy = 2; existsSync(path); copy++) path = join(folder, `${name} (${copy}).${extension}`);
  return path;
}

export function exportHandlers(workspace: Workspace): HandlersOf<typeof exportCalls> {
  const { documents, jobs } = workspace;
  return {
    exportChannels({ ids, path: picked, format, ...style }) {
      const hasExtension = /\.(las|csv|json)$/i.test(picked);
      const path = resolve(hasExtension ? picked : `${picked}.${format}`);
      // The file dialog asked about the name as it was typed, not about this one.
      if (!hasExtension && existsSync(path))
        throw new UserError(`${path} exists. To replace it, choose it by that name.`);
      return jobs.run(`Writing ${basename(path)}`, async (control) => ({
        paths: [path],
        warnings: await write(workspace, documents.doc, { ids, path, ...style }, control),
      }));
    },

    exportGroups: ({ groups, folder, format, ...style }) =>
      jobs.run(`Writing ${countOf(groups.length, 'file')}`, async ({ signal, onProgress }) => {
        const { doc } = documents;
        const firstIds = groups.map(([id]) => id!);
        const paths: string[] = [];
        const warnings: string[] = [];
        try {
          for (const [position, ids] of groups.entries()) {
            const path = freePath(resolve(folder), nameOfGroup(doc, firstIds, position), format);
            const control = { signal, onProgress: (done: number) => onProgress((paths.length + done) / groups.length) };
            const own = await write(workspace, doc, { ids, path, ...style }, control);
            warnings.push(...own.map((warning) => `${basename(path)}: ${warning}`));
            paths.push(path);
          }
        } catch (error) {
          await Promise.allSettled(paths.map((path) => rm(path)));
          throw error;
        }
        return { paths, warnings };
      }),
  };
}
