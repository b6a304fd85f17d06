import type { Command } from 'commander';
import { storedUnit, summarise, type Curve, type Index } from '@core/curve';
import { stepDetails, stepTitle, type Step } from '@core/document/history';
import type { WellDocument } from '@core/document/model';
import { outOfDate } from '@core/document/objects';
import { getById, headerOf, isPass } from '@core/document/queries';
import { describeDiagnostic, type Log } from '@core/log';
import { countOf, formatCount, formatNumber } from '@core/numbers';
import { propertyOf } from '@core/properties';
import { isProjectFile } from '../../formats/project/identify';
import { readLogFile, type ReadOptions } from '../../formats/read';
import { readSettings } from '../../workspace/settings-store';
import { loadProject, projectLogs } from '../load';
import { addReadOptions, readOptionsFrom } from '../read-options';
import { jsonOption, print, printJson, printTable } from '../terminal';
import { Warnings } from '../warnings';

type InspectedCurve = Curve & { readonly history?: readonly Step[] };
type InspectedLog = Log & { readonly curves: readonly InspectedCurve[] };

interface Inspection {
  readonly format: string;
  readonly logs: readonly InspectedLog[];
  readonly functions?: readonly object[];
}

function inspectProject(doc: WellDocument, warn: (message: string) => void): Inspection {
  const logs = projectLogs(doc).map(({ name, containerId, channels }): InspectedLog => {
    const container = getById(doc.containers, containerId);
    const kind = isPass(container) ? container.kind : 'other';
    return { name, pass: name, kind, header: headerOf(doc, channels[0]), index: channels[0].index, curves: channels };
  });
  const stale = outOfDate(doc, () => undefined);
  for (const [id, reason] of stale) warn(`${getById(doc.objects, id).name} is out of date: ${reason}.`);
  const functions = doc.objects.map(({ id, name, source }) => ({ name, source, outOfDate: stale.has(id) }));
  return { format: 'Beryl project', logs, functions };
}

async function inspect(path: string, options: ReadOptions, warn: (message: string) => void): Promise<Inspection> {
  if (await isProjectFile(path)) return inspectProject(await loadProject(path, {}), warn);
  const { format, logs, diagnostics } = await readLogFile(path, options);
  diagnostics.map(describeDiagnostic).forEach(warn);
  return { format, logs };
}

function curveJson(curve: InspectedCurve & Pick<Index, 'stationDepth'>, withValues: boolean): object {
  const { mnemonic, unit, quantity, description, stationDepth, history } = curve;
  const { length: samples, absent } = summarise(curve.values);
  const unitKnown = storedUnit(curve) !== undefined;
  const values = withValues ? curve.values : undefined;
  const property = propertyOf(quantity);
  return { mnemonic, unit, property, quantity, samples, absent, unitKnown, description, stationDepth, history, values };
}

function printLog({ name, kind, index, curves }: InspectedLog, position: number, withValues: boolean): void {
  const depth = index.stationDepth === undefined ? '' : ` at ${formatNumber(index.stationDepth)} m`;
  print(`\nLog ${position + 1}: ${name} (${kind}${depth}), ${countOf(index.values.length, 'row')}`);
  const columns: readonly InspectedCurve[] = [index, ...curves];
  printTable([
    ['Mnemonic', 'Unit', 'Property', 'Quantity', 'Absent', 'Minimum', 'Maximum', 'Description'],
    ...columns.map((curve) => {
      const { absent, min, max } = summarise(curve.values);
      const unit = storedUnit(curve) ? curve.unit : `${curve.unit} (unknown)`.trim();
      return [
        curve.mnemonic,
        unit,
        propertyOf(curve.quantity),
        curve.quantity,
        formatCount(absent),
        formatNumber(min),
        formatNumber(max),
        curve.description,
      ];
    }),
  ]);
  for (const step of columns.flatMap(({ history = [] }) => history.slice(1).slice(-1))) {
    print(`  ${stepTitle(step)}`);
    for (const [label, value] of stepDetails(step)) print(`    ${label}: ${value}`);
  }
  if (!withValues) return;
  print(`\n${columns.map(({ mnemonic }) => mnemonic).join('\t')}`);
  index.values.forEach((_, row) => print(columns.map(({ values }) => formatNumber(values[row]!, 17)).join('\t')));
}

export function addInspect(program: Command): void {
  const command = program
    .command('inspect')
    .description('list the logs and channels of a log file or a project')
    .argument('<file>')
    .addOption(jsonOption())
    .option('--values', 'print the samples too, in the units of the file');

  addReadOptions(command).action(async (path: string) => {
    const { json, values = false } = command.opts<{ json?: boolean; values?: boolean }>();
    const warnings = new Warnings();
    const options = { ...readOptionsFrom(command.opts()), userMnemonics: (await readSettings()).settings.mnemonics };
    const { format, logs, functions } = await inspect(path, options, warnings.add);
    if (!json) {
      print(`${path}: ${format}`);
      return logs.forEach((log, position) => printLog(log, position, values));
    }
    const described = logs.map(({ name, pass, kind, header, index, curves }) => ({
      name,
      pass,
      kind,
      header,
      index: curveJson(index, values),
      channels: curves.map((curve) => curveJson(curve, values)),
    }));
    await printJson({ format, logs: described, functions, warnings: warnings.list });
  });
}
