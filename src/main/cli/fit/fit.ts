import { userMnemonicsOf } from '@core/contract/state';
import type { IndexedCurve } from '@core/curve';
import { emptyDocument } from '@core/document/model';
import { findChannel } from '@core/document/scopes';
import { findInput, viewOf } from '@core/document/views';
import { UserError } from '@core/errors';
import { fit } from '@core/tuning/fit';
import type { FitReport } from '@core/tuning/reports';
import { subjectOf, type Subject } from '@core/tuning/subject';
import { keepHelpersWarm } from '../../dll/library';
import { openContext, type Context } from '../context';
import { correctUnits } from '../corrections';
import { chooseLogs, loadFile, loadWellData } from '../load';
import { Batch } from '../run/batch';
import { planRun, type RunPlan } from '../run/plan';
import { Requests } from '../run/requests';
import { writerFor, type RunArguments } from '../run/run';
import { printJson, report } from '../terminal';
import { valueNamed, withVariedNames, zonesVaried, type FitFlags } from './flags';
import { fitJson, printFit } from './print';

type FitArguments = RunArguments & { readonly flags: FitFlags };

async function stationsOf(file: string, flags: FitFlags, context: Context): Promise<IndexedCurve[]> {
  const loaded = await loadFile(emptyDocument('si'), file, context);
  // A correction that names a channel of the passes is no mistake here.
  const doc = await correctUnits(loaded.doc, flags, { ...context, warn: () => undefined });
  const stations = chooseLogs(file, loaded.logs)
    .flatMap((log) => findChannel(doc, log, flags.target) ?? [])
    .map((channel) => viewOf(doc, channel))
    .filter(({ index }) => index.quantity === 'time');
  if (stations.length > 0) return stations;
  throw new UserError(`${file} has no station with a channel ${flags.target}. Check the file with inspect.`);
}

/** Unless the flags or the function say otherwise, the result measures what the target does. */
function planForFit(plan: RunPlan, given: FitFlags): RunPlan {
  const { target, stations } = given;
  const { fn, flags, otherNames, joinsLogs, shiftsPasses } = plan;
  if (joinsLogs || shiftsPasses)
    throw new UserError(`To fit ${fn.signature.name}, name each of its inputs with --input.`);
  const isNamed = flags.replace ?? fn.signature.outputMnemonic ?? fn.signature.outputs;
  const mnemonic = flags.mnemonic ?? (isNamed ? undefined : target);
  return {
    ...plan,
    otherNames: stations ? otherNames : [...otherNames, target],
    zonesVaried: zonesVaried(given),
    flags: { ...flags, mnemonic },
  };
}

async function fitFiles(
  { files, flags }: FitArguments,
  plan: RunPlan,
  context: Context,
): Promise<[Subject, FitReport]> {
  const { control, settings } = context;
  const withWellData = await loadWellData(flags.wellData ?? [], context);
  const batch = new Batch({ plan, context, destination: undefined, withWellData });
  const gathered = await batch.gather(files);
  if (batch.errors.length > 0) throw new UserError('Nothing was fitted, since every file must take part.');
  const { doc, groups, failed } = new Requests(plan, context).for(gathered.doc, gathered.places);
  for (const [{ label }, { reason, code }] of failed) throw new UserError(`${label}: ${reason}`, code);
  if (groups.length > 1)
    throw new UserError('The parameters are in other units at a station. Fit passes and stations apart.');

  const { request, places } = groups[0]!;
  const targets = request.targets.map((target, position) => ({ ...target, name: places[position]!.label }));
  const options = { functionOf: () => plan.fn, userMnemonics: userMnemonicsOf(doc, settings) };
  const subject = await subjectOf(doc, plan.fn, { ...request, targets }, options, control);
  const stations: IndexedCurve[] = [];
  for (const file of flags.stations ?? []) stations.push(...(await stationsOf(file, flags, context)));
  const targetIn = (position: number): IndexedCurve => findInput(doc, places[position]!.others.at(-1))!;
  const target = flags.stations
    ? { stations }
    : { channels: subject.passes.map((pass) => targetIn(targets.indexOf(pass.target!))) };
  const vary = flags.vary.map((text) => valueNamed(text.trim(), subject.specs, doc));
  return [subject, await fit(subject, { vary, target }, control)];
}

async function fitAll(args: FitArguments): Promise<void> {
  const { flags } = args;
  const context = await openContext(args.readOptions, flags.timeout, flags.debug);
  const runPlan = await writerFor({ ...args, otherFiles: flags.stations }, context);
  const plan = planForFit(await planRun(args.library, withVariedNames(flags), context), flags);
  const [subject, found] = await fitFiles(args, plan, context);
  [...subject.passes.flatMap(({ cautions }) => cautions), ...found.warnings].forEach(context.warn);
  if (!flags.json) printFit(subject, found, flags.units ?? 'si');
  if (flags.out !== undefined && (await runPlan({ ...plan, fitted: found.parameters })).results.length > 0) {
    report(`Wrote ${flags.out}`);
  }
  if (flags.json) await printJson({ ...fitJson(subject, found), warnings: context.warnings });
}

/** Describing a library and every trial share one helper. */
export function fitCommand(args: FitArguments): Promise<void> {
  const stopHelpers = keepHelpersWarm();
  return fitAll(args).finally(stopHelpers);
}
