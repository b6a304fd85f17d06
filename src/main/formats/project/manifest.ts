import { z } from 'zod';
import { mapColumns } from '@core/document/columns';
import { historyEntrySchema, mergeHistories } from '@core/document/history';
import { containerSchema, importSchema, surveySchema, type WellDocument } from '@core/document/model';
import { getById } from '@core/document/queries';
import { UserError } from '@core/errors';
import { formulaDefinitionSchema } from '@core/formula/definition';
import { mnemonicDefinitionSchema } from '@core/mnemonics';
import { plotLayoutSchema } from '@core/plot-layout';
import { quantitySchema } from '@core/quantities';
import { stepSchemaWith } from '@core/steps/step';
import { unitSystemSchema } from '@core/units/systems';
import { fromVersion1 } from '../version-1/project';
import { damaged, entriesOf, inconsistency, parseManifest } from './damage';
import { tieSchema } from '@core/document/stretch';
import { wellSchema } from '@core/well/well';
import { zoneSchema } from '@core/well/zones';

export const PROJECT_VERSION = 2;
const FORMAT = 'beryl-project';

/** A document with the SHA-256 of each column's bytes in place of the column. */
export type StoredDocument = WellDocument<string>;

const column = z.string().regex(/^[0-9a-f]{64}$/);
const samplesSchema = z.object({ description: z.string(), quantity: quantitySchema, unit: z.string(), values: column });
const indexSchema = samplesSchema.extend({
  mnemonic: z.string(),
  apiCode: z.string().optional(),
  stationDepth: z.number().optional(),
  origin: z.number().optional(),
});

const frameSchema = z.object({
  id: z.string(),
  containerId: z.string(),
  rootId: z.string(),
  name: z.string().nullable(),
  rowsId: z.string(),
  picked: z.object({ rowsId: z.string(), rows: column }).optional(),
  recorded: indexSchema,
  recordedStretch: z.array(tieSchema).min(1).optional(),
  stretch: z.array(tieSchema).min(1).optional(),
  recordedShift: z.number(),
  depthChannelId: z.string().nullable(),
  shift: z.number(),
  index: indexSchema,
});

const versionSchema = samplesSchema.extend({
  stepId: z.string().nullable(),
  frameId: z.string(),
  builtOn: z.string().optional(),
  isInternal: z.boolean().optional(),
  isOff: z.boolean().optional(),
  isLost: z.boolean().optional(),
  history: z.array(z.string()).min(1),
});

const envelopeSchema = z.object({ format: z.literal(FORMAT), version: z.number().int().min(1) });

const manifestSchema = z.object({
  unitSystem: unitSystemSchema,
  well: wellSchema,
  zones: z.array(zoneSchema),
  surveys: z.array(surveySchema),
  containers: z.array(containerSchema),
  imports: z.array(importSchema),
  frames: z.array(frameSchema),
  channels: z.array(
    z.object({
      id: z.string(),
      containerId: z.string(),
      importId: z.string(),
      mnemonic: z.string(),
      apiCode: z.string().optional(),
      versions: z.array(versionSchema).min(1),
    }),
  ),
  steps: z.array(stepSchemaWith(column)),
  history: z.array(historyEntrySchema),
  formulas: z.array(formulaDefinitionSchema),
  mnemonics: z.array(mnemonicDefinitionSchema),
  layouts: z.record(z.string(), plotLayoutSchema),
});

export function encodeManifest(doc: StoredDocument): string {
  const channels = doc.channels.map((channel) => ({
    ...channel,
    versions: channel.versions.map((version) => ({ ...version, history: version.history.map(({ id }) => id) })),
  }));
  const history = mergeHistories(doc.channels.flatMap(({ versions }) => versions));
  return JSON.stringify({ format: FORMAT, version: PROJECT_VERSION, ...doc, channels, history });
}

function fromVersion2(json: unknown, path: string): StoredDocument {
  const { history, ...rest } = parseManifest(manifestSchema, json, path);
  const channels = rest.channels.map((channel) => ({
    ...channel,
    versions: channel.versions.map((version) => ({
      ...version,
      history: entriesOf(history, version.history, channel.mnemonic, path),
    })),
  }));
  return { ...rest, channels };
}

export function decodeManifest(text: string, path: string): StoredDocument {
  let json: unknown;
  try {
    json = JSON.parse(text);
  } catch {
    throw damaged(path, 'its manifest is not JSON');
  }
  const envelope = envelopeSchema.safeParse(json);
  if (!envelope.success) throw new UserError(`${path} is not a Beryl project. Choose a file that Beryl saved.`);
  if (envelope.data.version > PROJECT_VERSION) {
    throw new UserError(
      `${path} was saved by a newer Beryl (format version ${envelope.data.version}; this one reads up to ` +
        `${PROJECT_VERSION}). Update Beryl to open it.`,
    );
  }
  const doc = envelope.data.version === 1 ? fromVersion1(json, path) : fromVersion2(json, path);
  const problem = inconsistency(doc);
  if (problem) throw damaged(path, problem);
  return doc;
}

export function withColumns(
  stored: StoredDocument,
  columns: ReadonlyMap<string, Float64Array>,
  path: string,
): WellDocument {
  const doc = mapColumns(stored, (hash) => columns.get(hash)!);
  const uneven = doc.channels.find(({ versions }) =>
    versions.some(({ values, frameId }) => values.length !== getById(doc.frames, frameId).index.values.length),
  );
  if (uneven) throw damaged(path, `${uneven.mnemonic} and its index differ in length`);
  const isUneven = doc.frames.some(({ recorded, index, picked }) =>
    [recorded.values, picked?.rows ?? index.values].some(({ length }) => length !== index.values.length),
  );
  if (isUneven || doc.steps.some((step) => step.kind === 'cells' && step.rows.length !== step.values.length)) {
    throw damaged(path, 'two columns that belong together differ in length');
  }
  return doc;
}
