import { z } from 'zod';
import { importAnswerSchema } from '../import/answers';
import { logPlanSchema } from '../import/plan';
import { readSwitchesSchema } from '../import/read-options';
import type { StagedFile } from '../import/staged';
import { unitSystemSchema } from '../units/systems';
import { returning } from './call';

const path = z.string().min(1);
const channelIds = z.array(z.string()).min(1);

const importableSchema = z.union([z.object({ path }), z.object({ text: z.string() })]);
export type Importable = z.infer<typeof importableSchema>;

const exportStyle = {
  format: z.enum(['las', 'csv', 'json']),
  /** For LAS: keep to the letter of the standard. */
  isStrictLas: z.boolean().optional(),
  /** Null keeps each imported channel as it came, and gives a computed one the document's system. */
  system: unitSystemSchema.nullable(),
};

export interface ExportReport {
  readonly paths: readonly string[];
  readonly warnings: readonly string[];
}

export const importCalls = {
  /** Imports log files with every choice guessed or remembered, as one undo step. */
  importFiles: returning<{ containerIds: string[]; warnings: string[] }>()(z.object({ paths: z.array(path) })),
  /** Reads a file or pasted text, and holds it under `key` in the place of what was held or being read there. */
  stageImport: returning<StagedFile>()(
    z.object({ key: z.string(), importable: importableSchema, switches: readSwitchesSchema }),
  ),
  /** Imports held files as one undo step, with a plan for each of their logs, and remembers `answers`. */
  commitImport: returning<{ containerIds: string[] }>()(
    z.object({
      files: z.array(z.object({ key: z.string(), plans: z.array(logPlanSchema) })),
      answers: z.array(importAnswerSchema),
    }),
  ),
  discardImport: returning()(z.object({ keys: z.array(z.string()) })),
  setImportAnswers: returning()(z.array(importAnswerSchema)),
};

export const exportCalls = {
  /** Writes one file, on the index of the first channel. */
  exportChannels: returning<ExportReport>()(z.object({ ids: channelIds, path, ...exportStyle })),
  /** Writes a file for each group, under names that the folder does not have yet. */
  exportGroups: returning<ExportReport>()(z.object({ groups: z.array(channelIds), folder: path, ...exportStyle })),
};

export const transferCalls = { ...importCalls, ...exportCalls };
