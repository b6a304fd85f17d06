import { lastRunOf } from '../../document/history';
import type { AnyDocument, Container } from '../../document/model';
import { channelsIn, findById, getById, isPass } from '../../document/queries';
import { fileName } from '../../file-name';
import type { ParameterValue } from '../../functions/setup';
import { builtInIdOf, formulaIdOf, libraryPathOf, versionOf } from '../../functions/source';
import { mnemonicProblem, namesakeKey } from '../../mnemonics';
import { isUnconverted } from '../../quantities';
import type { FunctionStep } from '../../steps/step';
import { internalUnit } from '../../units/units';
import { isPassName, isPseudoPass, passName, termsFor } from '../places';
import type { RecipeFunction, RecipeInput, RecipeParameter, RecipeStep } from '../recipe';
import type { Call } from './calls';
import { portableSettings } from './left-out';
import type { Shape } from './shape';

export interface ShapedCall extends Call {
  readonly shape: Shape;
}

function functionOf({ source, signature: { name } }: FunctionStep): RecipeFunction {
  const [path, formulaId] = [libraryPathOf(source), formulaIdOf(source)];
  if (path !== undefined) return { kind: 'library', file: fileName(path), name, sha256: versionOf(source) };
  return formulaId === undefined ? { kind: 'built-in', id: builtInIdOf(source)! } : { kind: 'formula', id: formulaId };
}

function parameterOf(doc: AnyDocument, given: ParameterValue, channel: RecipeInput | undefined): RecipeParameter {
  const { name, quantity, value } = given;
  const unit = isUnconverted(quantity) ? (given.unit ?? '') : internalUnit(quantity).symbol;
  const zones = doc.zones.flatMap(({ id, name: zone }) =>
    given.zones?.[id] === undefined ? [] : [{ zone, value: given.zones[id] }],
  );
  const shownIn = given.unit ?? undefined;
  return { name, quantity, value, unit, shownIn, zones: zones.length > 0 ? zones : undefined, channel };
}

/** A step that ran wherever it could ran on every pass, even though some passes lack its inputs. */
function passesFor(
  doc: AnyDocument,
  chosen: readonly Container[],
  passes: readonly Container[],
  inputs: readonly RecipeInput[],
): string[] {
  // A pseudo-pass is often made last, so a step that it lacks still ran on every pass.
  const all = passes.filter((pass) => chosen.includes(pass) || !isPseudoPass(doc, pass));
  const terms = termsFor(chosen, all);
  if (chosen.length === 1 || !terms.some(isPassName)) return terms;
  const needed = inputs.filter(({ from, isIndex }) => from === 'pass' && !isIndex);
  const hasInputs = ({ id }: Container): boolean => {
    const names = channelsIn(doc, id).map(({ mnemonic }) => namesakeKey(mnemonic));
    return needed.every(({ mnemonic }) => names.includes(namesakeKey(mnemonic)));
  };
  const isPossible = (pass: Container): boolean => chosen.includes(pass) || pass.kind === 'station' || hasInputs(pass);
  return termsFor(chosen, all.filter(isPossible));
}

/** Passes and stations cannot be aligned with each other, so a step that reads several keeps to one or the other. */
function passesAcross(
  doc: AnyDocument,
  chosen: readonly Container[],
  all: readonly Container[],
  inputs: readonly RecipeInput[],
): string[] {
  const alike = all.filter(({ kind }) => (kind === 'station') === (chosen[0]!.kind === 'station'));
  return passesFor(doc, chosen, alike, inputs).map((term) => (term === 'all' ? 'moving' : term));
}

function runOf(doc: AnyDocument, { step, runs }: Call): Pick<NonNullable<RecipeStep['once']>, 'results' | 'settings'> {
  const names = (step.signature.outputs ?? [undefined]).map((declared, position) => {
    const run = runs.find(({ outputIndex = 0 }) => outputIndex === position);
    return findById(doc.channels, run?.resultId)?.mnemonic ?? declared?.mnemonic ?? '';
  });
  const isNamed = !step.overwrites && !names.some(mnemonicProblem);
  return { results: isNamed ? names : undefined, settings: portableSettings(doc, runs[0].settings) };
}

/** A forced mnemonic may measure something else for the user who applies the recipe, so its quantity is written down. */
function outputOf(doc: AnyDocument, { step, runs: [run] }: Call): RecipeStep['output'] {
  if (step.output || step.overwrites || step.signature.outputMnemonic === null || run.outputIndex) {
    return step.output ?? undefined;
  }
  return lastRunOf(getById(doc.channels, run.resultId).versions[0]!)?.output;
}

/** Calls of one step that read alike. At most one is outside the passes. */
export function recipeStep(
  doc: AnyDocument,
  calls: readonly ShapedCall[],
  passes: readonly Container[],
  isObject: boolean,
): RecipeStep {
  const containerOf = ({ runs }: Call): Container => getById(doc.containers, runs[0].containerId);
  const inPasses = passes.flatMap((pass) => calls.filter((call) => containerOf(call) === pass));
  const outside = calls.find((call) => !isPass(containerOf(call)));
  const model = inPasses[0] ?? outside!;
  const { step, shape } = model;
  const { across } = shape;
  const homes = inPasses.map(containerOf);
  const { top, base, zoneIds } = step.limit ?? {};
  const zones = zoneIds && doc.zones.flatMap(({ id, name }) => (zoneIds.includes(id) ? [name] : []));
  const home = outside?.shape.home;
  const needsHome = [...shape.inputs, ...shape.parameterChannels].some((input) => input?.from === 'pass');
  const leadsAnyway = across && home === passes.find((pass) => across.passes.includes(pass));
  return {
    name: step.name,
    function: functionOf(step),
    isObject: isObject || undefined,
    overwrites: step.overwrites || undefined,
    inPasses: inPasses[0] && {
      passes: across ? passesAcross(doc, homes, passes, across.inputs) : passesFor(doc, homes, passes, shape.inputs),
      ...runOf(doc, inPasses[0]),
    },
    once: outside && {
      in: containerOf(outside).kind === 'well' ? 'well' : 'store',
      pass: home && (needsHome || !leadsAnyway) ? passName(home) : undefined,
      ...runOf(doc, outside),
    },
    inputs: [...shape.inputs],
    across: across && { passes: passesAcross(doc, across.passes, passes, across.inputs), inputs: [...across.inputs] },
    parameters: step.parameters.map((value, position) => parameterOf(doc, value, shape.parameterChannels[position])),
    settings: portableSettings(doc, step.settings),
    limit: (top ?? base ?? zones) === undefined ? undefined : { top, base, zones },
    output: outputOf(doc, model),
    passAbsent: step.passAbsent || undefined,
  };
}
