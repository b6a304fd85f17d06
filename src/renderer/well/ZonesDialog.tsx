import { Copy, FileDown, FileUp } from 'lucide-react';
import { useEffect, useMemo, useState, type ReactElement } from 'react';
import { UserError } from '@core/errors';
import type { Table } from '@core/report/table';
import { systemUnit } from '@core/units/systems';
import { zonesAsTable, type ZoneTable } from '@core/well/zone-table';
import { inDepthOrder, type Zone } from '@core/well/zones';
import { call } from '../platform/calls';
import { copyTable, saveTable } from '../report/table-actions';
import { change, useApp } from '../state/app-state';
import { usePlotMarks } from '../state/plot-marks';
import { Button } from '../ui/Button';
import { Dialog } from '../ui/Dialog';
import { Problem, Warning } from '../ui/Field';
import { EntryTable } from './EntryTable';
import { cellsOf, filled, type Place } from './table-columns';
import { useEntries } from './use-entries';
import { blankEntry, entryOf, isBlank, merged, readEntries, withBlank, zoneColumns } from './zone-entries';
import { pickZoneTable } from './zone-file';

interface Props {
  /** Zones that were just read from a file. */
  readonly imported?: ZoneTable;
  readonly close: () => void;
}

export function ZonesDialog({ imported, close }: Props): ReactElement {
  const [{ zones: stored, unitSystem: system }] = useState(useApp.getState().doc);
  const unit = systemUnit('depth', system);
  const [first] = useState(() => {
    const entries = withBlank(stored.map((zone) => entryOf(zone, unit)));
    return imported ? merged(entries, imported, unit) : { entries, summary: '' };
  });
  const { entries, setEntries, settled, onEditing, act, failure } = useEntries(first.entries, withBlank);
  const [summary, setSummary] = useState(first.summary);
  const columns = useMemo(() => zoneColumns(unit), [unit]);

  const whole = useMemo(() => readEntries(entries, system), [entries, system]);
  useEffect(() => {
    if (!whole.problem) usePlotMarks.setState({ draftZones: inDepthOrder(whole.zones) });
  }, [whole]);
  useEffect(() => () => usePlotMarks.setState({ draftZones: null }), []);

  const checked = (): Zone[] => {
    if (whole.problem) throw new UserError(whole.problem);
    return inDepthOrder(whole.zones);
  };
  const asTable = (): Table => zonesAsTable(checked(), system);
  const bringIn = (table: ZoneTable | undefined): void => {
    if (!table) return;
    const result = merged(entries, table, unit);
    setEntries(result.entries);
    setSummary(result.summary);
  };
  // Whole rows may have titles and a unit of their own. Anything else is cells, for the place that has the focus.
  async function paste(text: string, place: Place): Promise<void> {
    const cells = cellsOf(text);
    const isWide = cells.some((line) => line.length > 1);
    const isTable = isWide
      ? place.column === 0 || isBlank(entries[place.row]!)
      : place.column === 0 && /[,;]\s*\d/.test(text);
    if (isTable) bringIn(await call('readZones', { from: { text }, unitless: unit.symbol }));
    else setEntries(filled(entries, columns, cells, place, () => blankEntry(entries.at(-1)!.type)));
  }
  async function apply(): Promise<void> {
    const zones = checked();
    const asText = (list: readonly Zone[]): string => JSON.stringify(list, ['id', 'name', 'type', 'top', 'base']);
    if (asText(zones) !== asText(stored)) await change({ type: 'setZones', zones, label: 'Change the zones' });
    close();
  }

  const isEmpty = entries.every(isBlank);
  return (
    <Dialog
      topic="zones"
      title="Zones and markers"
      width={640}
      height={500}
      onClose={close}
      onSubmit={() => act(apply)}
      status={
        <div className="row">
          <Button icon={FileDown} onClick={() => act(async () => bringIn(await pickZoneTable(unit.symbol)))}>
            Import…
          </Button>
          <Button icon={FileUp} disabled={isEmpty} onClick={() => act(() => saveTable(asTable()))}>
            Export…
          </Button>
          <Button icon={Copy} disabled={isEmpty} onClick={() => act(() => copyTable(asTable()))}>
            Copy
          </Button>
        </div>
      }
      actions={
        <Button primary type="submit">
          Apply
        </Button>
      }
    >
      <p className="muted">
        Type in the last row, or paste rows from a spreadsheet. A marker has no base. Enter goes to the next row, and
        Ctrl+Enter applies.
      </p>
      <EntryTable
        label="Zones"
        columns={columns}
        rows={entries}
        onChange={setEntries}
        onEditing={onEditing}
        onPaste={(text, place) => act(() => paste(text, place))}
      />
      <Warning>{summary}</Warning>
      <Problem>{failure ?? readEntries(settled, system).problem}</Problem>
    </Dialog>
  );
}
