import { basename, resolve } from 'node:path';
import type { HandlersOf } from '@core/contract/call';
import type { importCalls, ImportSource } from '@core/contract/transfer';
import { UserError } from '@core/errors';
import { asInFile, samePlan, withAnswer } from '@core/import/answers';
import { addPrepared, prepareLog, type PreparedLog } from '@core/import/apply';
import { guessPlan, planProblem, type LogPlan } from '@core/import/plan';
import type { ReadSwitches } from '@core/import/read-options';
import { checkpoint, throwIfCancelled } from '@core/job';
import { describeDiagnostic } from '@core/log';
import { countOf } from '@core/numbers';
import { readOffThread } from '../../formats/off-thread';
import type { ReadResult } from '../../formats/worker-messages';
import type { Workspace } from '../workspace';

const PASTED = 'pasted text';

interface ReadFile extends ReadResult {
  readonly path: string;
}

interface PlannedFile extends ReadFile {
  readonly plans: readonly LogPlan[];
}

function read(
  workspace: Workspace,
  source: ImportSource,
  switches: ReadSwitches,
  canceller?: AbortController,
): Promise<ReadFile> {
  const path = 'path' in source ? resolve(source.path) : PASTED;
  const content = 'path' in source ? { path } : { text: source.text, name: PASTED };
  const options = { ...switches, userMnemonics: workspace.userMnemonics() };
  return workspace.jobs.run(
    `Reading ${basename(path)}`,
    async (control) => ({ path, ...(await readOffThread(content, options, control)) }),
    'document',
    canceller,
  );
}

function commit({ jobs, columns, documents }: Workspace, files: readonly PlannedFile[]): Promise<string[]> {
  const subject = files.length === 1 ? basename(files[0]!.path) : countOf(files.length, 'file');
  return jobs.run(`Importing ${subject}`, async (control) => {
    const prepared: PreparedLog[] = [];
    for (const { path, file, staged, plans } of files) {
      for (const [position, log] of file.logs.entries()) {
        const plan = plans[position];
        if (!plan || plan.destination === 'skip') continue;
        const planned = { log: staged.logs[position]!, plan };
        await checkpoint(control);
        const problem = planProblem(planned);
        if (problem) throw new UserError(`Cannot import ${log.name}. ${problem}`);
        prepared.push(await prepareLog({ file: path, format: file.format, log }, planned, control));
      }
    }
    const logs = prepared.flatMap(({ pieces }) => pieces.map(({ log }) => log));
    await columns.prepare(
      logs.flatMap(({ index, curves }) => curves.map((curve) => ({ ...curve, index }))),
      control,
    );
    throwIfCancelled(control);
    const { doc, containerIds } = addPrepared(documents.doc, prepared);
    documents.commit(`Import ${subject}`, () => doc);
    return containerIds;
  });
}

/** With no dialog to show them, the remembered answers that were used are named among the warnings. */
function warningsOf({ path, staged, plans }: PlannedFile): string[] {
  const answered = staged.logs.flatMap(({ columns }, log) =>
    columns.filter((column, position) => !samePlan(asInFile(column), plans[log]!.columns[position]!)),
  );
  const names = [...new Set(answered.map(({ mnemonic }) => mnemonic))].join(', ');
  return [
    ...staged.diagnostics.filter(({ severity }) => severity === 'warning').map(describeDiagnostic),
    ...(names ? [`Your remembered answers were applied to ${names}.`] : []),
  ].map((warning) => `${basename(path)}: ${warning}`);
}

export function importHandlers(workspace: Workspace): HandlersOf<typeof importCalls> {
  const { documents, settings } = workspace;
  const held = new Map<string, { canceller: AbortController; file?: ReadFile }>();
  const discard = (key: string): void => {
    held.get(key)?.canceller.abort();
    held.delete(key);
  };

  return {
    async importFiles({ paths }) {
      const files: PlannedFile[] = [];
      for (const path of paths) {
        const file = await read(workspace, { path }, {});
        const plans = file.staged.logs.map((log) => guessPlan(log, documents.doc, settings.value.importAnswers));
        files.push({ ...file, plans });
      }
      return { containerIds: await commit(workspace, files), warnings: files.flatMap(warningsOf) };
    },

    async stageImport({ key, source, switches }) {
      discard(key);
      const slot: { canceller: AbortController; file?: ReadFile } = { canceller: new AbortController() };
      held.set(key, slot);
      slot.file = await read(workspace, source, switches, slot.canceller);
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
