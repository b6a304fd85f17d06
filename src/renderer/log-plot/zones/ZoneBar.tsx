import { useState, type ReactElement } from 'react';
import { ZONE_COLUMNS } from '@core/plot/zone-bands';
import { ZONE_TYPE_LABELS, zoneTypeSchema, type Zone } from '@core/well/zones';
import { runCommand } from '../../commands/registry';
import { Button } from '../../ui/Button';
import { useAction } from '../../ui/use-action';
import { Bar, Chooser, PositionField } from '../tools/fields';
import { nudgeOf, type Ruling } from '../tools/pointing';
import { useTool } from '../tools/tool-state';
import { deleteZone, putZone } from './zone-actions';

export function ZoneBar({ zone, ruling }: { readonly zone: Zone; readonly ruling: Ruling }): ReactElement {
  const { start, problem } = useAction();
  const [name, setName] = useState<string>();
  const put = (changes: Partial<Zone>, verb = 'Move'): void => start(() => putZone({ ...zone, ...changes }, verb));
  const rename = (): void => {
    if (name !== undefined) put({ name: name.trim() }, 'Name a zone');
    setName(undefined);
  };
  const field = (label: string, value: number, ends: (at: number) => Partial<Zone>): ReactElement => (
    <PositionField
      isDeferred
      label={label}
      value={value}
      unit={ruling.unit}
      nudge={nudgeOf(ruling)}
      onChange={(at) => put(ends(at))}
    />
  );
  return (
    <Bar label="Zone" problem={problem} onClose={() => useTool.setState({ zoneId: null })}>
      <input
        aria-label="Zone name"
        maxLength={256}
        value={name ?? zone.name}
        onChange={({ target }) => setName(target.value)}
        onFocus={({ target }) => target.select()}
        onBlur={rename}
        onKeyDown={({ key }) => key === 'Enter' && rename()}
      />
      {zone.type === 'marker' ? (
        <>is a marker at {field('Marker depth', zone.top, (at) => ({ top: at, base: at }))}</>
      ) : (
        <>
          <Chooser
            label="Zone type"
            value={zone.type}
            options={ZONE_COLUMNS.map((id) => ({ id, label: ZONE_TYPE_LABELS[id] }))}
            onChange={(type) => put({ type: zoneTypeSchema.parse(type) }, 'Change the type of')}
          />
          {field('Zone top', zone.top, (top) => ({ top }))} to {field('Zone base', zone.base, (base) => ({ base }))}
        </>
      )}
      {ruling.unit.symbol}
      <Button onClick={() => start(() => deleteZone(zone))}>Delete</Button>
      <Button onClick={() => runCommand('well.zones')}>All zones…</Button>
    </Bar>
  );
}
