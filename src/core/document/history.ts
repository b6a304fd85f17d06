import { z } from 'zod';
import { describeCounts, runCountsSchema } from '../functions/counts';
import { inputSpecSchema } from '../functions/function';
import { outputSchema } from '../functions/run';
import { functionSourceSchema } from '../functions/source';
import { newId } from './ids';

const stepFields = {
  id: z.string(),
  /** ISO 8601, in UTC. */
  time: z.string(),
  /** The name of the channel that the step made or changed, at that time. */
  mnemonic: z.string(),
};

const functionStepSchema = z.object({
  ...stepFields,
  kind: z.literal('function'),
  name: z.string(),
  source: functionSourceSchema,
  /** `slot` is what the function asked for, and `stepId` the last step of the channel as it was then. */
  inputs: z.array(z.object({ slot: inputSpecSchema, mnemonic: z.string(), location: z.string(), stepId: z.string() })),
  /** `value` is in `unit`, the internal one; `shown` is the same value in the unit that the user saw. */
  parameters: z.array(z.object({ name: z.string(), value: z.number(), unit: z.string(), shown: z.string() })),
  output: outputSchema,
  passAbsent: z.boolean(),
  counts: runCountsSchema,
});
export type FunctionStep = z.infer<typeof functionStepSchema>;

/** One thing that happened to a channel's numbers or to their meaning. */
export const stepSchema = z.discriminatedUnion('kind', [
  z.object({ ...stepFields, kind: z.literal('import'), file: z.string(), unit: z.string() }),
  z.object({ ...stepFields, kind: z.literal('change'), text: z.string() }),
  functionStepSchema,
]);
export type Step = z.infer<typeof stepSchema>;

export function stamp(mnemonic: string, time = new Date().toISOString()): Pick<Step, 'id' | 'time' | 'mnemonic'> {
  return { id: newId(), time, mnemonic };
}

/** The steps of several channels, each once, with every step after those it builds on. */
export function mergeHistories(channels: readonly { history: readonly Step[] }[]): Step[] {
  return [...new Map(channels.flatMap(({ history }) => history.map((step) => [step.id, step]))).values()];
}

/** Changes whenever the channel's numbers or their meaning do. */
export function revisionOf({ history }: { history: readonly Step[] }): string {
  return history.at(-1)?.id ?? '';
}

export function stepTitle(step: Step): string {
  if (step.kind === 'import') return `${step.mnemonic} imported from ${step.file}`;
  return step.kind === 'change' ? `${step.mnemonic}: ${step.text}` : `${step.mnemonic} computed by ${step.name}`;
}

/** A step's particulars as label and value. */
export function stepDetails(step: Step): [string, string][] {
  if (step.kind !== 'function') return [];
  const { source } = step;
  const details: [string, string][] = [];
  if (source.kind === 'library') details.push(['Library', source.path], ['SHA-256', source.sha256]);
  if (source.kind === 'formula') details.push(['Formula', source.expression]);
  step.inputs.forEach(({ mnemonic, location }, i) => details.push([`Input ${i + 1}`, `${location} / ${mnemonic}`]));
  for (const { name, shown } of step.parameters) details.push([name, shown]);
  if (source.kind !== 'edit') details.push(['Absent samples', step.passAbsent ? 'passed' : 'skipped']);
  details.push(['Outcome', describeCounts(step.counts)]);
  return details;
}

/** Lines for an exported file's header. Channels that are as they were imported need none. */
export function historyNotes(channels: readonly { history: readonly Step[] }[]): string[] {
  return mergeHistories(channels.filter(({ history }) => history.length > 1)).flatMap((step) => [
    `${stepTitle(step)} (${step.time})`,
    ...stepDetails(step).map(([label, value]) => `  ${label}: ${value}`),
  ]);
}
