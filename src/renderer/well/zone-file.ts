import { hasCode } from '@core/errors';
import type { ZoneTable } from '@core/well/zone-table';
import { call } from '../platform/calls';
import { fileName, pickPaths } from '../platform/paths';
import { ask } from '../ui/dialogs';

const FILTERS = [
  { name: 'Tables', extensions: ['csv', 'tsv', 'txt', 'prn', 'xlsx', 'xls'] },
  { name: 'All files', extensions: ['*'] },
];

/** Asks for a file of zones, and for its unit if it states none. `likeliest` is offered first. */
export async function pickZoneTable(likeliest: string): Promise<ZoneTable | undefined> {
  const [path] = await pickPaths({ mode: 'file', title: 'Import zones', filters: FILTERS });
  if (path === undefined) return undefined;
  try {
    return await call('readZones', { from: { path } });
  } catch (error) {
    if (!hasCode(error, 'unknown-unit')) throw error;
    const units = [...new Set([likeliest, 'm', 'ft'])];
    const unitless = await ask('Which unit?', `The depths in ${fileName(path)} have no unit.`, units);
    return unitless === undefined ? undefined : call('readZones', { from: { path }, unitless });
  }
}
