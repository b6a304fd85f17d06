import { basename, resolve } from 'node:path';
import type { HandlersOf } from '@core/contract/call';
import type { libraryCalls } from '@core/contract/functions';
import { UserError } from '@core/errors';
import { functionId, libraryId } from '@core/functions/source';
import { refit } from '@core/steps/binding';
import { getFunctionStep, isFunctionStep } from '@core/steps/step';
import { checkLibrary } from '../../dll/check/check';
import { findLibraries, isLibraryFile } from '../../dll/identify';
import { writeTemplate } from '../../dll/template';
import type { Workspace } from '../workspace';

/** Adds libraries and waits for them. One that fails to load stays listed, so that its next build is picked up. */
export async function addLibraries({ settings, libraries }: Workspace, given: readonly string[]): Promise<void> {
  const paths = given.map((path) => resolve(path));
  const known = settings.value.libraries;
  settings.update({ libraries: [...new Set([...known, ...paths])] });
  const problems: string[] = [];
  for (const path of paths) {
    if (known.includes(path)) libraries.reload(path);
    const problem = (await libraries.whenLoaded(path))?.problem;
    if (problem === undefined) continue;
    problems.push(problem);
    if (known.includes(path) || (await isLibraryFile(path))) continue;
    settings.update({ libraries: settings.value.libraries.filter((other) => other !== path) });
  }
  if (problems.length > 0) throw new UserError(problems.join('\n'));
}

export function libraryHandlers(workspace: Workspace): HandlersOf<typeof libraryCalls> {
  const { settings, libraries, documents, output, jobs } = workspace;
  return {
    addLibraries: ({ paths }) => addLibraries(workspace, paths),
    async scanFolder({ path }) {
      const found = (await findLibraries(resolve(path))).filter((found) => !settings.value.libraries.includes(found));
      settings.update({ libraries: [...settings.value.libraries, ...found] });
      return found.length;
    },
    removeLibrary({ path }) {
      settings.update({ libraries: settings.value.libraries.filter((other) => other !== path) });
    },
    reloadLibrary: ({ path }) => libraries.reload(path),
    async locateLibrary({ stepId, path }) {
      const lostId = functionId(getFunctionStep(documents.doc, stepId).source);
      await addLibraries(workspace, [path]);
      const fn = await workspace.functionWithId(libraryId(resolve(path)));
      documents.commit(`Locate ${fn.signature.name}`, (doc) => ({
        ...doc,
        steps: doc.steps.map((step) =>
          isFunctionStep(step) && functionId(step.source) === lostId ? refit(step, fn) : step,
        ),
      }));
    },
    checkLibrary({ path }) {
      if (!settings.value.libraries.includes(path)) throw new UserError(`Add ${path} before you check it.`);
      return jobs.run(`Checking ${basename(path)}`, async (control) => {
        return (await checkLibrary(path, { ...control, onOutput: output.listenerFor(basename(path)) })).findings;
      });
    },
    writeTemplate: ({ parent, name }) => writeTemplate(parent, name),
    clearOutput: () => output.clear(),
    setDebugging: ({ isOn }) => workspace.isDebugging.set(isOn),
    continueJob: ({ id }) => jobs.release(id),
  };
}
