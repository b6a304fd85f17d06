import { RotateCcw } from 'lucide-react';
import type { ReactElement } from 'react';
import { formatBound, formatValue, parameterUnit, parameterUnits, withUnit } from '@core/functions/parameters';
import { formatNumber, parseNumber } from '@core/numbers';
import { fromInternal, toInternal, unitLabel } from '@core/units/units';
import { useApp } from '../../state/app-state';
import { IconButton } from '../../ui/Button';
import { CONSTANT, setDraft, typeInCell } from '../../user-function/drafts';
import { problemAt } from '../../user-function/typed';
import styles from './grid.module.css';
import { isBounded, stopsOf } from './slider';
import { useRow, type CellProps, type Row } from './use-row';

function describeRange({ spec, unit }: Row): string {
  const [min, max, usual] = [spec.min, spec.max, spec.default].map((bound) => formatBound(bound, unit));
  return `${min} to ${withUnit(max!, unit)}, and ${usual} by default`;
}

export function NameCell({ data }: CellProps): ReactElement {
  const row = useRow(data);
  return (
    <span className="truncate" title={`${row.spec.name}: ${describeRange(row)}`}>
      {row.spec.name}
    </span>
  );
}

export function BoundCell({ data, bound }: CellProps & { readonly bound: 'min' | 'max' | 'default' }): ReactElement {
  const { spec, unit } = useRow(data);
  const text = formatBound(spec[bound], unit);
  return (
    <span className={`truncate ${styles.bound}`} title={withUnit(text, unit)}>
      {text}
    </span>
  );
}

export function UnitCell({ data }: CellProps): ReactElement {
  const { entry, key, spec, draft, unit, change, caution } = useRow(data);
  const units = parameterUnits(spec);
  if (units.length < 2) return <span className={`truncate ${styles.onlyUnit}`}>{unitLabel(unit.symbol)}</span>;

  function choose(symbol: string): void {
    const chosen = parameterUnit(spec, symbol, useApp.getState().doc.unitSystem);
    const texts = Object.entries(draft?.texts ?? {});
    caution(undefined);
    change(`Change the unit of ${spec.name}`, { unit: symbol });
    // A refused number keeps its physical value too.
    const refused = texts.flatMap(([cell, text]) => {
      const typed = parseNumber(text);
      const converted = typed === undefined ? text : formatValue(toInternal(typed, unit), chosen);
      return problemAt(entry, key, cell) ? [[cell, converted] as const] : [];
    });
    if (refused.length > 0) setDraft(entry.formId, key, { texts: Object.fromEntries(refused), unit: symbol });
  }
  return (
    <select
      className={styles.unit}
      aria-label={`Unit of ${spec.name}`}
      value={unit.symbol}
      onChange={(event) => choose(event.target.value)}
    >
      {units.map(({ symbol }) => (
        <option key={symbol} value={symbol}>
          {unitLabel(symbol) || 'none'}
        </option>
      ))}
    </select>
  );
}

/** It types into the constant's cell as it moves, and commits when it is let go, so a drag is one change. */
export function SliderCell({ data }: CellProps): ReactElement | null {
  const row = useRow(data);
  const { entry, key, spec, current, unit } = row;
  if (!isBounded(spec) || current.channelId) return null;
  const { first, last, valueAt, stopOf } = stopsOf(spec, unit);
  const move = (stop: number): void => {
    const text = formatNumber(valueAt(stop), stop === first || stop === last ? 6 : 14);
    typeInCell(entry.formId, key, CONSTANT, text, { unit: unit.symbol, isHeld: true });
  };
  const letGo = (): void => entry.commit();
  return (
    <input
      type="range"
      className={styles.slider}
      aria-label={`Adjust ${spec.name}`}
      aria-valuetext={withUnit(formatValue(current.value, unit), unit)}
      title={describeRange(row)}
      min={first}
      max={last}
      value={stopOf(fromInternal(current.value, unit))}
      onChange={(event) => move(event.target.valueAsNumber)}
      onPointerUp={letGo}
      onKeyUp={letGo}
      onBlur={letGo}
    />
  );
}

export function ResetCell({ data }: CellProps): ReactElement {
  const { spec, current, draft, change, dropDraft, caution } = useRow(data);
  return (
    <IconButton
      label={`Reset ${spec.name} to its default`}
      icon={RotateCcw}
      disabled={!draft && current.value === spec.default && !current.zones && !current.channelId}
      onClick={() => {
        caution(undefined);
        dropDraft();
        change(`Reset ${spec.name}`, { value: spec.default, zones: undefined, channelId: undefined });
      }}
    />
  );
}
