import type { Command } from 'commander';
import { UserError } from '@core/errors';
import { countOf } from '@core/numbers';
import type { CheckReport } from '../../dll/check/check';
import { signatureJson } from '../json';
import { terminalControl } from '../run-control';
import { jsonOption, print, printJson, printTable, timeoutOption } from '../terminal';
import { printHeading, printSignature, type LibraryOptions } from './describe';

function exportStatus({ name, symbol, required }: CheckReport['exports'][number]): string {
  if (symbol === null) return required ? 'MISSING' : 'not exported (optional)';
  return symbol === name ? 'found' : `found as ${symbol}`;
}

async function printReport(report: CheckReport): Promise<void> {
  if (report.signature) printHeading(report.signature);
  print(`${report.path}, ${report.kindLabel} (${report.architecture})\nSHA-256: ${report.sha256}`);
  print(`Imports: ${report.imports.join(', ') || 'nothing'}\n\nExports`);
  printTable(report.exports.map((entry) => [entry.name, exportStatus(entry)]));
  if (report.signature) await printSignature(report.signature);
  print('\nProbes');
  printTable(report.findings.map(({ probe, status, message }) => [probe, status, message]));
  const warnings = report.findings.filter(({ status }) => status === 'warning').length;
  if (report.ok) print(`\nNo fault found${warnings > 0 ? `, with ${countOf(warnings, 'warning')}` : ''}.`);
}

async function check(path: string, options: LibraryOptions): Promise<void> {
  const { checkLibrary } = await import('../../dll/check/check');
  const report = await checkLibrary(path, terminalControl(options.timeout));
  await (options.json
    ? printJson({ ...report, signature: report.signature && signatureJson(report.signature) })
    : printReport(report));
  const faults = report.findings.filter(({ status }) => status === 'fault');
  if (faults[0]) throw new UserError(`The check found ${countOf(faults.length, 'fault')}. ${faults[0].message}`);
}

export function addCheck(program: Command): void {
  program
    .command('check')
    .description("report a library's exports and interface, then probe it for faults")
    .argument('<library>', 'a .dll, .so or .dylib file')
    .addOption(jsonOption())
    .addOption(timeoutOption())
    .action(check);
}
