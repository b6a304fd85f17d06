import { basename, resolve } from 'node:path';
import type { HandlersOf } from '@core/contract/call';
import type { Importable, importCalls } from '@core/contract/transfer';
import type { WellDocument } from '@core/document/model';
import { UserError } from '@core/errors';
import { asInFile, samePlan, withAnswer } from '@core/import/answers';
import { addPrepared } from '@core/import/apply';
import { guessPlan } from '@core/import/plan';
import type { ReadSwitches } from '@core/import/read-options';
import { importWarnings } from '@core/import/warnings';
import { throwIfCancelled, type JobControl } from '@core/job';
import { describeDiagnostic } from '@core/log';
import { countOf } from '@core/numbers';
import { planFile, prepareFiles, type PlannedFile } from '../../engine/importing';
import { readOffThread } from '../../formats/off-thread';
import type { ReadResult } from '../../formats/worker-messages';
import type { Workspace } from '../workspace';

const PASTED = 'pasted text';

interface ReadFile extends ReadResult {
  readonly path: string;
}

function read(
  workspace: Workspace,
  importable: Importable,
  switches: ReadSwitches,
  canceller?: AbortController,
): Promise<ReadFile> {
  const path = 'path' in importable ? resolve(importable.path) : PASTED;
  const content = 'path' in importable ? { path } : { text: importable.text, name: PASTED };
  const options = { ...switches, userMnemonics: workspace.userMnemonics() };
  return workspace.jobs.run(
    `Reading ${basename(path)}`,
    async (control) => ({ path, ...(await readOffThread(content, { ...options, expectsDepthFiles: true }, control)) }),
    'document',
    canceller,
  );
}

function commit({ jobs, columns, documents }: Workspace, files: readonly PlannedFile[]): Promise<string[]> {
  const subject = files.length === 1 ? basename(files[0]!.path) : countOf(files.length, 'file');
  const work = async (control: JobControl): Promise<string[]> => {
    const prepared = await prepareFiles(files, control);
    const logs = prepared.flatMap(({ pieces }) => pieces.map(({ log }) => log));
    await columns.prepare(
      logs.flatMap(({ index, curves }) => [index, ...curves].map(({ values }) => values)),
      control,
    );
    throwIfCancelled(control);
    const { doc, added } = addPrepared(documents.doc, prepared);
    documents.commit(`Import ${subject}`, () => doc);
    return [...new Set(added.map(({ containerId }) => containerId))];
  };
  return jobs.run(`Importing ${subject}`, work, 'change');
}

/** With no dialog to show them, the remembered answers that were used are named among the warnings. */
function warningsOf(doc: WellDocument, { path, staged, plans }: PlannedFile): string[] {
  const answered = staged.logs.flatMap(({ columns }, log) =>
    columns.filter((column, position) => !samePlan(asInFile(column), plans[log]!.columns[position]!)),
  );
  const names = [...new Set(answered.map(({ mnemonic }) => mnemonic))].join(', ');
  return [
    ...staged.diagnostics.filter(({ severity }) => severity === 'warning').map(describeDiagnostic),
    ...new Set(staged.logs.flatMap((log) => importWarnings(doc, { log, fileKey: path }, path, []))),
    ...(names ? [`Your remembered answers were applied to ${names}.`] : []),
  ].map((warning) => `${basename(path)}: ${warning}`);
}

export function importHandlers(workspace: Workspace): HandlersOf<typeof importCalls> {
  const { documents, settings } = workspace;
  const held = new Map<string, { canceller: AbortController; file?: ReadFile }>();
  // Files are read in turn here, so that the next need not wait for the window to show the last.
  let reading: Promise<unknown> = Promise.resolve();
  const discard = (key: string): void => {
    held.get(key)?.canceller.abort();
    held.delete(key);
  };

  return {
    async importFiles({ paths }) {
      const files: PlannedFile[] = [];
      for (const path of paths) {
        const file = await read(workspace, { path }, {});
        files.push(planFile(file.path, file, (log) => guessPlan(log, documents.doc, settings.value.importAnswers)));
      }
      const warnings = files.flatMap((file) => warningsOf(documents.doc, file));
      return { containerIds: await commit(workspace, files), warnings };
    },

    async stageImport({ key, importable, switches }) {
      discard(key);
      const slot: { canceller: AbortController; file?: ReadFile } = { canceller: new AbortController() };
      held.set(key, slot);
      const turn = reading.then(() => read(workspace, importable, switches, slot.canceller));
      reading = turn.catch(() => undefined);
      slot.file = await turn;
      return slot.file.staged;
    },

    async commitImport({ files, answers }) {
      const planned = files.map(({ key, plans }) => {
        const file = held.get(key)?.file;
        if (!file) throw new UserError('A file is no longer ready to import. Open it again.');
        return { ...file, plans };
      });
      const containerIds = await commit(workspace, planned);
      if (answers.length > 0)
        settings.update({ importAnswers: answers.reduce(withAnswer, settings.value.importAnswers) });
      return { containerIds };
    },

    discardImport: ({ keys }) => keys.forEach(discard),
    setImportAnswers: (importAnswers) => settings.update({ importAnswers }),
  };
}
