import { z } from 'zod';
import { mergeHistories, stepSchema } from '@core/document/history';
import {
  containerSchema,
  functionObjectSchema,
  mapColumns,
  sourceSchema,
  surveySchema,
  WELL_DATA_ID,
  type AnyDocument,
  type WellDocument,
} from '@core/document/model';
import { inDependencyOrder } from '@core/document/objects';
import { findById } from '@core/document/queries';
import { UserError } from '@core/errors';
import { formulaDefinitionSchema } from '@core/formula/definition';
import { mnemonicDefinitionSchema } from '@core/mnemonics';
import { plotLayoutSchema } from '@core/plot-layout';
import { quantitySchema } from '@core/quantities';
import { unitSystemSchema } from '@core/units/systems';

export const PROJECT_VERSION = 1;
const FORMAT = 'beryl-project';

/** A document with the SHA-256 of each column's bytes in place of the column. */
export type StoredDocument = WellDocument<string>;

const curveSchema = z.object({
  mnemonic: z.string(),
  description: z.string(),
  apiCode: z.string().optional(),
  quantity: quantitySchema,
  unit: z.string(),
  values: z.string().regex(/^[0-9a-f]{64}$/),
});

const envelopeSchema = z.object({ format: z.literal(FORMAT), version: z.number().int().min(1) });

const manifestSchema = z.object({
  unitSystem: unitSystemSchema,
  surveys: z.array(surveySchema),
  containers: z.array(containerSchema),
  sources: z.array(sourceSchema),
  steps: z.array(stepSchema),
  channels: z.array(
    curveSchema.extend({
      id: z.string(),
      containerId: z.string(),
      sourceId: z.string(),
      index: curveSchema.extend({ stationDepth: z.number().optional(), origin: z.number().optional() }),
      history: z.array(z.string()).min(1),
    }),
  ),
  objects: z.array(functionObjectSchema),
  formulas: z.array(formulaDefinitionSchema),
  mnemonics: z.array(mnemonicDefinitionSchema),
  layouts: z.record(z.string(), plotLayoutSchema),
});

export function damaged(path: string, detail: string): UserError {
  return new UserError(`${path} is damaged: ${detail}. Open a backup copy; the file has not been changed.`);
}

export function encodeManifest(doc: StoredDocument): string {
  const channels = doc.channels.map((channel) => ({ ...channel, history: channel.history.map(({ id }) => id) }));
  return JSON.stringify({
    format: FORMAT,
    version: PROJECT_VERSION,
    ...doc,
    steps: mergeHistories(doc.channels),
    channels,
  });
}

/** The first thing that the rest of Beryl relies on and that does not hold. */
function inconsistency(doc: AnyDocument): string | undefined {
  const ids = [doc.surveys, doc.containers, doc.sources, doc.channels, doc.objects].flat().map(({ id }) => id);
  if (new Set(ids).size < ids.length) return 'two items share an id';
  if (ids.some((id) => !/^[\w-]+$/.test(id))) return 'an id is not a plain word';
  if (findById(doc.containers, WELL_DATA_ID)?.kind !== 'well') return 'the general well data is missing';
  for (const { id, name } of doc.surveys) {
    if (!doc.containers.some(({ kind, surveyId }) => kind === 'store' && surveyId === id))
      return `${name} has no Data Store`;
  }
  for (const { id, surveyId } of [...doc.containers, ...doc.objects]) {
    if (id !== WELL_DATA_ID && !findById(doc.surveys, surveyId)) return 'an item belongs to no survey';
  }
  for (const { mnemonic, containerId, sourceId } of doc.channels) {
    if (!findById(doc.containers, containerId) || !findById(doc.sources, sourceId))
      return `${mnemonic} belongs nowhere`;
  }
  for (const { name, setup, result } of doc.objects) {
    const channelIds = [...setup.slots, result?.channelId].filter((id) => typeof id === 'string');
    if (channelIds.some((id) => !findById(doc.channels, id))) return `${name} names a channel that is missing`;
  }
  try {
    inDependencyOrder(doc);
    return undefined;
  } catch {
    return 'its function objects form a cycle';
  }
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
  const parsed = manifestSchema.safeParse(json);
  if (!parsed.success) throw damaged(path, `its manifest has a bad ${parsed.error.issues[0]!.path.join('.')}`);

  const { steps, ...rest } = parsed.data;
  const channels = rest.channels.map((channel) => {
    const history = channel.history.flatMap((id) => findById(steps, id) ?? []);
    if (history.length < channel.history.length) throw damaged(path, `the history of ${channel.mnemonic} has a gap`);
    return { ...channel, history };
  });
  const doc = { ...rest, channels };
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
  const uneven = doc.channels.find(({ values, index }) => values.length !== index.values.length);
  if (uneven) throw damaged(path, `${uneven.mnemonic} and its index differ in length`);
  return doc;
}
