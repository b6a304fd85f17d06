import { z } from 'zod';
import { formulaDefinitionSchema } from './formula/definition';
import { importAnswerSchema } from './import/answers';
import { mnemonicDefinitionSchema } from './mnemonics';
import { plotTemplateSchema } from './recipes/recipe';
import { unitSystemSchema } from './units/systems';

export const SETTINGS_VERSION = 2;

/** What the window may change directly. */
export const preferencesSchema = z.object({
  theme: z.enum(['system', 'light', 'dark']),
  /** Sizes of resizable panels, by group and then by panel. */
  panels: z.record(z.string(), z.record(z.string(), z.number())),
  mnemonics: z.array(mnemonicDefinitionSchema),
  plotTemplates: z.array(plotTemplateSchema),
  /** Whether the grid copies 1,5 for 1.5. Null follows the system's language. */
  decimalComma: z.boolean().nullable(),
});

export const settingsSchema = preferencesSchema.extend({
  /** The libraries that this user added. No other native code is ever loaded. */
  libraries: z.array(z.string()),
  formulas: z.array(formulaDefinitionSchema),
  importAnswers: z.array(importAnswerSchema),
  /** For new projects. */
  unitSystem: unitSystemSchema,
  recentProjects: z.array(z.string()),
  /** Where each file dialog was last used, by its title. */
  lastFolders: z.record(z.string(), z.string()),
  window: z
    .object({ x: z.number(), y: z.number(), width: z.number(), height: z.number(), maximized: z.boolean() })
    .nullable(),
});
export type Settings = z.infer<typeof settingsSchema>;

export const DEFAULT_SETTINGS: Settings = {
  theme: 'system',
  panels: {},
  mnemonics: [],
  plotTemplates: [],
  decimalComma: null,
  libraries: [],
  formulas: [],
  importAnswers: [],
  unitSystem: 'oilfield',
  recentProjects: [],
  lastFolders: {},
  window: null,
};
