import type { ColDef } from 'ag-grid-community';
import type { ReactElement } from 'react';
import { formatCount, formatNumber } from '@core/numbers';
import { widthFor } from '../channel-grid/theme';
import { Swatch } from '../ui/Swatch';
import type { ListRow } from './rows';

/** Letters are narrower than digits. */
const LETTER_SHARE = 0.9;
const [SWATCH, WIDEST_TEXT] = [24, 240];

type Column = ColDef<ListRow>;

function Name({ data }: { readonly data: ListRow }): ReactElement {
  return (
    <span className="row">
      <Swatch quantity={data.channel.quantity} />
      <span className="truncate">{data.channel.mnemonic}</span>
    </span>
  );
}

/** Columns as wide as these rows need. A number is never cut, since that would hide its exponent. */
export function listColumns(rows: readonly ListRow[]): Column[] {
  const widthOf = (heading: string, textOf: (row: ListRow) => string): number =>
    widthFor(rows.reduce((most, row) => Math.max(most, textOf(row).length), heading.length + 1));

  const text = (headerName: string, field: Column['field'], textOf: (row: ListRow) => string, extra = 0): Column => ({
    headerName,
    field,
    tooltipField: field,
    initialWidth: Math.min(LETTER_SHARE * widthOf(headerName, textOf) + extra, WIDEST_TEXT),
  });
  const number = (headerName: string, field: Column['field'], textOf: (row: ListRow) => string): Column => {
    const width = widthOf(headerName, textOf);
    const valueFormatter: Column['valueFormatter'] = ({ data }) => (data ? textOf(data) : '');
    return { headerName, field, initialWidth: width, minWidth: width, type: 'rightAligned', valueFormatter };
  };
  const value = (headerName: string, field: 'min' | 'max' | 'mean' | 'deviation', digits?: number): Column =>
    number(headerName, field, (row) => formatNumber(row[field] ?? NaN, digits));
  const position = (headerName: string, field: 'from' | 'to'): Column =>
    number(headerName, field, (row) => (row[field] === null ? '' : `${formatNumber(row[field])} ${row.indexUnit}`));
  const count = (headerName: string, field: 'samples' | 'absent'): Column =>
    number(headerName, field, (row) => (row[field] === null ? '' : formatCount(row[field])));

  const hasLocations = rows.some(({ channel }) => channel.containerId !== rows[0]!.channel.containerId);
  return [
    { ...text('Zone', 'zone', ({ zone = '' }) => zone), pinned: 'left', hide: rows[0]?.zone === undefined },
    {
      ...text('Channel', 'channel.mnemonic', ({ channel }) => channel.mnemonic, SWATCH),
      pinned: 'left',
      cellRenderer: Name,
    },
    { ...text('In', 'location', ({ location }) => location), hide: !hasLocations },
    text('Quantity', 'quantity', ({ quantity }) => quantity),
    { ...text('Unit', 'unit', ({ unit }) => unit), minWidth: widthOf('Unit', ({ unit }) => `${unit} `) },
    value('Min', 'min'),
    value('Max', 'max'),
    value('Mean', 'mean'),
    value('Std dev', 'deviation', 4),
    position('From', 'from'),
    position('To', 'to'),
    count('Samples', 'samples'),
    count('Absent', 'absent'),
    { ...text('Description', 'channel.description', () => ''), initialFlex: 1, minWidth: 200 },
  ];
}
