import { readdir } from 'node:fs/promises';
import { join } from 'node:path';
import type { HandlersOf } from '@core/contract/call';
import type { projectCalls } from '@core/contract/project';
import { emptyDocument, type WellDocument } from '@core/document/model';
import { messageOf } from '@core/errors';
import { addPrepared } from '@core/import/apply';
import { guessPlan } from '@core/import/plan';
import { resourcePath } from '../../app-paths';
import { HOW_TO_GET_A_COMPILER, sampleLibraries } from '../../dll/samples';
import { planFile, prepareFiles, readInThread, type PlannedFile } from '../../engine/importing';
import { readZoneFile, zonesOf } from '../../engine/zones';
import type { Workspace } from '../workspace';
import { addLibraries } from './libraries';

async function withSurvey(doc: WellDocument, folder: string): Promise<WellDocument> {
  const files: PlannedFile[] = [];
  for (const name of (await readdir(folder)).filter((name) => name.endsWith('.las')).sort()) {
    const path = join(folder, name);
    files.push(
      planFile(path, await readInThread(path, {}, {}), (log) => ({ ...guessPlan(log, doc, []), surveyId: null })),
    );
  }
  return addPrepared(doc, await prepareFiles(files, {})).doc;
}

async function demoDocument({ settings }: Workspace, folders: readonly string[]): Promise<WellDocument> {
  const zones = zonesOf(await readZoneFile(resourcePath('demo', 'zones', 'perforations.csv')), 'perforation');
  let doc: WellDocument = { ...emptyDocument(settings.value.unitSystem), zones };
  for (const folder of folders) doc = await withSurvey(doc, resourcePath('demo', folder));
  return doc;
}

async function openDemo(workspace: Workspace, folders: readonly string[]): Promise<{ note: string | null }> {
  const samples = sampleLibraries();
  const adding = addLibraries(workspace, samples).catch((error: unknown) => workspace.notify(messageOf(error)));
  const [doc] = await Promise.all([demoDocument(workspace, folders), adding]);
  await workspace.projects.start(doc);
  const note = `The sample libraries are not built, so the demo uses the example formulas. ${HOW_TO_GET_A_COMPILER}`;
  return { note: samples.length === 0 ? note : null };
}

export function projectHandlers(workspace: Workspace): HandlersOf<typeof projectCalls> {
  const { projects } = workspace;
  return {
    newProject: () => projects.start(),
    openProject: ({ path }) => projects.open(path),
    saveProject: ({ path, force }) => projects.save(path, force),
    recover: ({ id }) => projects.recover(id),
    discardRecovery: ({ id }) => projects.discardRecovery(id),
    openDemo: () => openDemo(workspace, ['.']),
    openRawDemo: () => openDemo(workspace, ['.', 'survey-2']),
  };
}
