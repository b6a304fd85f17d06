import type { Curve } from '../curve';
import { addLog, addSurvey, type ImportedLog, type Placement } from '../document/add-log';
import type { WellDocument } from '../document/model';
import type { JobControl } from '../job';
import type { Log } from '../log';
import { quantityNoun } from '../quantities';
import type { ColumnPlan } from './answers';
import { numberPasses, type PlannedLog } from './plan';
import { cutLeg, sortLog } from './reorder';

/** A planned log with its samples: one piece, or one for each leg. */
export interface PreparedLog extends PlannedLog {
  readonly pieces: readonly ImportedLog[];
}

/** For a channel's history: how it differs from the file's column. */
function describeCorrections(column: Omit<ColumnPlan, 'skip'>, plan: ColumnPlan): string[] {
  const [before, after] = [column, plan].map(
    ({ quantity, unit }) => `${quantityNoun(quantity)} ${unit === '' ? 'with no unit' : `in ${unit}`}`,
  );
  return [
    plan.mnemonic !== column.mnemonic && `named ${column.mnemonic} in the file`,
    after !== before && `read as ${after}, not ${before}`,
  ].filter((text) => text !== false);
}

function corrected(source: ImportedLog, { plan }: PlannedLog): ImportedLog {
  const { log } = source;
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
    ...source,
    log: {
      ...log,
      index: { ...apply(log.index, indexPlan), stationDepth },
      curves: kept.map((each) => apply(each.curve, each.plan)),
    },
    corrections: kept.map((each) => [...describeCorrections(each.curve, each.plan), ...ofIndex]),
  };
}

/** Does the part of an import that touches samples, which may take long and needs no document. */
export async function prepareLog(source: ImportedLog, planned: PlannedLog, control: JobControl): Promise<PreparedLog> {
  const whole = corrected(source, planned);
  const { destination, sort } = planned.plan;
  const logs: Log[] = [];
  if (destination === 'split') for (const leg of planned.log.legs) logs.push(await cutLeg(whole.log, leg, control));
  else logs.push(destination === 'up' || destination === 'down' ? { ...whole.log, kind: destination } : whole.log);

  const pieces: ImportedLog[] = [];
  for (const unsorted of logs) {
    const log = sort ? await sortLog(unsorted, control) : unsorted;
    const sorting = log === unsorted ? [] : [`rows sorted by ${log.index.mnemonic}`];
    pieces.push({ ...whole, log, corrections: whole.corrections?.map((texts) => [...texts, ...sorting]) });
  }
  return { ...planned, pieces };
}

export function addPrepared(
  before: WellDocument,
  logs: readonly PreparedLog[],
): { doc: WellDocument; containerIds: string[] } {
  const passes = numberPasses(before, logs);
  const containerIds = new Set<string>();
  let doc = before;
  let newSurveyId: string | undefined;
  logs.forEach(({ plan, pieces }, position) => {
    pieces.forEach((piece, leg) => {
      const pass = passes[position]![leg];
      if (pass && plan.surveyId === null && !newSurveyId) ({ doc, surveyId: newSurveyId } = addSurvey(doc));
      const placement: Placement = pass ? { ...pass, surveyId: plan.surveyId ?? newSurveyId } : { kind: 'well' };
      const added = addLog(doc, piece, placement);
      doc = added.doc;
      containerIds.add(added.containerId);
    });
  });
  return { doc, containerIds: [...containerIds] };
}
