import { extname } from 'node:path';
import { userMnemonicsOf } from '@core/contract/state';
import { containerName, getById } from '@core/document/queries';
import { formulasInReach } from '@core/formula/in-reach';
import { findMnemonic } from '@core/mnemonics';
import { applyRecipe, type Applied } from '@core/recipes/apply/apply';
import type { Recipe } from '@core/recipes/recipe';
import { keepHelpersWarm } from '../../dll/library';
import { Catalog } from '../../engine/catalog';
import { readRecipe } from '../../engine/recipes';
import { hasProjectExtension } from '../../formats/project/identify';
import type { ReadOptions } from '../../formats/read';
import { openContext, type Context } from '../context';
import { hasLogExtension } from '../options';
import { projectWriter, refuseToOverwrite } from '../out';
import { Destination } from '../run/destination';
import { printJson, report } from '../terminal';
import { adviceFor, answersFrom } from './answers';
import { deliver } from './deliver';
import type { ApplyFlags } from './flags';
import { trustedLibraries } from './libraries';
import { loadTarget, type Target } from './target';

export interface ApplyArguments {
  readonly path: string;
  readonly files: readonly string[];
  readonly flags: ApplyFlags;
  readonly readOptions: ReadOptions;
  readonly usageError: (message: string) => never;
}

type Fail = (file: string, message: string) => void;

async function destinationOf({ path, files, flags, usageError }: ApplyArguments): Promise<Destination | undefined> {
  const { out, overwrite, wellData = [], trust = [], zones } = flags;
  if (out === undefined) return undefined;
  const inputs = overwrite ? [] : [path, ...files, ...wellData, ...trust, ...(zones === undefined ? [] : [zones])];
  if (hasProjectExtension(out)) return void (await refuseToOverwrite(out, inputs));
  const destination = await Destination.of(out, hasLogExtension(out), inputs);
  if (files.length > 1 && !destination.isFolder)
    usageError('With several files, --out is a folder or a .beryl project.');
  if (!hasLogExtension(out) && /^\.[a-z]+$/i.test(extname(out))) {
    usageError('--out must end in .las, .csv, .json or .beryl, or be a folder.');
  }
  return destination;
}

/** The recipe's mnemonics tell what the files' columns measure, as they did where it was made. The user's own win. */
function readingWith({ mnemonics }: Recipe, context: Context): Context {
  const own = context.settings.mnemonics;
  const userMnemonics = [...own, ...mnemonics.filter(({ mnemonic }) => !findMnemonic(mnemonic, own))];
  return { ...context, readOptions: { ...context.readOptions, userMnemonics } };
}

function reportFailures(
  { steps, questions }: Applied,
  recipe: Recipe,
  path: string,
  { doc, logs }: Target,
  fail: Fail,
): void {
  steps.forEach(({ failures }, position) => {
    const step = `Step ${position + 1}, ${recipe.steps[position]!.name}`;
    for (const { containerId, reason } of failures) {
      const file = logs.find((log) => log.containerId === containerId)?.file;
      const place = containerId === undefined ? '' : ` in ${containerName(getById(doc.containers, containerId))}`;
      fail(file ?? path, `${file === undefined ? '' : `${file}: `}${step}, did not run${place}. ${reason}`);
    }
  });
  if (!steps.some(({ failures }) => failures.length > 0)) return;
  for (const question of questions) if (question.chosen === undefined) fail(path, adviceFor(question));
}

async function applyAll(args: ApplyArguments, recipe: Recipe): Promise<void> {
  const { path, files, flags } = args;
  const answers = answersFrom(recipe, flags);
  const destination = await destinationOf(args);
  const context = readingWith(recipe, await openContext(args.readOptions, flags.timeout));
  const save = flags.out !== undefined && !destination ? await projectWriter(flags.out, context) : undefined;
  const errors: { file: string; message: string }[] = [];
  const fail: Fail = (file, message) => {
    errors.push({ file, message });
    report(`error: ${message}`);
    process.exitCode = 1;
  };

  const libraries = await trustedLibraries(recipe, flags.trust ?? [], context);
  const target = await loadTarget(files, recipe, flags, context, fail);
  if (!target) return;
  const { doc: start, surveyId, logs } = target;
  const formulas = formulasInReach(start, context.settings);
  const catalog = new Catalog(
    libraries.map((fn) => ({ path: fn.source.path, fn })),
    formulas,
    '',
  );
  const toolbox = { functions: catalog.all, formulas, userMnemonics: userMnemonicsOf(start, context.settings) };
  const passIds = logs.map(({ containerId }) => containerId);
  const applied = await applyRecipe(start, { recipe, surveyId, passIds, answers }, toolbox, context.control);
  applied.notes.forEach(context.warn);
  for (const line of recipe.leftOut) context.warn(`Not in the recipe: ${line}.`);
  reportFailures(applied, recipe, path, target, fail);

  const doc = applied.store(start);
  const ids = applied.steps.flatMap(({ earlierIds, madeIds }) => [...earlierIds, ...madeIds]);
  if (ids.length === 0 && recipe.steps.length > 0 && errors.length === 0)
    fail(path, 'No step of the recipe suits these passes.');
  if (ids.length === 0 && errors.length > 0) return;
  const results = await deliver(doc, ids, { logs, destination, flags }, context);
  await save?.({ ...doc, unitSystem: flags.units ?? doc.unitSystem });
  if (flags.json) await printJson({ results, warnings: context.warnings, errors });
  else if (save ?? (destination && results.length > 0)) report(`Wrote ${flags.out}`);
  else report('Nothing was written. Add --out or --json to keep the result.');
}

export async function apply(args: ApplyArguments): Promise<void> {
  const recipe = await readRecipe(args.path);
  const stopHelpers = recipe.steps.some((step) => step.function.kind === 'library') ? keepHelpersWarm() : undefined;
  await applyAll(args, recipe).finally(stopHelpers);
}
