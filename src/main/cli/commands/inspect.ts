import type { Command } from 'commander';
import { storedUnit, summarise, type Curve, type Index } from '@core/curve';
import { entryDetails, entryTitle, type HistoryEntry } from '@core/document/history';
import { describeDiagnostic, type Log } from '@core/log';
import { countOf, formatCount, formatNumber } from '@core/numbers';
import { propertyOf } from '@core/properties';
import { isProjectFile } from '../../formats/project/identify';
import { readLogFile } from '../../formats/read';
import { openContext, type Context } from '../context';
import { entryJson } from '../json';
import { expandToOne } from '../patterns';
import { addReadOptions, readOptionsFrom } from '../read-options';
import { jsonOption, print, printJson, printTable } from '../terminal';

type InspectedCurve = Curve & { readonly history?: readonly HistoryEntry[]; readonly outOfDate?: boolean };
export type InspectedLog = Log & { readonly curves: readonly InspectedCurve[] };

export interface Inspection {
  readonly format: string;
  readonly logs: readonly InspectedLog[];
  readonly functions?: readonly object[];
  readonly steps?: readonly object[];
}

async function inspect(path: string, { readOptions, warn }: Context): Promise<Inspection> {
  if (await isProjectFile(path)) return (await import('../inspect-project')).inspectProject(path, warn);
  const { format, logs, diagnostics } = await readLogFile(path, readOptions);
  diagnostics.map(describeDiagnostic).forEach(warn);
  return { format, logs };
}

function curveJson(curve: InspectedCurve & Pick<Index, 'stationDepth'>, withValues: boolean): object {
  const { mnemonic, unit, quantity, description, stationDepth, outOfDate } = curve;
  const history = curve.history?.map(entryJson);
  const { length: samples, absent } = summarise(curve.values);
  const unitKnown = storedUnit(curve) !== undefined;
  const values = withValues ? curve.values : undefined;
  const property = propertyOf(quantity);
  return {
    mnemonic,
    unit,
    property,
    quantity,
    samples,
    absent,
    unitKnown,
    description,
    stationDepth,
    history,
    outOfDate,
    values,
  };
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
  for (const entry of columns.flatMap(({ history = [] }) => history.slice(1).slice(-1))) {
    print(`  ${entryTitle(entry)}`);
    for (const [label, value] of entryDetails(entry)) print(`    ${label}: ${value}`);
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

  addReadOptions(command).action(async (given: string) => {
    const { json, values = false } = command.opts<{ json?: boolean; values?: boolean }>();
    const path = expandToOne(given);
    const context = await openContext(readOptionsFrom(command.opts()));
    const { format, logs, functions, steps } = await inspect(path, context);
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
    await printJson({ format, logs: described, functions, steps, warnings: context.warnings });
  });
}
