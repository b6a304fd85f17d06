import { basename, resolve } from 'node:path';
import { matchFunction, userMnemonicsOf } from '@core/contract/state';
import { reasonToSkip, recompute } from '@core/document/generate';
import type { FunctionObject, WellDocument } from '@core/document/model';
import { findById } from '@core/document/queries';
import { formulaFunction } from '@core/formula/formula';
import type { RowFunction, RunControl, UserFunction } from '@core/functions/function';
import { countOf } from '@core/numbers';
import { openLibrary } from '../dll/library';
import { isSameFile, requireUnchanged, stampOf } from '../files';
import { readSettings } from '../workspace/settings-store';
import { loadProject } from './load';
import { terminalControl } from './run-control';
import { saveProject } from './save';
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

/** Opens the libraries named by --trust, and those already added that the project uses. No other is touched. */
async function functionFinder(
  doc: WellDocument,
  trusted: readonly string[],
  added: readonly string[],
  control: RunControl,
): Promise<(object: FunctionObject) => UserFunction | string> {
  const named = new Map<string, RowFunction>();
  const libraries: RowFunction[] = [];
  for (const path of trusted) {
    const fn = await openLibrary(path, control);
    libraries.push(fn);
    named.set(fileNameOf(path), fn);
  }

  const wanted = doc.objects.flatMap(({ source }) => (source.kind === 'library' ? [fileNameOf(source.path)] : []));
  const problems = new Map<string, string>();
  for (const path of added.filter((path) => wanted.includes(fileNameOf(path)) && !named.has(fileNameOf(path)))) {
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
      named.get(fileNameOf(source.path)) ??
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
  const stamp = await stampOf(path);
  const doc = await loadProject(path, control);
  const functionOf = await functionFinder(
    doc,
    trust.map((library) => resolve(library)),
    settings.libraries,
    control,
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
  if (json) await printJson({ recomputed, skipped });
  else if (recomputed.length > 0)
    report(`Recomputed ${countOf(recomputed.length, 'result')}: ${recomputed.join(', ')}`);
  else if (skipped.length === 0) report('Every result is up to date.');
}
