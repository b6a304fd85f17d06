import { z } from 'zod';
import { tableSchema } from '../report/table';
import { returning } from './call';

export const reportCalls = {
  saveTable: returning()(z.object({ path: z.string().min(1), table: tableSchema })),
};
