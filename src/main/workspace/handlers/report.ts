import type { HandlersOf } from '@core/contract/call';
import type { reportCalls } from '@core/contract/report';
import { matchFunction } from '@core/functions/source';
import { reportContent } from '@core/report/content';
import { writeAtomically } from '../../files';
import { tableCsv } from '../../formats/table/write';
import type { Workspace } from '../workspace';
import { requireExtension } from './plot';

export function reportHandlers(workspace: Workspace): HandlersOf<typeof reportCalls> {
  return {
    reportContent({ surveyId }) {
      const functions = workspace.catalog().all;
      return reportContent(workspace.documents.doc, surveyId, (step) => matchFunction(functions, step), {});
    },
    saveTable({ path, table }) {
      requireExtension(path, 'csv');
      return writeAtomically(path, [tableCsv(table)]);
    },
  };
}
