import { basename, resolve } from 'node:path';
import { userMnemonicsOf } from '@core/contract/state';
import type { WellDocument } from '@core/document/model';
import type { KnownFunction } from '@core/functions/function';
import { functionId, libraryPathOf, matchFunction } from '@core/functions/source';
import { countOf } from '@core/numbers';
import { reasonToSkip } from '@core/steps/draft';
import { recompute, type EngineOptions } from '@core/steps/recompute';
import { isFunctionStep, isObject, type FunctionStep } from '@core/steps/step';
import { openLibrary, type Library } from '../dll/library';
import { Catalog, type TrustedLibrary } from '../engine/catalog';
import { openProject } from '../engine/projects';
import { isSameFile } from '../files';
import { openContext, type Context } from './context';
import { resultName } from './json';
import { projectWriter } from './out';
import { printJson, report } from './terminal';

export interface RecomputeFlags {
  trust?: string[];
  all?: boolean;
  out?: string;
  timeout?: number;
  json?: boolean;
}

/** A project may come from Windows and be read elsewhere, or the reverse. */
function fileNameOf(path: string): string {
  return basename(path.replaceAll('\\', '/')).toLowerCase();
}

function namesOf({ source, signature }: KnownFunction): string {
  return `${fileNameOf(libraryPathOf(source) ?? '')} ${signature.name}`;
}

/** A library that has moved and been rebuilt is known by its two names, but old toolkits gave many the same ones. */
function standInFor(
  step: FunctionStep,
  steps: readonly FunctionStep[],
  candidates: readonly Library[],
): Library | undefined {
  const isAlike = (other: KnownFunction): boolean => namesOf(other) === namesOf(step);
  const [fn, ...rivals] = candidates.filter(isAlike);
  const hasNamesake = steps.some((other) => isAlike(other) && functionId(other.source) !== functionId(step.source));
  return rivals.length > 0 || hasNamesake ? undefined : fn;
}

/** Opens the libraries named by --trust, and those already added that the project uses. No other is touched. */
async function functionFinder(
  doc: WellDocument,
  trusted: readonly string[],
  { settings, control, warn }: Context,
): Promise<EngineOptions['functionOf']> {
  const steps = doc.steps.filter(isFunctionStep);
  const opened: Library[] = [];
  for (const path of trusted) opened.push(await openLibrary(path, control));
  const spare = opened.filter((fn) => !steps.some((step) => matchFunction([fn], step)));

  const libraries: TrustedLibrary[] = opened.map((fn) => ({ path: fn.source.path, fn }));
  const wanted = steps.map(({ source }) => fileNameOf(libraryPathOf(source) ?? ''));
  for (const path of settings.libraries.filter(
    (path) => wanted.includes(fileNameOf(path)) && !trusted.includes(path),
  )) {
    await openLibrary(path, control).then(
      (fn) => libraries.push({ path, fn }),
      (error: unknown) => libraries.push({ path, problem: reasonToSkip(error).reason }),
    );
  }
  const { functionOf } = new Catalog(libraries, doc.formulas, 'If you trust it, name it with --trust.');
  return (step) => {
    const found = functionOf(step);
    const standIn = typeof found === 'string' ? standInFor(step, steps, spare) : undefined;
    if (standIn)
      warn(`${standIn.source.path} stands in for the library of ${step.name}, by its file name and function name.`);
    return standIn ?? found;
  };
}

export async function recomputeProject(
  path: string,
  { trust = [], all, out, timeout, json }: RecomputeFlags,
): Promise<void> {
  const context = await openContext({}, timeout);
  const save = await projectWriter(out ?? path, context, out !== undefined);
  const { doc } = await openProject(path, context.control);
  const functionOf = await functionFinder(
    doc,
    trust.map((library) => resolve(library)),
    context,
  );
  const options = { functionOf, userMnemonics: userMnemonicsOf(doc, context.settings) };
  const outcome = await recompute(doc, { all }, options, context.control);
  outcome.cautions.forEach(context.warn);

  const failures = new Map(outcome.skipped.map(({ channelId, reason }) => [channelId!, reason]));
  // Without its library, nothing can tell whether a result is up to date, so it is reported too.
  for (const step of doc.steps.filter(isFunctionStep).filter(({ isOn }) => isOn)) {
    const reason = functionOf(step);
    for (const id of step.runs.flatMap(({ resultId }) => resultId ?? [])) {
      if (typeof reason !== 'string' || failures.has(id)) continue;
      if (isObject(step)) failures.set(id, reason);
      else context.warn(`${resultName(doc, id)} was not checked against its function. ${reason}`);
    }
  }
  const skipped = [...failures].map(([id, reason]) => ({ name: resultName(doc, id), reason }));
  for (const { name, reason } of skipped) report(`error: ${name} keeps its stored result. ${reason}`);
  if (skipped.length > 0) process.exitCode = 1;

  const recomputed = outcome.recomputed.map((id) => resultName(doc, id));
  const isCopy = out !== undefined && !(await isSameFile(out, path));
  if (recomputed.length > 0 || (isCopy && skipped.length === 0)) await save(outcome.store(doc));
  if (json) await printJson({ recomputed, skipped, warnings: context.warnings });
  else if (recomputed.length > 0)
    report(`Recomputed ${countOf(recomputed.length, 'result')}: ${recomputed.join(', ')}`);
  else if (skipped.length === 0) report('Every result is up to date.');
}
