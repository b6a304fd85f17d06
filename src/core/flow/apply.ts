import { deleteItems } from '../document/delete';
import type { DocumentChange, WellDocument } from '../document/model';
import { storeOf } from '../document/queries';
import { UserError } from '../errors';
import type { ChannelFunction, ParameterSpec, RunControl } from '../functions/function';
import { Draft, shareOf } from '../steps/draft';
import type { EngineOptions } from '../steps/recompute';
import { generate } from '../steps/run-step';
import { getFunctionStep, newRun, newStep, type FunctionStep } from '../steps/step';
import { putStep } from '../steps/store';
import { diameterFrom, surveyOf } from './channels';
import { downholeRate, perforationRates, rateFromCaliper, spinnerVelocity } from './functions';
import { profileFor } from './profiles';
import { spinnerRuns } from './runs';
import { DIAMETER, FACTOR, type FlowSetup } from './setup';

interface Planned extends Pick<FunctionStep, 'runs' | 'settings'> {
  readonly fn: ChannelFunction;
  readonly values?: readonly (readonly [ParameterSpec, number])[];
}

/** The step for a plan. In the place of an earlier one it keeps that one's results, so what reads them still does. */
function stepOf({ fn, runs, settings, values = [] }: Planned, earlier: FunctionStep | undefined): FunctionStep {
  const fresh = newStep();
  return {
    ...fresh,
    id: earlier?.id ?? fresh.id,
    kind: 'function',
    name: fn.signature.name,
    source: fn.source,
    signature: fn.signature,
    parameters: values.map(([{ name, quantity }, value]) => ({ name, quantity, value, unit: null })),
    settings,
    output: null,
    passAbsent: false,
    overwrites: false,
    surveyId: null,
    runs: runs.map((run) => {
      const { id = run.id, resultId = null } = earlier?.runs.find((old) => old.containerId === run.containerId) ?? {};
      return { ...run, id, resultId };
    }),
  };
}

function ratePlan(
  doc: WellDocument,
  { diameter, factor, passIds }: FlowSetup,
  storeId: string,
  velocityId: string,
): Planned | undefined {
  if (!diameter) return undefined;
  const given = diameterFrom(doc, diameter, passIds);
  return typeof given === 'number'
    ? {
        fn: downholeRate,
        runs: [newRun(storeId, [velocityId])],
        values: [
          [DIAMETER, given],
          [FACTOR, factor],
        ],
      }
    : {
        fn: rateFromCaliper,
        runs: [newRun(storeId, [velocityId, ...given.map(({ id }) => id)])],
        values: [[FACTOR, factor]],
      };
}

/** Makes the steps of a flow profile, or changes those of the same passes, and runs them. It does all or nothing. */
export async function applyFlow(
  doc: WellDocument,
  setup: FlowSetup,
  options: EngineOptions,
  control: RunControl,
): Promise<DocumentChange> {
  const draft = new Draft(doc);
  let done = 0;
  /** Gives the id of the result in the Data Store. With no plan, the earlier step goes. */
  const run = async (planned: Planned | undefined, earlier: FunctionStep | undefined): Promise<string | undefined> => {
    const step = planned && stepOf(planned, earlier);
    const dropped = earlier?.runs.filter((old) => !step?.runs.some(({ id }) => id === old.id)) ?? [];
    if (dropped.length > 0)
      draft.apply((later) =>
        deleteItems(
          later,
          dropped.flatMap(({ resultId }) => resultId ?? []),
        ),
      );
    if (!step) return undefined;
    draft.apply((later) => putStep(later, step));
    const { skipped, store } = await generate(draft.doc, step.id, options, shareOf(control, done++, 3));
    if (skipped[0]) throw new UserError(skipped[0].reason, skipped[0].code);
    draft.apply(store);
    return getFunctionStep(draft.doc, step.id).runs[0]!.resultId!;
  };

  const earlier = profileFor(doc, setup.passIds);
  const surveyId = surveyOf(doc, setup);
  const storeId = storeOf(doc, surveyId).id;
  const runs = spinnerRuns(doc, surveyId, setup);
  const velocityId = await run({ fn: spinnerVelocity, runs, settings: setup.settings }, earlier?.velocity);
  const rateId = await run(ratePlan(doc, setup, storeId, velocityId!), earlier?.rate);
  const isPerforated = rateId !== undefined && doc.zones.some(({ type }) => type === 'perforation');
  await run(
    isPerforated ? { fn: perforationRates, runs: [newRun(storeId, [rateId])] } : undefined,
    earlier?.contributions,
  );
  return draft.store;
}
