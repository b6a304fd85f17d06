import { extname } from 'node:path';
import { userMnemonicsOf } from '@core/contract/state';
import type { WellDocument } from '@core/document/model';
import { EDITS } from '@core/edits';
import { UserError } from '@core/errors';
import { builtInIdOf } from '@core/functions/source';
import { findMnemonic } from '@core/mnemonics';
import { keepHelpersWarm } from '../../dll/library';
import { isSameFile } from '../../files';
import { hasProjectExtension } from '../../formats/project/identify';
import type { ReadOptions } from '../../formats/read';
import { openContext, type Context } from '../context';
import { loadWellData } from '../load';
import { hasLogExtension } from '../options';
import { projectWriter, refuseToOverwrite } from '../out';
import { ReadAhead } from '../read-ahead';
import { printJson, report } from '../terminal';
import { Batch } from './batch';
import { Destination } from './destination';
import type { RunFlags } from './flags';
import { planRun, type RunPlan } from './plan';
import type { RunRecord } from './record';

export interface RunArguments {
  /** Undefined with --formula or --function. */
  readonly library: string | undefined;
  readonly files: readonly string[];
  /** Other files that are read, which `--out` must not replace. */
  readonly otherFiles?: readonly string[];
  readonly flags: RunFlags;
  readonly readOptions: ReadOptions;
  readonly usageError: (message: string) => never;
}

async function destinationOf({
  library,
  files,
  otherFiles = [],
  flags,
  usageError,
}: RunArguments): Promise<Destination | undefined> {
  const { out, overwrite, wellData = [], zones, table } = flags;
  if (out === undefined) return undefined;
  const inputs = overwrite
    ? []
    : [...files, ...wellData, ...otherFiles, ...[library, zones, table].flatMap((path) => path ?? [])];
  if (hasProjectExtension(out)) return void (await refuseToOverwrite(out, inputs));

  const givesOne =
    flags.input?.length === 1 &&
    EDITS.some(({ source, signature }) => builtInIdOf(source) === flags.function && signature.readsPasses);
  const givesSeveral = files.length > 1 && !givesOne;
  // Scripts may name their folder x.json, which was no file format of Beryl's when they were written.
  const namesFile = hasLogExtension(out) && !(givesSeveral && extname(out).toLowerCase() === '.json');
  const destination = await Destination.of(out, namesFile, inputs);
  if (givesSeveral && !destination.isFolder) usageError('With several files, --out is a folder or a .beryl project.');
  if (files.length === 1 && !hasLogExtension(out) && /^\.[a-z]+$/i.test(extname(out))) {
    usageError('--out must end in .las, .csv, .json or .beryl, or be a folder.');
  }
  return destination;
}

/** A name that the flags gave a meaning keeps it in the project. */
function withOwnMnemonics(
  doc: WellDocument,
  results: readonly RunRecord[],
  { fn }: RunPlan,
  { settings }: Context,
): WellDocument {
  const mnemonics = userMnemonicsOf(doc, settings);
  for (const { mnemonic, quantity } of fn.kind === 'row' ? results : []) {
    if (!findMnemonic(mnemonic, mnemonics)) mnemonics.push({ mnemonic, quantity, description: fn.signature.name });
  }
  return { ...doc, mnemonics };
}

/** Checks where the results will go, before anything is read, and returns the way to run a plan and write them. */
export async function writerFor(args: RunArguments, context: Context): Promise<(plan: RunPlan) => Promise<Batch>> {
  const { files, flags } = args;
  const destination = await destinationOf(args);
  const project = flags.out !== undefined && hasProjectExtension(flags.out) ? flags.out : undefined;
  const save = project === undefined ? undefined : await projectWriter(project, context);
  return async (plan) => {
    const withWellData = await loadWellData(flags.wellData ?? [], context);
    const batch = new Batch({ plan, context, destination, withWellData });
    // Files that need not meet are taken one by one, so that only one is in memory.
    const doc = save || plan.joinsLogs ? await batch.run(files) : undefined;
    if (!doc) for (const file of files) await batch.run([file]);

    const { results, errors, leftOut } = batch;
    if (errors.length > 0) process.exitCode = 1;
    if (!save || !doc || results.length === 0) return batch;
    for (const file of leftOut) {
      if (await isSameFile(file, project!))
        throw new UserError(`${file} could not be read in, so it was not replaced. Nothing was written.`);
    }
    await save(withOwnMnemonics({ ...doc, unitSystem: flags.units ?? doc.unitSystem }, results, plan, context));
    return batch;
  };
}

async function runAll(args: RunArguments): Promise<void> {
  const { library, flags } = args;
  const opened = await openContext(args.readOptions, flags.timeout, flags.debug);
  const logFiles = args.files.filter((file) => !hasProjectExtension(file));
  const context = { ...opened, readAhead: new ReadAhead(logFiles, opened.readOptions) };
  const runPlan = await writerFor(args, context);
  const { results, errors } = await runPlan(await planRun(library, flags, context));
  if (results.length === 0) return;
  if (flags.json) await printJson({ results, warnings: context.warnings, errors });
  else
    report(
      flags.out === undefined ? 'Nothing was written. Add --out or --json to keep the result.' : `Wrote ${flags.out}`,
    );
}

/** One helper serves all the files. */
export function run(args: RunArguments): Promise<void> {
  const stopHelpers = keepHelpersWarm();
  return runAll(args).finally(stopHelpers);
}
