import { basename, resolve } from 'node:path';
import { userMnemonicsOf } from '@core/contract/state';
import { reasonToSkip, recompute } from '@core/document/generate';
import type { FunctionObject, WellDocument } from '@core/document/model';
import { findById } from '@core/document/queries';
import { formulaFunction } from '@core/formula/formula';
import type { KnownFunction, RunControl, UserFunction } from '@core/functions/function';
import { functionId, matchFunction } from '@core/functions/source';
import { countOf } from '@core/numbers';
import { openLibrary, type Library } from '../dll/library';
import { isSameFile, requireUnchanged, stampOf } from '../files';
import { readSettings } from '../workspace/settings-store';
import { loadProject } from './load';
import { terminalControl } from './run-control';
import { saveProject } from './save';
import { printJson, report } from './terminal';
import { Warnings } from './warnings';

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

/** A library that has moved and been rebuilt is known by its two names, but old toolkits gave many the same ones. */
function standInFor(
  doc: WellDocument,
  object: FunctionObject,
  candidates: readonly Library[],
  warn: (message: string) => void,
): Library | undefined {
  const namesOf = ({ source, signature }: KnownFunction): string =>
    source.kind === 'library' ? `${fileNameOf(source.path)} ${signature.name}` : '';
  const isAlike = (other: KnownFunction): boolean => namesOf(other) === namesOf(object);
  const [fn, ...rivals] = candidates.filter(isAlike);
  const hasNamesake = doc.objects.some(
    (other) => isAlike(other) && functionId(other.source) !== functionId(object.source),
  );
  if (!fn || rivals.length > 0 || hasNamesake) return undefined;
  warn(`${fn.source.path} stands in for the library of ${object.name}, by its file name and function name.`);
  return fn;
}

/** Opens the libraries named by --trust, and those already added that the project uses. No other is touched. */
async function functionFinder(
  doc: WellDocument,
  trusted: readonly string[],
  added: readonly string[],
  control: RunControl,
  warn: (message: string) => void,
): Promise<(object: FunctionObject) => UserFunction | string> {
  const libraries: Library[] = [];
  for (const path of trusted) libraries.push(await openLibrary(path, control));
  const standIns = libraries.filter((fn) => !doc.objects.some((object) => matchFunction([fn], object)));

  const wanted = doc.objects.flatMap(({ source }) => (source.kind === 'library' ? [fileNameOf(source.path)] : []));
  const problems = new Map<string, string>();
  for (const path of added.filter((path) => wanted.includes(fileNameOf(path)) && !trusted.includes(path))) {
    await openLibrary(path, control).then(
      (fn) => libraries.push(fn),
      (error: unknown) => problems.set(path, reasonToSkip(error)),
    );
  }
  return (object) => {
    const { source } = object;
    if (source.kind !== 'library') {
      const formula = findById(doc.formulas, source.id);
      return formula ? formulaFunction(formula) : 'Its formula is not in the project. Open the project and choose one.';
    }
    return (
      matchFunction(libraries, object) ??
      standInFor(doc, object, standIns, warn) ??
      problems.get(source.path) ??
      `Its library, ${source.path}, is not one that you have added. If you trust it, name it with --trust.`
    );
  };
}

export async function recomputeProject(
  path: string,
  { trust = [], all, out = path, timeout, json }: RecomputeFlags,
): Promise<void> {
  const control = terminalControl(timeout);
  const { settings } = await readSettings();
  const warnings = new Warnings();
  const stamp = await stampOf(path);
  const doc = await loadProject(path, control);
  const functionOf = await functionFinder(
    doc,
    trust.map((library) => resolve(library)),
    settings.libraries,
    control,
    warnings.add,
  );
  const userMnemonics = userMnemonicsOf(doc, settings);
  const { recomputed, skipped: failed, store } = await recompute(doc, { functionOf, userMnemonics, all }, control);

  // Without its library, nothing can tell whether a result is up to date, so it is reported too.
  const unchecked = doc.objects.flatMap((object) => {
    const reason = functionOf(object);
    const isReported = failed.some(({ name }) => name === object.name);
    return object.result && typeof reason === 'string' && !isReported ? [{ name: object.name, reason }] : [];
  });
  const skipped = [...failed, ...unchecked];
  for (const { name, reason } of skipped) report(`error: ${name} keeps its stored result. ${reason}`);
  if (skipped.length > 0) process.exitCode = 1;

  const isInPlace = await isSameFile(out, path);
  if (recomputed.length > 0 || (!isInPlace && skipped.length === 0)) {
    if (isInPlace) await requireUnchanged(path, stamp);
    await saveProject(out, store(doc), { mnemonics: userMnemonics, formulas: [] }, { control });
  }
  if (json) await printJson({ recomputed, skipped, warnings: warnings.list });
  else if (recomputed.length > 0)
    report(`Recomputed ${countOf(recomputed.length, 'result')}: ${recomputed.join(', ')}`);
  else if (skipped.length === 0) report('Every result is up to date.');
}
