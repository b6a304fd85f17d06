import type { WellDocument } from '@core/document/model';
import { UserError } from '@core/errors';
import { analyseFlow, type AnalysedFlow } from '@core/flow/analyse';
import type { ZoneResult } from '@core/flow/analysis';
import { applyFlow } from '@core/flow/apply';
import { profileFor, resultIdsOf } from '@core/flow/profiles';
import type { FlowSetup } from '@core/flow/setup';
import { flowTables } from '@core/flow/tables';
import { countOf } from '@core/numbers';
import { inDepthOrder, type Zone } from '@core/well/zones';
import { Catalog } from '../../engine/catalog';
import { readZoneFile, zonesOf } from '../../engine/zones';
import { hasProjectExtension } from '../../formats/project/identify';
import type { ReadOptions } from '../../formats/read';
import { openContext, type Context } from '../context';
import { correctUnits } from '../corrections';
import { loadWellData } from '../load';
import { projectWriter, refuseToOverwrite, writeChannels } from '../out';
import { print, printJson, printTable, report } from '../terminal';
import type { SpinnerFlags } from './flags';
import { setupFromFlags } from './setup';
import { loadSurvey } from './survey';

/** A file's zones take the place of a project's zones of the same types. */
async function withZones(doc: WellDocument, path: string | undefined, { warn }: Context): Promise<WellDocument> {
  if (path === undefined) return doc;
  const table = await readZoneFile(path);
  for (const warning of table.warnings) warn(warning);
  const read = zonesOf(table, 'calibration', doc.unitSystem);
  const idOf = (zone: Zone): string => doc.zones.find(({ name }) => name === zone.name)?.id ?? zone.id;
  const kept = doc.zones.filter((old) => !read.some(({ type, name }) => type === old.type || name === old.name));
  return { ...doc, zones: [...kept, ...read.map((zone) => ({ ...zone, id: idOf(zone) }))] };
}

/** Every calibration zone in the order given, whether the passes reach it or not. */
function zonesJson({ zones }: WellDocument, results: readonly ZoneResult[]): object[] {
  return zones
    .filter(({ type }) => type === 'calibration')
    .map(({ id, name, top, base }) => {
      const result = results.find((zone) => zone.id === id);
      const { positive = null, negative = null, velocity = null, rate = null, points = [], response } = result ?? {};
      const shown = points.map(({ pass, cableSpeed, rps, use }) => ({ pass, cableSpeed, rps, use }));
      return { name, top, base, positive, negative, velocity, rate, used: response ?? null, points: shown };
    });
}

function flowJson(
  doc: WellDocument,
  { spinner, cable }: FlowSetup,
  { analysis, velocity, rate }: AnalysedFlow,
): object {
  const { zones, contributions, totalRate, stations } = analysis;
  const depth = velocity?.at ?? new Float64Array();
  const profile = { depth, velocity: velocity?.values ?? depth, rate: rate?.values ?? depth.map(() => NaN) };
  return { spinner, cable, zones: zonesJson(doc, zones), profile, contributions, totalRate, stations };
}

function printFlow(doc: WellDocument, { spinner, cable, passIds }: FlowSetup, { analysis }: AnalysedFlow): void {
  print(`${spinner} against ${cable}, in ${countOf(passIds.length, 'pass', 'passes')}`);
  for (const { title, columns, rows } of flowTables(analysis, doc.unitSystem)) {
    print(`\n${title}`);
    printTable([columns, ...rows.map((row) => row.map((cell) => String(cell ?? '-')))]);
  }
}

function warnOfReach(doc: WellDocument, { analysis }: AnalysedFlow, { warn }: Context): void {
  if (analysis.zones.length === 0 && analysis.problem !== null) return;
  for (const { id, name, type } of inDepthOrder(doc.zones)) {
    if (type === 'calibration' && !analysis.zones.some((zone) => zone.id === id))
      warn(`No pass has samples in ${name}.`);
  }
}

export async function spinner(paths: readonly string[], flags: SpinnerFlags, readOptions: ReadOptions): Promise<void> {
  const { out, zones, wellData = [], shutIn = [] } = flags;
  const inputs = [...paths, ...wellData, ...shutIn, ...(zones === undefined ? [] : [zones])];
  if (out !== undefined && !flags.overwrite) await refuseToOverwrite(out, inputs);
  const context = await openContext(readOptions);
  const save = out !== undefined && hasProjectExtension(out) ? await projectWriter(out, context) : undefined;

  const loaded = await loadSurvey(paths, flags.log, context);
  const corrected = await correctUnits((await loadWellData(wellData, context))(loaded.doc), flags, context);
  const doc = { ...(await withZones(corrected, zones, context)), unitSystem: flags.units ?? corrected.unitSystem };
  const setup = await setupFromFlags({ ...loaded, doc }, flags, context);
  const flow = await analyseFlow(doc, setup, context.control);
  const { problem, warnings } = flow.analysis;
  for (const warning of warnings) context.warn(warning);
  warnOfReach(doc, flow, context);

  if (out !== undefined && problem === null) {
    const { functionOf } = new Catalog([], doc.formulas, 'Apply the profile in the window.');
    const applied = (await applyFlow(doc, setup, { functionOf, userMnemonics: [] }, context.control))(doc);
    const ids = resultIdsOf(profileFor(applied, setup.passIds)!);
    if (save) await save(applied);
    else
      await writeChannels(applied, { ids, path: out, system: doc.unitSystem, isStrictLas: flags.strictLas }, context);
    report(`Wrote the profile to ${out}`);
  }
  // The points and the lines show what is wrong, so they are printed even where there is no profile.
  if (flags.json) await printJson({ ...flowJson(doc, setup, flow), problem, warnings: context.warnings });
  else printFlow(doc, setup, flow);
  if (problem !== null) throw new UserError(problem);
}
