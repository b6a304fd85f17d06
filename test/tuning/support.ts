import { join } from 'node:path';
import { formulaFunction } from '@core/formula/formula';
import { fitParameters } from '@core/functions/setup';
import { besideFirst, inPass } from '@core/steps/binding';
import { requireResult, runStep } from '@core/steps/run-step';
import { findCompiler, libraryExtension, NATIVE_TARGET } from '../../scripts/lib/compilers.cjs';
import { changed } from '../support/documents';
import { ROOT } from '../support/needs';

export function buildTunable(folder: string, target: string = NATIVE_TARGET): string {
  const path = join(folder, `tunable-${target}${libraryExtension(target)}`);
  const sources = [join(ROOT, 'test/tuning/fixtures/tunable.c')];
  findCompiler(target, 'c')({ sources, includes: [join(ROOT, 'resources/sdk')], links: [] }, path);
  return path;
}

/** A formula of `x`. Its parameters are unbounded plain numbers that start at 1, unless they say otherwise. */
export function formula(expression: string, parameters: Record<string, object>) {
  return formulaFunction({
    id: expression,
    name: 'Trial',
    description: '',
    expression,
    inputs: [{ name: 'x', quantity: 'any' }],
    parameters: Object.entries(parameters).map(([name, spec]) => ({
      ...{ name, quantity: 'number', min: -Number.MAX_VALUE, max: Number.MAX_VALUE, default: 1 },
      ...spec,
    })),
    outputMnemonic: null,
  });
}

/** Each zone's id is its name. */
export function withZones(doc, ...zones: [name: string, top: number, base: number, type?: string][]) {
  const list = zones.map(([name, top, base, type = 'other']) => ({ id: name, name, top, base, type }));
  return changed(doc, { type: 'setZones', zones: list, label: 'Zones' });
}

export function setupFor(specs, slots: string[], given: object[] = [], more = {}) {
  const parameters = fitParameters([], specs).map((one, i) => ({ ...one, ...given[i] }));
  return { slots, parameters, output: null, passAbsent: false, ...more };
}

export const engineOf = (fn) => ({ functionOf: () => fn, userMnemonics: [] });

export async function runSetup(doc, fn, setup, { passIds, ...request } = {}) {
  const several = passIds?.map((id) => inPass(doc, setup.slots, id));
  const targets = several ?? (request.earlier ? [] : [besideFirst(doc, setup.slots)]);
  const outcome = await runStep(doc, fn, { overwrite: false, ...request, setup, targets }, engineOf(fn), {});
  const { results, skipped, store } = several ? outcome : requireResult(outcome);
  return { doc: store(doc), results, skipped, ...results[0], ids: results.map(({ channelId }) => channelId) };
}
