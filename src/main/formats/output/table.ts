import { alignStored } from '@core/align';
import { displayConversion, inUnitSystem, samePositions, type Curve, type Index, type IndexedCurve } from '@core/curve';
import { UserError } from '@core/errors';
import { guessKind } from '@core/import/direction';
import { describeDiagnostic, type Diagnostic, type Header } from '@core/log';
import { countOf, formatNumber } from '@core/numbers';
import { recognise, recogniseIndexQuantity } from '@core/recognise';
import type { UnitSystem } from '@core/units/systems';
import { listOf, warning } from '../diagnostics';
import { distinctNames } from '../finish';
import { holdsNullLike } from '../nulls';
import type { Direction, Tags } from '../tags';
import { asciiUnit, transliteratorFor } from './ascii';
import { mapItems, withStationDepth } from './header';
import { stepOf, type Step } from './step';

export interface OutputColumn extends Index {
  readonly isResampled?: boolean;
  /** On the index, where a reader would take the pass for one that went the other way. */
  readonly logged?: Direction;
}

/** Curves side by side, the index first. */
export interface OutputTable {
  readonly columns: readonly OutputColumn[];
  /** Undefined where the curves are of several stations. Each column then has its own. */
  readonly stationDepth?: number;
  readonly hasSeveralStations: boolean;
  /** In the unit of the index. */
  readonly step: Step;
  readonly header: Header;
  /** The history, and what was done to put the curves side by side. */
  readonly notes: readonly string[];
}

export interface TableRequest {
  /** The first one's index is the file's. The others are resampled onto it where theirs differ. */
  readonly curves: readonly IndexedCurve[];
  /** What messages call each curve, such as "Down 1 / WFDE". */
  readonly labels?: readonly string[];
  readonly header: Header;
  /** Lines for the ~Other section of a LAS file, or the notes of a JSON file. */
  readonly notes: readonly string[];
  /** The way that the first curve's pass was logged. */
  readonly direction?: Direction;
  /** Without it, each curve keeps its own unit and numbers. */
  readonly system?: UnitSystem;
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

/** Rounding shows in the depths as they are stored, so the step is found before they are converted. */
function stepIn(system: UnitSystem | undefined, index: Index, header: Header): Step {
  const step = stepOf(index, header);
  if (!system) return step;
  const { from, to } = displayConversion(index, system);
  return { ...step, size: Number(((step.size * from.scale) / to.scale).toPrecision(10)) };
}

/** Puts curves on the index of the first. Messages call them by their `labels`, where there are any. */
export async function tableOf(
  { curves, system, labels, header, notes, direction }: TableRequest,
  report: (diagnostic: Diagnostic) => void,
): Promise<OutputTable> {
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
  const remarks = [
    ...(resampled.length > 0 ? [describeResampling(resampled, first)] : []),
    ...(hasSeveralStations ? [describeStations(stations)] : []),
  ];
  remarks.forEach(report);

  const isPlain = !direction || first.index.quantity !== 'depth' || guessKind(first.index, placed).kind === direction;
  const index: OutputColumn = isPlain ? first.index : { ...first.index, logged: direction };
  const columns = [index, ...placed].map((column) => (system ? inUnitSystem(column, system) : column));
  const described = [...columns, ...header.well, ...header.parameters, ...(header.version ?? [])];
  const transliterate = await transliteratorFor(described.map(({ unit }) => unit));
  const station = { stationDepth: hasSeveralStations ? undefined : first.index.stationDepth, hasSeveralStations };
  return {
    ...station,
    columns: columns.map((column) => ({ ...column, unit: asciiUnit(column.unit, column.quantity, transliterate) })),
    step: stepIn(system, first.index, header),
    header: mapItems(withStationDepth(header, station), (item) => ({
      ...item,
      unit: asciiUnit(item.unit, undefined, transliterate),
    })),
    notes: [...notes, ...remarks.map(describeDiagnostic)],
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
export function tagsOf(column: OutputColumn, isIndex: boolean, declaredNull?: number): Tags {
  const { unit, quantity, values, origin } = column;
  const recognised = isIndex ? { quantity: recogniseIndexQuantity(column) } : recognise(column);
  return {
    quantity:
      recognised.quantity === quantity && !recognised.doubt && quantity !== 'frequency' && !(isIndex && unit === '')
        ? undefined
        : quantity,
    origin,
    logged: column.logged,
    stationDepth: isIndex ? undefined : column.stationDepth,
    isLiteral: holdsNullLike(values, declaredNull),
  };
}
