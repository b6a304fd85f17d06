import { basename, resolve } from 'node:path';
import type { HandlersOf } from '@core/contract/call';
import type { transferCalls } from '@core/contract/transfer';
import { addLog, guessPlacement, type ImportedLog } from '@core/document/add-log';
import { historyNotes } from '@core/document/history';
import { getById, headerOf } from '@core/document/queries';
import { describeDiagnostic } from '@core/log';
import { countOf } from '@core/numbers';
import { readLogFileOffThread, writeLogFileOffThread } from '../../formats/off-thread';
import type { Workspace } from '../workspace';

export function transferHandlers(workspace: Workspace): HandlersOf<typeof transferCalls> {
  const { documents, jobs } = workspace;
  return {
    importFiles({ paths }) {
      const subject = paths.length === 1 ? basename(paths[0]!) : countOf(paths.length, 'file');
      return jobs.run(`Reading ${subject}`, async (control) => {
        const imported: ImportedLog[] = [];
        const warnings: string[] = [];
        for (const file of paths.map((path) => resolve(path))) {
          const { format, logs, diagnostics } = await readLogFileOffThread(
            file,
            { userMnemonics: workspace.userMnemonics() },
            control,
          );
          imported.push(...logs.map((log) => ({ file, format, log })));
          warnings.push(...diagnostics.map((diagnostic) => `${basename(file)}: ${describeDiagnostic(diagnostic)}`));
        }
        const containerIds: string[] = [];
        documents.commit(`Import ${subject}`, (before) =>
          imported.reduce((doc, one) => {
            const added = addLog(doc, one, guessPlacement(one.log));
            containerIds.push(added.containerId);
            return added.doc;
          }, before),
        );
        return { containerIds, warnings };
      });
    },

    exportChannels: ({ ids, path }) =>
      jobs.run(`Writing ${basename(path)}`, async (control) => {
        const { doc } = documents;
        const curves = ids.map((id) => getById(doc.channels, id));
        const request = { curves, header: headerOf(doc, curves[0]), notes: historyNotes(curves) };
        return { warnings: (await writeLogFileOffThread(path, request, control)).map(describeDiagnostic) };
      }),
  };
}
