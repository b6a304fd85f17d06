import type { WellDocument } from '../document/model';
import { storeOf } from '../document/queries';
import type { KnownFunction } from '../functions/function';
import { fitParameters, type Setup } from '../functions/setup';
import { withSetup } from '../runs/parameter-binding';
import { stepFor } from '../runs/request';
import { refit } from './binding';
import { layersInOrder } from './graph';
import { getFunctionStep, newRun } from './step';
import { putStep } from './store';

export function addObject(doc: WellDocument, surveyId: string, fn: KnownFunction): { doc: WellDocument; id: string } {
  const { inputs, parameters } = fn.signature;
  const setup = { slots: [], parameters: fitParameters([], parameters), output: null, passAbsent: false };
  const step = stepFor(doc, fn, { setup, overwrite: false, surveyId });
  const run = newRun(
    storeOf(doc, surveyId).id,
    inputs.map(() => null),
  );
  return { doc: putStep(doc, { ...step, runs: [run] }), id: step.id };
}

/** Takes what was filled in on an object's panel. Its results are out of date until it is generated. */
export function updateObject(doc: WellDocument, id: string, fn: KnownFunction, setup: Setup): WellDocument {
  const object = refit(getFunctionStep(doc, id), fn);
  const updated = putStep(doc, withSetup(doc, object, object.runs[0]!.id, setup));
  layersInOrder(updated);
  return updated;
}
