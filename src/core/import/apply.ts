import { describeMeaning, type Curve } from '../curve';
import { addLog, addSurvey, type ImportedLog, type Placement } from '../document/add-log';
import type { WellDocument } from '../document/model';
import type { JobControl } from '../job';
import type { Log } from '../log';
import { withWellDetails } from '../well/details';
import type { ColumnPlan } from './answers';
import { numberPasses, type PlannedLog } from './plan';
import { cutLeg, sortLog } from './reorder';

/** A planned log with its samples: one piece, or one for each leg. */
export interface PreparedLog extends PlannedLog {
  readonly pieces: readonly ImportedLog[];
}

/** For a channel's history: how it differs from the file's column. */
function describeCorrections(column: Omit<ColumnPlan, 'skip'>, plan: ColumnPlan): string[] {
  const [before, after] = [column, plan].map(describeMeaning);
  return [
    plan.mnemonic !== column.mnemonic && `named ${column.mnemonic} in the file`,
    after !== before && `read as ${after}, not ${before}`,
  ].filter((text) => text !== false);
}

function corrected(imported: ImportedLog, { plan }: PlannedLog): ImportedLog {
  const { log } = imported;
  const [indexPlan, ...plans] = plan.columns as [ColumnPlan, ...ColumnPlan[]];
  const apply = (curve: Curve, { mnemonic, quantity, unit }: ColumnPlan): Curve => ({
    ...curve,
    mnemonic,
    quantity,
    unit,
  });
  const stationDepth = indexPlan.quantity === 'time' ? (plan.stationDepth ?? undefined) : undefined;
  const ofIndex = describeCorrections(log.index, indexPlan).map((text) => `index ${indexPlan.mnemonic} ${text}`);
  const kept = log.curves.map((curve, column) => ({ curve, plan: plans[column]! })).filter(({ plan }) => !plan.skip);
  return {
    ...imported,
    log: {
      ...log,
      index: { ...apply(log.index, indexPlan), stationDepth },
      curves: kept.map((each) => apply(each.curve, each.plan)),
    },
    corrections: kept.map((each) => [...describeCorrections(each.curve, each.plan), ...ofIndex]),
  };
}

/** Does the part of an import that touches samples, which may take long and needs no document. */
export async function prepareLog(
  imported: ImportedLog,
  planned: PlannedLog,
  control: JobControl,
): Promise<PreparedLog> {
  const whole = corrected(imported, planned);
  const { destination, sort } = planned.plan;
  const logs: Log[] = [];
  if (destination === 'split') for (const leg of planned.log.legs) logs.push(await cutLeg(whole.log, leg, control));
  else logs.push(destination === 'up' || destination === 'down' ? { ...whole.log, kind: destination } : whole.log);

  const pieces: ImportedLog[] = [];
  for (const unsorted of logs) {
    // A pass that a split gives runs one way, even where the tool bounced.
    const log = sort || destination === 'split' ? await sortLog(unsorted, control) : unsorted;
    const sorting = log === unsorted ? [] : [`rows sorted by ${log.index.mnemonic}`];
    pieces.push({ ...whole, log, corrections: whole.corrections?.map((texts) => [...texts, ...sorting]) });
  }
  return { ...planned, pieces };
}

/** Where a piece of a log went. */
export interface AddedLog {
  readonly fileKey: string;
  readonly name: string;
  readonly containerId: string;
  readonly frameId: string;
}

export function addPrepared(
  before: WellDocument,
  logs: readonly PreparedLog[],
): { doc: WellDocument; added: AddedLog[] } {
  const passes = numberPasses(before, logs);
  const added: AddedLog[] = [];
  let doc = before;
  let newSurveyId: string | undefined;
  logs.forEach(({ fileKey, plan, pieces, log: { digest } }, position) => {
    const isSampling = passes[position]!.length > 0 && passes.filter((other) => other === passes[position]).length > 1;
    pieces.forEach((piece, leg) => {
      const pass = passes[position]![leg];
      if (pass && plan.surveyId === null && !newSurveyId) ({ doc, surveyId: newSurveyId } = addSurvey(doc));
      const placement: Placement = pass ? { ...pass, surveyId: plan.surveyId ?? newSurveyId } : { kind: 'well' };
      const { doc: next, containerId, frameId } = addLog(doc, { ...piece, isSampling, digest }, placement);
      doc = next;
      added.push({ fileKey, name: piece.log.name, containerId, frameId });
    });
  });
  return { doc: withWellDetails(doc), added };
}
