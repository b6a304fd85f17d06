import { z } from 'zod';
import { fileName } from '../file-name';
import { describeOutcome, runCountsSchema } from '../functions/counts';
import { inputSpecSchema } from '../functions/function';
import { reachSchema, readZoneSchema } from '../functions/limit';
import { outputSchema } from '../functions/run';
import { functionSourceSchema, isBuiltIn, sourceDetails } from '../functions/source';
import { newId } from './ids';

const entryFields = {
  id: z.string(),
  /** ISO 8601, in UTC. */
  time: z.string(),
  /** The name of the channel that was made or changed, at that time. */
  mnemonic: z.string(),
};

const readingSchema = z.object({
  mnemonic: z.string(),
  location: z.string(),
  /** The channel's revision as it was then. */
  stepId: z.string(),
  /** Where its frame was then. */
  placement: z.string().optional(),
  /** The unit that a library or a formula got it in. */
  unit: z.string().optional(),
});

const runEntrySchema = z.object({
  ...entryFields,
  kind: z.literal('function'),
  name: z.string(),
  source: functionSourceSchema,
  /** `slot` is what the function asked for. */
  inputs: z.array(z.object({ slot: inputSpecSchema, ...readingSchema.shape })),
  /** Values are in `unit`, the internal one; `shown` tells them all in the unit that the user saw. */
  parameters: z.array(
    z.object({
      name: z.string(),
      value: z.number(),
      unit: z.string(),
      shown: z.string(),
      zones: z.array(readZoneSchema.extend({ value: z.number() })).optional(),
      channel: readingSchema.optional(),
    }),
  ),
  limit: reachSchema.optional(),
  output: outputSchema,
  passAbsent: z.boolean(),
  counts: runCountsSchema,
  /** The settings, zones and directions of passes that it read, as JSON. */
  basis: z
    .object({ settings: z.string().optional(), zones: z.string().optional(), directions: z.string().optional() })
    .optional(),
  /** Those settings as label and value. */
  details: z.array(z.tuple([z.string(), z.string()])).optional(),
  /** What the function had to say of this run. */
  notes: z.array(z.string()).optional(),
});
export type RunEntry = z.infer<typeof runEntrySchema>;

/** One thing that happened to a channel's numbers or to their meaning. A step can change; its entries never do. */
export const historyEntrySchema = z.discriminatedUnion('kind', [
  z.object({ ...entryFields, kind: z.literal('import'), file: z.string(), unit: z.string() }),
  z.object({ ...entryFields, kind: z.literal('change'), text: z.string(), rows: z.string().optional() }),
  runEntrySchema,
]);
export type HistoryEntry = z.infer<typeof historyEntrySchema>;

interface WithHistory {
  readonly history: readonly HistoryEntry[];
}

export function stamp(mnemonic: string, time = new Date().toISOString()): Pick<HistoryEntry, keyof typeof entryFields> {
  return { id: newId(), time, mnemonic };
}

/** The entries of several channels, each once, with every entry after those it builds on. */
export function mergeHistories(channels: readonly WithHistory[]): HistoryEntry[] {
  return [...new Map(channels.flatMap(({ history }) => history.map((entry) => [entry.id, entry]))).values()];
}

/** Changes whenever the channel's numbers or their meaning do. */
export function revisionOf({ history }: WithHistory): string {
  return history.at(-1)?.id ?? '';
}

export function lastRunOf({ history }: WithHistory): RunEntry | undefined {
  return history.filter((entry) => entry.kind === 'function').at(-1);
}

export function entryTitle(entry: HistoryEntry): string {
  if (entry.kind === 'import') return `${entry.mnemonic} imported from ${entry.file}`;
  return entry.kind === 'change' ? `${entry.mnemonic}: ${entry.text}` : `${entry.mnemonic} computed by ${entry.name}`;
}

/** An entry's particulars as label and value. */
export function entryDetails(entry: HistoryEntry): [string, string][] {
  if (entry.kind !== 'function') return [];
  const details = sourceDetails(entry.source);
  entry.inputs.forEach(({ mnemonic, location }, i) => details.push([`Input ${i + 1}`, `${location} / ${mnemonic}`]));
  for (const { name, shown } of entry.parameters) details.push([name, shown]);
  details.push(...(entry.details ?? []));
  if (!isBuiltIn(entry.source)) details.push(['Absent samples', entry.passAbsent ? 'passed' : 'skipped']);
  details.push(['Outcome', describeOutcome(entry, [entry.counts])]);
  for (const note of entry.notes ?? []) details.push(['Note', note]);
  return details;
}

/** An exported file leaves this computer, so it tells nothing of the user's folders. */
function withoutFolders(entry: HistoryEntry): HistoryEntry {
  if (entry.kind === 'import') return { ...entry, file: fileName(entry.file) };
  if (entry.kind === 'change' || entry.source.kind !== 'library') return entry;
  return { ...entry, source: { ...entry.source, path: fileName(entry.source.path) } };
}

/** Lines for an exported file's header. Channels that are as they were imported need none. */
export function historyNotes(channels: readonly WithHistory[]): string[] {
  const entries = mergeHistories(channels.filter(({ history }) => history.length > 1));
  return entries
    .map(withoutFolders)
    .flatMap((entry) => [
      `${entryTitle(entry)} (${entry.time})`,
      ...entryDetails(entry).map(([label, value]) => `  ${label}: ${value}`),
    ]);
}
