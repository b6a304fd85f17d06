import type { HandlersOf } from '@core/contract/call';
import type { reportCalls } from '@core/contract/report';
import { writeAtomically } from '../../files';
import { tableCsv } from '../../formats/table/write';
import type { Workspace } from '../workspace';
import { requireExtension } from './plot';

export function reportHandlers(_workspace: Workspace): HandlersOf<typeof reportCalls> {
  return {
    saveTable({ path, table }) {
      requireExtension(path, 'csv');
      return writeAtomically(path, [tableCsv(table)]);
    },
  };
}
