import { requirePositions } from '../align';
import { requireUnit, storedUnit, type Index, type IndexedCurve, type Quantity } from '../curve';
import { UserError } from '../errors';
import type { ChannelFunction, InputSummary, ParameterSpec } from '../functions/function';
import { checkpoint, type JobControl } from '../job';
import { accepts, propertyNoun } from '../properties';
import { convertColumn, findUnit, type Unit } from '../units/units';

interface EditDefinition extends Pick<ChannelFunction, 'parametersFor' | 'apply'> {
  /** Projects record it, so it never changes. */
  readonly id: string;
  readonly name: string;
  readonly description: string;
  readonly inputNames?: readonly string[];
  readonly repeatsLastInput?: boolean;
}

export function defineEdit(definition: EditDefinition): ChannelFunction {
  const {
    id,
    name,
    description,
    inputNames = ['Channel'],
    repeatsLastInput = false,
    parametersFor,
    apply,
  } = definition;
  const inputs = inputNames.map((inputName) => ({ name: inputName, property: 'ANY' as const }));
  return {
    kind: 'channel',
    source: { kind: 'edit', id },
    signature: {
      name,
      description,
      inputs,
      repeatsLastInput,
      parameters: [],
      outputMnemonic: null,
      acceptsAbsent: true,
    },
    parametersFor,
    apply,
  };
}

export const UNBOUNDED = { min: -Number.MAX_VALUE, max: Number.MAX_VALUE };

function indexProperty({ index }: InputSummary): 'TIME' | 'DEPTH' {
  return index.isTime ? 'TIME' : 'DEPTH';
}

/** A length along the index, whose default is so many of the input's mean steps. */
export function lengthParameter(name: string, input: InputSummary, steps: number): ParameterSpec {
  const { isTime, min, max, rows } = input.index;
  const perInternal = isTime ? 3600 : 1;
  const meanStep = ((max - min) / (rows - 1)) * perInternal || 1;
  const [shortest, longest] = [1e-4 / perInternal, 1e5];
  const usual = (steps * Number(meanStep.toPrecision(4))) / perInternal;
  const value = Math.min(Math.max(usual, shortest), longest);
  return { name, property: indexProperty(input), min: shortest, max: longest, default: value, difference: true };
}

/** A depth or a time, whose default is the row at a share of the way down the input. */
export function positionParameter(name: string, input: InputSummary, share: number): ParameterSpec {
  const { min, max, rows } = input.index;
  const position = rows > 1 ? min + ((max - min) * Math.round(share * (rows - 1))) / (rows - 1) : min;
  return { name, property: indexProperty(input), ...UNBOUNDED, default: position || 0 };
}

/** A difference between two of the input's values. */
export function amountParameter(name: string, input: InputSummary): ParameterSpec {
  const spec = { name, property: input.property, ...UNBOUNDED, default: 0, difference: true };
  if (input.property !== 'NOUNIT') return spec;
  return { ...spec, fixedUnit: { symbol: input.unit, scale: storedUnit(input)?.scale ?? 1 } };
}

/** Drops the dust that the trip through the internal unit leaves on a typed number. */
export function storedAmount(internal: number, quantity: Quantity): number {
  return Number((internal / requireUnit(quantity).scale).toPrecision(15));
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

function unitOnScaleOf(first: Quantity, other: Quantity): Unit | undefined {
  if (!accepts(first.property, other.property)) return undefined;
  const [own, given] = [first, other].map(({ unit }) => findUnit(first.property, unit));
  if (own || given) return own && given;
  // Outside the table, only the label tells a resistivity from a slowness.
  const label = ({ unit }: Quantity): string => unit.toLowerCase().replace(/[\s._-]/g, '');
  return label(first) === label(other) ? requireUnit(first) : undefined;
}

/** `other` in the unit of `first`. Refuses channels that measure different things or mix depth with time. */
export function likeFirst(first: IndexedCurve, other: IndexedCurve): IndexedCurve {
  const unit = unitOnScaleOf(first, other);
  if (!unit) {
    const describe = ({ mnemonic, property, unit }: Quantity): string =>
      `${mnemonic} is ${property === 'NOUNIT' && unit !== '' ? `in ${unit}` : propertyNoun(property)}`;
    throw new UserError(`${describe(first)} but ${describe(other)}. Choose channels that measure the same thing.`);
  }
  requirePositions(first);
  requirePositions(other);
  if (first.index.property !== other.index.property) {
    const by = ({ property }: Index): string => property.toLowerCase();
    throw new UserError(
      `${first.mnemonic} is indexed by ${by(first.index)} but ${other.mnemonic} by ${by(other.index)}. ` +
        'Choose channels of passes only, or of stations only.',
    );
  }
  const values = convertColumn(other.values, unit, requireUnit(first));
  return { ...other, property: first.property, unit: first.unit, values };
}
