import { alignStored } from '@core/align';
import { inUnitSystem, samePositions, type Curve, type Index, type IndexedCurve } from '@core/curve';
import { UserError } from '@core/errors';
import type { Diagnostic } from '@core/log';
import { countOf, formatNumber } from '@core/numbers';
import { recognise, recogniseIndexQuantity } from '@core/recognise';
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
  /** Undefined where the curves are of several stations. Each column then has its own. */
  readonly stationDepth?: number;
  readonly hasSeveralStations: boolean;
  /** What was done to put the curves side by side. */
  readonly remarks: readonly Diagnostic[];
}

function describeResampling(resampled: readonly Curve[], first: IndexedCurve): Diagnostic {
  const names = listOf(resampled.map(({ mnemonic }) => mnemonic));
  const positions = first.index.quantity === 'time' ? 'times' : 'depths';
  const rows = countOf(first.values.length, 'row');
  return warning(
    `${names} had other ${positions} than ${first.mnemonic}.`,
    `Resampled onto the ${rows} of ${first.mnemonic} by linear interpolation, with no extrapolation and no bridging of gaps.`,
  );
}

function stationsOf(curves: readonly IndexedCurve[]): Set<number | undefined> {
  return new Set(curves.flatMap(({ index }) => (index.quantity === 'time' ? [index.stationDepth] : [])));
}

function describeStations(depths: ReadonlySet<number | undefined>): Diagnostic {
  const named = [...depths].map((depth) => (depth === undefined ? 'an unknown depth' : `${formatNumber(depth, 8)} m`));
  return warning(
    `The channels are of stations at different depths: ${listOf(named)}.`,
    'The file states no one depth, but one beside each channel. For other programs, write a file for each station.',
  );
}

/** Puts curves on the index of the first. Messages call them by their `labels`, where there are any. */
export function tableOf(curves: readonly IndexedCurve[], system?: UnitSystem, labels?: readonly string[]): OutputTable {
  const labelled = curves.map((curve, position) => ({ ...curve, mnemonic: labels?.[position] ?? curve.mnemonic }));
  const [first] = labelled;
  if (!first) throw new UserError('There is nothing to export. Select at least one channel.');
  const isShared = new Map<Index, boolean>();
  const aligned = curves.map((curve, position): OutputColumn => {
    if (!isShared.has(curve.index)) isShared.set(curve.index, samePositions(first.index, curve.index));
    return isShared.get(curve.index)
      ? curve
      : { ...curve, values: alignStored(first, labelled[position]!), isResampled: true };
  });
  const resampled = labelled.filter((_, position) => aligned[position]!.isResampled);
  const stations = stationsOf(labelled);
  const hasSeveralStations = stations.size > 1;
  const placed = hasSeveralStations
    ? aligned.map((column, position) => ({ ...column, stationDepth: curves[position]!.index.stationDepth }))
    : aligned;
  return {
    columns: [first.index, ...placed].map((column) => (system ? inUnitSystem(column, system) : column)),
    stationDepth: hasSeveralStations ? undefined : first.index.stationDepth,
    hasSeveralStations,
    remarks: [
      ...(resampled.length > 0 ? [describeResampling(resampled, first)] : []),
      ...(hasSeveralStations ? [describeStations(stations)] : []),
    ],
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
export function tagsOf(column: OutputColumn, isIndex: boolean): Tags {
  const { unit, quantity, values, origin } = column;
  const recognised = isIndex ? { quantity: recogniseIndexQuantity(column) } : recognise(column);
  return {
    quantity:
      recognised.quantity === quantity && !recognised.doubt && quantity !== 'frequency' && !(isIndex && unit === '')
        ? undefined
        : quantity,
    origin,
    stationDepth: isIndex ? undefined : column.stationDepth,
    isLiteral: CUSTOMARY_NULLS.some((marker) => values.includes(marker)),
  };
}
