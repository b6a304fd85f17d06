import { existsSync } from 'node:fs';
import { rm } from 'node:fs/promises';
import { basename, join, resolve } from 'node:path';
import type { HandlersOf } from '@core/contract/call';
import type { exportCalls } from '@core/contract/transfer';
import { inUnitSystem } from '@core/curve';
import { historyNotes } from '@core/document/history';
import type { Channel, WellDocument } from '@core/document/model';
import { getById, headerOf, locationOf } from '@core/document/queries';
import { UserError } from '@core/errors';
import { exportName } from '@core/import/export-name';
import { checkpoint, type JobControl } from '@core/job';
import { describeDiagnostic } from '@core/log';
import { countOf } from '@core/numbers';
import type { UnitSystem } from '@core/units/systems';
import { writeOffThread } from '../../formats/off-thread';
import type { Workspace } from '../workspace';

/** WFDE of two passes becomes WFDE_Down1 and WFDE_Up1. */
function nameByPass(doc: WellDocument, channels: readonly Channel[]): Channel[] {
  const counts = new Map<string, number>();
  for (const { mnemonic } of channels)
    counts.set(mnemonic.toUpperCase(), (counts.get(mnemonic.toUpperCase()) ?? 0) + 1);
  return channels.map((channel) => {
    const pass = locationOf(doc, channel.containerId).replace(/[^\p{L}\d]/gu, '');
    return counts.get(channel.mnemonic.toUpperCase()) === 1
      ? channel
      : { ...channel, mnemonic: `${channel.mnemonic}_${pass}` };
  });
}

async function write(
  doc: WellDocument,
  ids: readonly string[],
  path: string,
  system: UnitSystem | null,
  control: JobControl,
): Promise<string[]> {
  const channels = ids.map((id) => getById(doc.channels, id));
  const curves: Channel[] = [];
  for (const channel of nameByPass(doc, channels)) {
    // A result is stored in the API's internal unit, which the user never saw.
    const isComputed = channel.history.some(({ kind }) => kind === 'function');
    curves.push(system === null && isComputed ? inUnitSystem(channel, doc.unitSystem) : channel);
    await checkpoint(control);
  }
  const request = {
    curves,
    header: headerOf(doc, channels[0]),
    notes: historyNotes(channels),
    system: system ?? undefined,
  };
  return (await writeOffThread(path, request, control)).map(describeDiagnostic);
}

function freePath(folder: string, name: string, extension: string): string {
  let path = join(folder, `${name}.${extension}`);
  for (let copy = 2; existsSync(path); copy++) path = join(folder, `${name} (${copy}).${extension}`);
  return path;
}

export function exportHandlers({ documents, jobs }: Workspace): HandlersOf<typeof exportCalls> {
  return {
    exportChannels({ ids, path: picked, format, system }) {
      const hasExtension = /\.(las|csv)$/i.test(picked);
      const path = resolve(hasExtension ? picked : `${picked}.${format}`);
      // The file dialog asked about the name as it was typed, not about this one.
      if (!hasExtension && existsSync(path))
        throw new UserError(`${path} exists. To replace it, choose it by that name.`);
      return jobs.run(`Writing ${basename(path)}`, async (control) => ({
        paths: [path],
        warnings: await write(documents.doc, ids, path, system, control),
      }));
    },

    exportGroups: ({ groups, folder, format, system }) =>
      jobs.run(`Writing ${countOf(groups.length, 'file')}`, async ({ signal, onProgress }) => {
        const { doc } = documents;
        const paths: string[] = [];
        const warnings: string[] = [];
        try {
          for (const ids of groups) {
            const path = freePath(resolve(folder), exportName(doc, getById(doc.channels, ids[0]!)), format);
            const control = { signal, onProgress: (done: number) => onProgress((paths.length + done) / groups.length) };
            const own = await write(doc, ids, path, system, control);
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
