import type { Quantity } from '../quantities';
import type { Cell, Table } from '../report/table';
import { systemUnit, type UnitSystem } from '../units/systems';
import { fromInternal, unitLabel, type Unit } from '../units/units';
import { SENSES, type Contribution, type FlowAnalysis } from './analysis';
import { slopeUnitPer } from './wording';

interface Column<Item> {
  readonly heading: string;
  readonly cell: (item: Item) => Cell;
}

function plain<Item>(heading: string, cell: (item: Item) => Cell): Column<Item> {
  return { heading, cell };
}

/** In SI. Still fluid comes out of the arithmetic as this little, and should read as zero. */
const DUST = 1e-12;

function rounded(value: number, digits: number): number {
  return Number(value.toPrecision(digits));
}

function inUnit<Item>(
  name: string,
  unit: Unit,
  valueOf: (item: Item) => number | null | undefined,
  digits = 4,
): Column<Item> {
  return plain(`${name} (${unitLabel(unit.symbol)})`, (item) => {
    const value = valueOf(item) ?? null;
    return value === null ? null : rounded(fromInternal(Math.abs(value) < DUST ? 0 : value, unit), digits);
  });
}

function measured<Item>(
  name: string,
  quantity: Quantity,
  system: UnitSystem,
  valueOf: (item: Item) => number | null | undefined,
): Column<Item> {
  return inUnit(name, systemUnit(quantity, system), valueOf, quantity === 'depth' ? 6 : 4);
}

function tableOf<Item>(title: string, items: readonly Item[], columns: readonly Column<Item>[]): Table {
  const rows = items.map((item) => columns.map(({ cell }) => cell(item)));
  return { title, columns: columns.map(({ heading }) => heading), rows };
}

/** A row for each fitted line, with the threshold that the profile uses there. */
export function calibrationTable({ zones }: FlowAnalysis, system: UnitSystem): Table {
  const lines = zones.flatMap((zone) =>
    SENSES.flatMap((sense) => (zone[sense] ? [{ zone, sense, ...zone[sense] }] : [])),
  );
  return tableOf('Calibration', lines, [
    plain('Zone', ({ zone }) => zone.name),
    plain('Line', ({ sense }) => (sense === 'positive' ? 'Positive' : 'Negative')),
    plain('Passes', ({ passes }) => passes),
    inUnit('Slope', slopeUnitPer(systemUnit('cable-speed', system)), ({ slope }) => slope),
    measured('Intercept', 'cable-speed', system, ({ intercept }) => intercept),
    // A line through two points fits them whatever they are.
    plain('R²', ({ r2, passes }) => (passes > 2 ? rounded(r2, 4) : null)),
    measured('Threshold', 'fluid-velocity', system, ({ zone, sense }) => zone.response?.thresholds[sense]),
  ]);
}

export function zoneTable({ zones }: FlowAnalysis, system: UnitSystem): Table {
  return tableOf('Zones', zones, [
    plain('Zone', ({ name }) => name),
    measured('Top', 'depth', system, ({ top }) => top),
    measured('Base', 'depth', system, ({ base }) => base),
    measured('Velocity', 'fluid-velocity', system, ({ velocity }) => velocity),
    measured('Rate', 'downhole-rate', system, ({ rate }) => rate),
  ]);
}

/** A share this small is within the error of a spinner, whatever its sign. */
const LEAST_NAMED_SHARE = 0.02;

function roleOf({ rate, share }: Contribution): string | null {
  if (rate === null || share === null || Math.abs(share) < LEAST_NAMED_SHARE) return null;
  if (rate > 0) return 'Produces';
  return share < 0 ? 'Thief zone' : 'Takes';
}

export function contributionTable({ contributions, totalRate }: FlowAnalysis, system: UnitSystem): Table {
  type Row = Partial<Contribution> & { role?: string | null };
  const total = {
    name: 'Total above',
    rate: totalRate,
    share: contributions.some(({ share }) => share !== null) ? 1 : null,
  };
  const rows: Row[] = contributions.map((one) => ({ ...one, role: roleOf(one) }));
  return tableOf<Row>('Contributions', totalRate === null ? rows : [...rows, total], [
    plain('Perforation', ({ name }) => name!),
    measured('Top', 'depth', system, ({ top }) => top),
    measured('Base', 'depth', system, ({ base }) => base),
    measured('Rate', 'downhole-rate', system, ({ rate }) => rate),
    plain('Share (%)', ({ share = null }) => (share === null ? null : Math.round(1000 * share) / 10 || 0)),
    plain('Flow', ({ role = null }) => role),
  ]);
}

export function stationTable({ stations }: FlowAnalysis, system: UnitSystem): Table {
  return tableOf('Stations', stations, [
    plain('Station', ({ name }) => name),
    measured('Depth', 'depth', system, ({ depth }) => depth),
    measured('Spinner', 'spinner', system, ({ rps }) => rps),
    measured('Velocity', 'fluid-velocity', system, ({ velocity }) => velocity),
    measured('From the passes', 'fluid-velocity', system, ({ profileVelocity }) => profileVelocity),
  ]);
}

/** Those that have rows. */
export function flowTables(analysis: FlowAnalysis, system: UnitSystem): Table[] {
  return [calibrationTable, zoneTable, contributionTable, stationTable]
    .map((tableOfFlow) => tableOfFlow(analysis, system))
    .filter(({ rows }) => rows.length > 0);
}
