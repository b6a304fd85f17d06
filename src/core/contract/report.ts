import { z } from 'zod';
import type { ReportContent } from '../report/content';
import { tableSchema } from '../report/table';
import { returning } from './call';

export const reportCalls = {
  reportContent: returning<ReportContent>()(z.object({ surveyId: z.string() })),
  saveTable: returning()(z.object({ path: z.string().min(1), table: tableSchema })),
};
