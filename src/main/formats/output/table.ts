import { alignStored } from '@core/align';
import { inUnitSystem, sameIndex, type Curve, type Index, type IndexedCurve } from '@core/curve';
import { UserError } from '@core/errors';
import type { Diagnostic } from '@core/log';
import { countOf } from '@core/numbers';
import { recogniseIndexProperty, recogniseProperty } from '@core/recognise';
import type { UnitSystem } from '@core/units/systems';
import { listOf, warning } from '../diagnostics';
import { distinctNames } from '../finish';
import { CUSTOMARY_NULLS } from '../nulls';
import type { Tags } from '../tags';

export interface OutputColumn extends Index {
  readonly isResampled?: boolean;
}

/** Curves side by side, the index first. */
export interface OutputTable {
  readonly columns: readonly OutputColumn[];
  readonly stationDepth?: number;
  /** Says which curves were resampled, and how. */
  readonly resampling?: Diagnostic;
}

function describeResampling(resampled: readonly Curve[], first: IndexedCurve): Diagnostic {
  const names = listOf(resampled.map(({ mnemonic }) => mnemonic));
  const positions = first.index.property === 'TIME' ? 'times' : 'depths';
  const rows = countOf(first.values.length, 'row');
  return warning(
    `${names} had other ${positions} than ${first.mnemonic}.`,
    `Resampled onto the ${rows} of ${first.mnemonic} by linear interpolation, with no extrapolation and no bridging of gaps.`,
  );
}

/** Puts curves on the index of the first. Messages call them by their `labels`, where there are any. */
export function tableOf(curves: readonly IndexedCurve[], system?: UnitSystem, labels?: readonly string[]): OutputTable {
  const labelled = curves.map((curve, position) => ({ ...curve, mnemonic: labels?.[position] ?? curve.mnemonic }));
  const [first] = labelled;
  if (!first) throw new UserError('There is nothing to export. Select at least one channel.');
  const isShared = new Map<Index, boolean>();
  const aligned = curves.map((curve, position): OutputColumn => {
    if (!isShared.has(curve.index)) isShared.set(curve.index, sameIndex(first.index, curve.index));
    return isShared.get(curve.index)
      ? curve
      : { ...curve, values: alignStored(first, labelled[position]!), isResampled: true };
  });
  const columns = [first.index, ...aligned].map((column) => (system ? inUnitSystem(column, system) : column));
  const resampled = labelled.filter((_, position) => aligned[position]!.isResampled);
  return {
    columns,
    stationDepth: first.index.stationDepth,
    resampling: resampled.length > 0 ? describeResampling(resampled, first) : undefined,
  };
}

/** Gives the columns the distinct names that a format can hold, and says which had to change. */
export function renameColumns(
  columns: readonly OutputColumn[],
  mend: (mnemonic: string) => string,
  report: (diagnostic: Diagnostic) => void,
): OutputColumn[] {
  const names = distinctNames(columns.map(({ mnemonic }, position) => mend(mnemonic) || `COL${position + 1}`));
  const changes = columns.flatMap(({ mnemonic }, at) => (mnemonic === names[at] ? [] : `${mnemonic} as ${names[at]}`));
  if (changes.length > 0) {
    report(warning('Some names are repeated or do not fit the format.', `Written ${listOf(changes)}.`));
  }
  return columns.map((column, position) => ({ ...column, mnemonic: names[position]! }));
}

/** What a reader could not tell from a column's name, unit and numbers. */
export function tagsOf({ mnemonic, unit, property, values, origin }: Index, isIndex: boolean): Tags {
  const recognised = (isIndex ? recogniseIndexProperty : recogniseProperty)(mnemonic, unit);
  return {
    property: recognised === property && !(isIndex && unit === '') ? undefined : property,
    origin,
    isLiteral: CUSTOMARY_NULLS.some((marker) => values.includes(marker)),
  };
}
