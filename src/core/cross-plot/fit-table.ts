import { formatCount, formatNumber } from '../numbers';
import type { Cell, Table } from '../report/table';
import { unitLabel } from '../units/units';
import type { CrossPlot } from './cross-plot';
import type { PointSummary } from './regression';

/** The least-squares lines of Y on X, through all the points and through those selected. */
export function fitTable({ x, y, all, selected }: CrossPlot): Table {
  const [xUnit, yUnit] = [x, y].map(({ unit }) => unitLabel(unit.symbol)) as [string, string];
  const slopeUnit = [yUnit, xUnit && `per ${xUnit}`].filter(Boolean).join(' ');
  const heading = (name: string, unit: string): string => (unit === '' ? name : `${name} (${unit})`);
  const rowOf = (name: string, { count, line }: PointSummary): Cell[] => [
    name,
    count,
    ...[line?.slope, line?.intercept, line?.r2].map((value) => (Number.isFinite(value) ? value! : null)),
  ];
  return {
    title: `${y.name} against ${x.name}`,
    columns: ['Least-squares line', 'Points', heading('Slope', slopeUnit), heading('Intercept', yUnit), 'R²'],
    rows: [rowOf('All points', all), ...(selected ? [rowOf('Selected', selected)] : [])],
  };
}

/** A cell of that table, rounded for reading. */
export function fitText(cell: Cell, column: number): string {
  if (typeof cell !== 'number') return cell ?? '–';
  return column === 1 ? formatCount(cell) : column === 4 ? cell.toFixed(4) : formatNumber(cell);
}
