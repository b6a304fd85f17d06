// Bundled by bench/fit.mjs, since the engine is TypeScript.
import { emptyDocument } from '@core/document/model';
import { getView } from '@core/document/views';
import { fitParameters } from '@core/functions/setup';
import { besideFirst } from '@core/steps/binding';
import { requireResult, runStep } from '@core/steps/run-step';
import { fit } from '@core/tuning/fit';
import { subjectOf } from '@core/tuning/subject';
import { openLibrary } from '@main/dll/library';
import { addPrepared } from '@core/import/apply';
import { plainPlan } from '@core/import/plan';
import { planFile, prepareFiles, readInThread } from '@main/engine/importing';

/** A run and a fit of a library on one pass. No helper is kept warm, so each starts its own. */
export async function workOn(libraryPath, logPath) {
  const empty = emptyDocument('si');
  const planned = planFile(logPath, await readInThread(logPath, {}, {}), (log) => plainPlan(log, empty, log.kind));
  const { doc } = addPrepared(empty, await prepareFiles([planned], {}));
  const fn = await openLibrary(libraryPath);
  const idOf = (name) => doc.channels.find(({ mnemonic }) => mnemonic === name).id;
  const slots = ['UWFD', 'DEVI_PGMS'].map(idOf);
  const setup = { slots, parameters: fitParameters([], fn.signature.parameters), output: null, passAbsent: false };
  const request = { setup, overwrite: false, targets: [besideFirst(doc, slots)] };
  const options = { functionOf: () => fn, userMnemonics: [] };
  const wanted = { vary: [{ parameter: 0 }, { parameter: 1 }], target: { channels: [getView(doc, idOf('WFDE'))] } };
  return {
    run: async () => requireResult(await runStep(doc, fn, request, options, {})),
    fit: async () => fit(await subjectOf(doc, fn, request, options, {}), wanted, {}),
  };
}
