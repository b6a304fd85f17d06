import { extname } from 'node:path';
import { historyNotes } from '@core/document/history';
import { carryDefinitions, type Definitions } from '@core/document/in-use';
import type { Channel, WellDocument } from '@core/document/model';
import { channelPath, headerOf } from '@core/document/queries';
import { describeDiagnostic } from '@core/log';
import type { UnitSystem } from '@core/units/systems';
import { writeLogFile } from '../formats/write';
import type { LoadContext } from './load';

export function hasLogExtension(path: string): boolean {
  return ['.las', '.csv'].includes(extname(path).toLowerCase());
}

export async function saveChannels(
  path: string,
  doc: WellDocument,
  curves: readonly Channel[],
  system: UnitSystem | undefined,
  { control, warn }: LoadContext,
): Promise<void> {
  const labels = curves.map((curve) => channelPath(doc, curve));
  const request = { curves, labels, header: headerOf(doc, curves[0]), notes: historyNotes(curves), system };
  for (const diagnostic of await writeLogFile(path, request, control))
    warn(`${path}: ${describeDiagnostic(diagnostic)}`);
}

export async function saveProject(
  path: string,
  doc: WellDocument,
  { mnemonics, formulas }: Definitions,
  { control }: Pick<LoadContext, 'control'>,
): Promise<void> {
  const { writeProject } = await import('../formats/project/project-file');
  await writeProject(path, carryDefinitions(doc, { mnemonics, formulas }), control);
}
