import type { Curve } from '../curve';
import { addLog, addSurvey, type ImportedLog, type Placement } from '../document/add-log';
import type { WellDocument } from '../document/model';
import { checkpoint, type JobControl } from '../job';
import type { Log } from '../log';
import { formatCount } from '../numbers';
import { propertyNoun } from '../properties';
import type { ColumnPlan } from './answers';
import type { Leg } from './passes';
import { numberPasses, type PlannedLog } from './plan';

/** A planned log with its samples: one piece, or one for each leg. */
export interface PreparedLog extends PlannedLog {
  readonly pieces: readonly ImportedLog[];
}

function meaning({ property, unit }: Pick<Curve, 'property' | 'unit'>): string {
  return `${propertyNoun(property)} ${unit === '' ? 'with no unit' : `in ${unit}`}`;
}

/** For a channel's history: how it differs from the file's column. */
export function describeCorrections(column: Omit<ColumnPlan, 'skip'>, plan: ColumnPlan): string[] {
  return [
    plan.mnemonic !== column.mnemonic && `named ${column.mnemonic} in the file`,
    meaning(plan) !== meaning(column) && `read as ${meaning(plan)}, not ${meaning(column)}`,
  ].filter((text) => text !== false);
}

function corrected(source: ImportedLog, { plan }: PlannedLog): ImportedLog {
  const { log } = source;
  const [indexPlan, ...plans] = plan.columns as [ColumnPlan, ...ColumnPlan[]];
  const apply = (curve: Curve, { mnemonic, property, unit }: ColumnPlan): Curve => ({
    ...curve,
    mnemonic,
    property,
    unit,
  });
  const stationDepth = indexPlan.property === 'TIME' ? (plan.stationDepth ?? undefined) : undefined;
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

async function cutLeg(log: Log, { kind, start, end }: Leg, control: JobControl): Promise<Log> {
  const curves: Curve[] = [];
  for (const curve of log.curves) {
    curves.push({ ...curve, values: curve.values.slice(start, end) });
    await checkpoint(control);
  }
  const name = `${log.name}, rows ${formatCount(start + 1)} to ${formatCount(end)}`;
  return { ...log, name, kind, curves, index: { ...log.index, values: log.index.values.slice(start, end) } };
}

/** Does the part of an import that touches samples, which may take long and needs no document. */
export async function prepareLog(source: ImportedLog, planned: PlannedLog, control: JobControl): Promise<PreparedLog> {
  const whole = corrected(source, planned);
  if (planned.plan.destination !== 'split') return { ...planned, pieces: [whole] };
  const pieces: ImportedLog[] = [];
  for (const leg of planned.log.legs) pieces.push({ ...whole, log: await cutLeg(whole.log, leg, control) });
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
