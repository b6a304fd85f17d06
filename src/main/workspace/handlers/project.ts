import { readdir } from 'node:fs/promises';
import type { HandlersOf } from '@core/contract/call';
import type { projectCalls } from '@core/contract/project';
import { addLog, guessPlacement } from '@core/document/add-log';
import { emptyDocument, type WellDocument } from '@core/document/model';
import { messageOf } from '@core/errors';
import { resourcePath } from '../../app-paths';
import { HOW_TO_GET_A_COMPILER, sampleLibraries } from '../../dll/samples';
import { readLogFile } from '../../formats/read';
import type { Workspace } from '../workspace';
import { addLibraries } from './libraries';

async function demoDocument({ settings }: Workspace): Promise<WellDocument> {
  let doc: WellDocument = emptyDocument(settings.value.unitSystem);
  for (const name of (await readdir(resourcePath('demo'))).filter((name) => name.endsWith('.las')).sort()) {
    const file = resourcePath('demo', name);
    const { format, logs } = await readLogFile(file);
    for (const log of logs) ({ doc } = addLog(doc, { file, format, log }, guessPlacement(log)));
  }
  return doc;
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
