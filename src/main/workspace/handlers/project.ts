import { readdir } from 'node:fs/promises';
import type { HandlersOf } from '@core/contract/call';
import type { projectCalls } from '@core/contract/project';
import { emptyDocument, type WellDocument } from '@core/document/model';
import { messageOf } from '@core/errors';
import { addPrepared } from '@core/import/apply';
import { guessPlan } from '@core/import/plan';
import { resourcePath } from '../../app-paths';
import { HOW_TO_GET_A_COMPILER, sampleLibraries } from '../../dll/samples';
import { planFile, prepareFiles, readInThread, type PlannedFile } from '../../engine/importing';
import type { Workspace } from '../workspace';
import { addLibraries } from './libraries';

async function demoDocument({ settings }: Workspace): Promise<WellDocument> {
  const doc = emptyDocument(settings.value.unitSystem);
  const files: PlannedFile[] = [];
  for (const name of (await readdir(resourcePath('demo'))).filter((name) => name.endsWith('.las')).sort()) {
    const path = resourcePath('demo', name);
    files.push(planFile(path, await readInThread(path, {}, {}), (log) => guessPlan(log, doc, [])));
  }
  return addPrepared(doc, await prepareFiles(files, {})).doc;
}

export function projectHandlers(workspace: Workspace): HandlersOf<typeof projectCalls> {
  const { projects } = workspace;
  return {
    newProject: () => projects.start(),
    openProject: ({ path }) => projects.open(path),
    saveProject: ({ path, force }) => projects.save(path, force),
    recover: ({ id }) => projects.recover(id),
    discardRecovery: ({ id }) => projects.discardRecovery(id),
    async openDemo() {
      const samples = sampleLibraries();
      const adding = addLibraries(workspace, samples).catch((error: unknown) => workspace.notify(messageOf(error)));
      const [doc] = await Promise.all([demoDocument(workspace), adding]);
      await projects.start(doc);
      const note = `The sample libraries are not built, so the demo uses the example formulas. ${HOW_TO_GET_A_COMPILER}`;
      return { note: samples.length === 0 ? note : null };
    },
  };
}
