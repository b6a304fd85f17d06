import { requirePositions } from '../align';
import { turnOf, unwrapped, wrapperFor } from '../circular';
import { requireUnit, storedUnit, type Index, type IndexedCurve, type Meaning } from '../curve';
import { UserError } from '../errors';
import { conversionBetween } from '../functions/crossing';
import type { ChannelFunction, InputSpec, InputSummary, ParameterSpec, Signature } from '../functions/function';
import { checkpoint, type JobControl } from '../job';
import { isUnconverted, quantityNoun } from '../quantities';
import { convertColumn } from '../units/units';

type Declared =
  'repeatsLastInput' | 'repeatedInputs' | 'readsPasses' | 'readsZones' | 'readsDirections' | 'hasOwnDialog' | 'outputs';

interface EditDefinition
  extends Pick<ChannelFunction, 'parametersFor' | 'apply' | 'describeSettings'>, Pick<Signature, Declared> {
  /** Projects record it, so it never changes. */
  readonly id: string;
  readonly name: string;
  readonly description: string;
  /** For inputs that take any channel. */
  readonly inputNames?: readonly string[];
  readonly inputs?: readonly InputSpec[];
  /** It compares a sample with its neighbours and keeps the rows, so an azimuth must not jump at north for it. */
  readonly unwraps?: boolean;
}

function withoutJumps(apply: ChannelFunction['apply']): ChannelFunction['apply'] {
  return async (inputs, parameters, context) => {
    const curve = inputs[0]!;
    const turn = turnOf(curve);
    if (turn === 0) return apply(inputs, parameters, context);
    const smooth = unwrapped(curve.values, turn);
    const result = [await apply([{ ...curve, values: smooth }], parameters, context)].flat()[0]!;
    const wrap = wrapperFor(curve);
    const values = result.values.map((value, row) => (value === smooth[row] ? curve.values[row]! : wrap(value)));
    return { ...result, values };
  };
}

export function defineEdit(definition: EditDefinition): ChannelFunction {
  const {
    id,
    inputNames = ['Channel'],
    inputs,
    unwraps,
    apply,
    parametersFor,
    describeSettings,
    ...declared
  } = definition;
  return {
    kind: 'channel',
    source: { kind: 'edit', id },
    signature: {
      inputs: inputs ? [...inputs] : inputNames.map((name) => ({ name, quantity: 'any' as const })),
      repeatsLastInput: false,
      readsPasses: inputNames.length > 1,
      parameters: [],
      outputMnemonic: null,
      acceptsAbsent: true,
      ...declared,
    },
    parametersFor,
    describeSettings,
    apply: unwraps ? withoutJumps(apply) : apply,
  };
}

export const UNBOUNDED = { min: -Number.MAX_VALUE, max: Number.MAX_VALUE };

function indexQuantity({ index }: InputSummary): 'time' | 'depth' {
  return index.isTime ? 'time' : 'depth';
}

/** A length along the index, whose default is so many of the input's mean steps. */
export function lengthParameter(name: string, input: InputSummary, steps: number): ParameterSpec {
  const { isTime, min, max, rows } = input.index;
  const perInternal = isTime ? 3600 : 1;
  const meanStep = ((max - min) / (rows - 1)) * perInternal || 1;
  const [shortest, longest] = [1e-4 / perInternal, 1e5];
  const usual = (steps * Number(meanStep.toPrecision(4))) / perInternal;
  const value = Math.min(Math.max(usual, shortest), longest);
  return { name, quantity: indexQuantity(input), min: shortest, max: longest, default: value, difference: true };
}

/** A depth or a time, whose default is the row at a share of the way down the input. */
export function positionParameter(name: string, input: InputSummary, share: number): ParameterSpec {
  const { min, max, rows } = input.index;
  const position = rows > 1 ? min + ((max - min) * Math.round(share * (rows - 1))) / (rows - 1) : min;
  return { name, quantity: indexQuantity(input), ...UNBOUNDED, default: position || 0 };
}

/** A difference between two of the input's values. */
export function amountParameter(name: string, input: InputSummary): ParameterSpec {
  const spec = { name, quantity: input.quantity, ...UNBOUNDED, default: 0, difference: true };
  if (input.quantity !== 'number' && !isUnconverted(input.quantity)) return spec;
  return { ...spec, fixedUnit: { symbol: input.unit, scale: storedUnit(input)?.scale ?? 1 } };
}

/** Drops the dust that the trip through the internal unit leaves on a typed number. */
export function storedAmount(internal: number, meaning: Meaning): number {
  return Number((internal / requireUnit(meaning).scale).toPrecision(15));
}

/** A length or a position in the stored unit of a curve's index. */
export function alongIndex(internal: number, curve: IndexedCurve): number {
  requirePositions(curve);
  return storedAmount(internal, curve.index);
}

/** 8150.5 + 0.1 should be written as 8150.6. Only a rounding error is ever taken off. */
export function withoutDust(position: number, largestTerm = position): number {
  const rounded = Math.round(position * 1e6) / 1e6;
  return Math.abs(rounded - position) <= 4 * Number.EPSILON * Math.abs(largestTerm) ? rounded : position;
}

/** Runs a loop over rows a block at a time, so that the thread stays free and the user can cancel. */
export async function inBlocks(
  rows: number,
  control: JobControl,
  work: (start: number, end: number) => void,
  blockRows = 16_384,
): Promise<void> {
  for (let start = 0; start < rows; start += blockRows) {
    await checkpoint(control, start / rows);
    work(start, Math.min(start + blockRows, rows));
  }
}

/** `other` in the unit of `first`. Refuses channels that measure different things or mix depth with time. */
export function likeFirst(first: IndexedCurve, other: IndexedCurve): IndexedCurve {
  const conversion = conversionBetween(other, first);
  if (!conversion) {
    const describe = ({ mnemonic, quantity, unit }: Meaning): string =>
      `${mnemonic} is ${isUnconverted(quantity) ? `in ${unit}` : quantityNoun(quantity)}`;
    throw new UserError(`${describe(first)} but ${describe(other)}. Choose channels that measure the same thing.`);
  }
  requirePositions(first);
  requirePositions(other);
  if (first.index.quantity !== other.index.quantity) {
    const by = ({ quantity }: Index): string => quantity.toLowerCase();
    throw new UserError(
      `${first.mnemonic} is indexed by ${by(first.index)} but ${other.mnemonic} by ${by(other.index)}. ` +
        'Choose channels of passes only, or of stations only.',
    );
  }
  const values = convertColumn(other.values, conversion.from, conversion.to);
  return { ...other, quantity: first.quantity, unit: first.unit, values };
}
