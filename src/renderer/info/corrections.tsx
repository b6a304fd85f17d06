import { useState, type ReactElement } from 'react';
import type { ColumnInfo, MirrorChannel } from '@core/contract/state';
import { storedUnit, type Curve } from '@core/curve';
import { UserError } from '@core/errors';
import { formatValue, withUnit } from '@core/functions/parameters';
import { formatNumber, looksLikeThousands, parseNumber } from '@core/numbers';
import type { Quantity } from '@core/quantities';
import { systemUnit } from '@core/units/systems';
import { convert, findUnit, toInternal, unitLabel, unitsOf } from '@core/units/units';
import { change, useApp } from '../state/app-state';
import { Button } from '../ui/Button';
import { Dialog } from '../ui/Dialog';
import { openDialog } from '../ui/dialogs';
import { Field, Problem } from '../ui/Field';
import { QuantitySelect } from '../ui/QuantitySelect';
import { useAction } from '../ui/use-action';

const APPLY = (
  <Button primary type="submit">
    Apply
  </Button>
);

interface QuantityProps {
  readonly curve: Curve<ColumnInfo>;
  readonly choices?: readonly Quantity[];
  readonly apply: (quantity: Quantity, unit: string) => Promise<unknown>;
  readonly close: () => void;
}

function QuantityDialog({ curve, choices, apply, close }: QuantityProps): ReactElement {
  const system = useApp((state) => state.doc.unitSystem);
  const [quantity, setProperty] = useState(choices && !choices.includes(curve.quantity) ? choices[0]! : curve.quantity);
  const [spelling, setSpelling] = useState(curve.unit);
  const { start, problem } = useAction();
  const unit = storedUnit({ ...curve, quantity, unit: spelling });
  const shownIn = systemUnit(quantity, system);
  const range = (show: (value: number) => number): string =>
    `${formatNumber(show(curve.values.min))} to ${formatNumber(show(curve.values.max))}`;

  async function submit(): Promise<void> {
    if (!unit) throw new UserError('Choose the unit that the numbers are in.');
    await apply(quantity, spelling);
    close();
  }

  return (
    <Dialog
      title={`Quantity and unit of ${curve.mnemonic}`}
      width={480}
      onClose={close}
      onSubmit={() => start(submit)}
      actions={APPLY}
    >
      <p className="muted">This corrects what the stored numbers mean. It does not change them.</p>
      <Field label="Quantity">
        <QuantitySelect value={quantity} choices={choices} onChange={setProperty} />
      </Field>
      <Field label="Unit of the stored numbers">
        {quantity === 'number' ? (
          <input value={spelling} maxLength={64} onChange={(event) => setSpelling(event.target.value)} />
        ) : (
          <select
            value={findUnit(quantity, spelling)?.symbol ?? '?'}
            onChange={(event) => setSpelling(event.target.value)}
          >
            {!unit && <option value="?">Choose…</option>}
            {unitsOf(quantity).map(({ symbol }) => (
              <option key={symbol} value={symbol}>
                {unitLabel(symbol) || 'none'}
              </option>
            ))}
          </select>
        )}
      </Field>
      {curve.values.absent < curve.values.length && (
        <p>
          The numbers run from {range((value) => value)}
          {unit &&
            quantity !== 'number' &&
            `, which would be ${withUnit(
              range((value) => convert(value, unit, shownIn)),
              shownIn,
            )}`}
          .
        </p>
      )}
      <Problem>{problem}</Problem>
    </Dialog>
  );
}

export function askQuantity(channel: MirrorChannel): Promise<void> {
  const apply: QuantityProps['apply'] = (quantity, unit) =>
    change({ type: 'setQuantity', id: channel.id, quantity, unit });
  return openDialog((close) => <QuantityDialog curve={channel} apply={apply} close={close} />);
}

export function askIndexQuantity({ id, index }: MirrorChannel): Promise<void> {
  const apply: QuantityProps['apply'] = (quantity, unit) =>
    change({ type: 'setIndexQuantity', id, quantity: quantity === 'time' ? 'time' : 'depth', unit });
  return openDialog((close) => (
    <QuantityDialog curve={index} choices={['depth', 'time']} apply={apply} close={close} />
  ));
}

function StationDepthDialog({
  channel: { id, index },
  close,
}: {
  readonly channel: MirrorChannel;
  readonly close: () => void;
}): ReactElement {
  const unit = systemUnit(
    'depth',
    useApp((state) => state.doc.unitSystem),
  );
  const [text, setText] = useState(index.stationDepth === undefined ? '' : formatValue(index.stationDepth, unit));
  const { start, problem } = useAction();
  async function submit(): Promise<void> {
    const depth = parseNumber(text);
    if (depth === undefined) throw new UserError(`Type the depth in ${unit.symbol}, as a number.`);
    if (looksLikeThousands(text))
      throw new UserError(`${text.trim()} can be read in two ways. Leave the comma out, or use a point.`);
    await change({ type: 'setStationDepth', id, metres: toInternal(depth, unit) });
    close();
  }
  return (
    <Dialog title="Station depth" onClose={close} onSubmit={() => start(submit)} actions={APPLY}>
      <Field label={`Depth (${unit.symbol})`}>
        <input inputMode="decimal" value={text} onChange={(event) => setText(event.target.value)} />
      </Field>
      <Problem>{problem}</Problem>
    </Dialog>
  );
}

export function askStationDepth(channel: MirrorChannel): Promise<void> {
  return openDialog((close) => <StationDepthDialog channel={channel} close={close} />);
}
