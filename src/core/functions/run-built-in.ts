import { depthsOf } from '../align';
import { samePositions, type IndexedCurve } from '../curve';
import { wholeOf } from '../row-column';
import { countsOfEdit } from './counts';
import type { ChannelFunction, EditContext, ParameterSpec, RunControl } from './function';
import { blankOmitted, planRows, withOmissions, type RowPlan, type Varied } from './row-plan';
import type { RunRequest, RunResult } from './run';

/**
 * A built-in function always sees whole channels, so that a limit cuts no window short and restarts no sum. Its
 * result is made absent outside the limit afterwards.
 */
export async function runBuiltIn(
  fn: ChannelFunction,
  request: RunRequest,
  specs: readonly ParameterSpec[],
  control: RunControl,
): Promise<RunResult[]> {
  const { inputs, parameters, variations, reach, output, settings = {}, zones = [], places = [] } = request;
  const first = inputs[0]!;
  // A station with no depth can still be edited, so depths are asked for only where they are needed.
  const planFor = async (curve: IndexedCurve, varied: Varied): Promise<RowPlan | undefined> => {
    if (!varied.reach && !varied.variations?.some(Boolean)) return undefined;
    const rows = { depths: depthsOf(curve), inputs: [curve.values], inputNames: [], parameters, passAbsent: false };
    return planRows(curve, rows, varied, control);
  };
  const plan = variations?.some(Boolean) ? await planFor(first, { specs, variations, reach }) : undefined;
  const columns = plan?.rows.parameterColumns?.map((column) => column && wholeOf(column));
  const notes: string[] = [];
  const context: EditContext = {
    unitSystem: 'si',
    ...control,
    settings,
    zones,
    places,
    parameterAt: (position, row) => columns?.[position]?.[row] ?? parameters[position]!,
    note: (text) => void notes.push(text),
  };

  const results: RunResult[] = [];
  for (const [position, made] of [await fn.apply(inputs, parameters, context)].flat().entries()) {
    const declared = fn.signature.outputs?.[position];
    const { mnemonic } = position === 0 ? output : declared!;
    const { quantity, unit, index } = made;
    const own = plan && samePositions(index, first.index) ? plan : await planFor(made, { specs, reach });
    const values = own ? blankOmitted(own, made.values.slice()) : made.values;
    const counts = own ? withOmissions(countsOfEdit(values), own) : countsOfEdit(values);
    const description = declared?.description || made.description;
    results.push({ curve: { mnemonic, quantity, unit, description, values, index }, counts, notes });
  }
  return results;
}
